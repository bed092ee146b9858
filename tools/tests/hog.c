// SPDX-License-Identifier: GPL-2.0
/* usage: hog MS. Keep the CPU from every other thread, the drivers' included. */

#include <err.h>
#include <sched.h>
#include <unistd.h>

int main(int argc, char **argv)
{
	const struct sched_param priority = { .sched_priority = 99 };

	if (argc != 2 || sched_setscheduler(0, SCHED_FIFO, &priority))
		err(1, "usage: hog MS");

	/* The guest runs one instruction a nanosecond. */
	for (long spin = atol(argv[1]) * 1000; spin--;)
		__asm__ __volatile__(".rept 998\nnop\n.endr");

	return 0;
}
