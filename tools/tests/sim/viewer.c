// SPDX-License-Identifier: GPL-2.0
/* Take pictures of the demo's displays in the background. */

#include <err.h>
#include <signal.h>
#include <unistd.h>

#include "lib/sysfs.h"
#include "lib/text.h"
#include "viewer.h"

#define LEAST_EXPOSURE_US	50000
/* A picture that is still moving after this many looks is taken as it is. */
#define FINAL_LOOKS_MAX		10
#define REFRESH_COUNTER		"refresh_millihertz "

static sig_atomic_t stopping;

char *viewer_title(const char *name)
{
	const char *device = text_format("/sys/class/leddisp/%s", name);
	char label[VALUE_SIZE], model[VALUE_SIZE];

	if (!sysfs_get(device, "label", label) || !sysfs_get(device, "model", model))
		err(1, "%s", device);

	return text_format("%s %s (%s)", name, label, model);
}

/* This is a single write, so that the shell's output cannot land in the middle. */
void viewer_write(const char *text)
{
	if (write(STDOUT_FILENO, text, strlen(text)) < 0)
		err(1, "write");
}

/* An exposure must cover two scans, and the emulated CPU can be slow to scan a long display. */
static unsigned int exposure_us(char **names, unsigned int count)
{
	unsigned int longest = LEAST_EXPOSURE_US;
	char counters[VALUE_SIZE];

	for (unsigned int i = 0; i < count; i++) {
		const char *rate = sysfs_get("/sys/kernel/debug/leddisp", names[i], counters) ?
				   strstr(counters, REFRESH_COUNTER) : NULL;
		unsigned int millihertz = rate ? atoi(rate + strlen(REFRESH_COUNTER)) : 0;

		if (millihertz)
			longest = max(longest, 2 * 1000 * 1000000U / millihertz);
	}

	return longest;
}

/* Returns whether the viewer took every picture for a steady one. */
static bool look(char **names, unsigned int count, struct picture *pictures, viewer_t *viewer)
{
	bool steady = true;

	for (unsigned int i = 0; i < count; i++)
		picture_begin(names[i]);
	usleep(exposure_us(names, count));

	for (unsigned int i = 0; i < count; i++) {
		picture_take(names[i], &pictures[i]);
		steady &= viewer(i, &pictures[i], false);
	}

	return steady;
}

static void stop(int signal)
{
	stopping = true;
}

void viewer_run(char **names, unsigned int count, viewer_t *viewer)
{
	struct picture *pictures = calloc(count, sizeof(*pictures));

	if (!pictures)
		err(1, "calloc");
	look(names, count, pictures, viewer);

	signal(SIGTERM, stop);
	/* Ctrl-C is for the command that the demo runs. */
	signal(SIGINT, SIG_IGN);
	if (fork())
		exit(0);

	while (!stopping)
		look(names, count, pictures, viewer);

	/* Let a scan that began before the last change finish. */
	usleep(exposure_us(names, count));
	for (unsigned int i = 0; i < FINAL_LOOKS_MAX && !look(names, count, pictures, viewer); i++)
		;
	for (unsigned int i = 0; i < count; i++)
		viewer(i, &pictures[i], true);
	exit(0);
}
