// SPDX-License-Identifier: GPL-2.0
/* Say what the user should see, and hear whether they do. Every way out is exit(). */

#include <poll.h>
#include <sched.h>
#include <signal.h>
#include <stdio.h>
#include <sys/mman.h>
#include <unistd.h>

#include "wirecheck.h"

#define POLL_MS		100
/* As many as fit on a terminal */
#define DRAWN_CHARS	12
#define SIGNAL_STATUS	128

static sig_atomic_t caught;

static void catch(int signal)
{
	caught = signal;
}

/* Neither a signal nor the scheduler may stop us with a column on. */
void catch_signals(void)
{
	static const int endings[] = { SIGALRM, SIGHUP, SIGINT, SIGPIPE, SIGQUIT, SIGTERM, SIGTSTP,
				       SIGTTIN, SIGTTOU, SIGUSR1, SIGUSR2, SIGXCPU };
	const struct sched_param priority = { .sched_priority = 1 };

	for (unsigned int i = 0; i < ARRAY_SIZE(endings); i++)
		sigaction(endings[i], &(struct sigaction){ .sa_handler = catch }, NULL);

	/* Without root these fail, and long pulses are paid for in dark time. */
	sched_setscheduler(0, SCHED_FIFO, &priority);
	mlockall(MCL_CURRENT);
}

/* Calls @keep_up, if there is one, until a line is typed. Returns false for "no". */
bool wait_for_answer(void (*keep_up)(void))
{
	struct pollfd input = { .fd = STDIN_FILENO, .events = POLLIN };
	char first = 0, c = 0;

	fflush(stdout);
	while (c != '\n') {
		if (keep_up)
			keep_up();
		if (caught)
			exit(SIGNAL_STATUS + caught);
		if (poll(&input, 1, keep_up ? 0 : POLL_MS) <= 0)
			continue;

		if (read(STDIN_FILENO, &c, 1) != 1 || (!first && tolower((u8)c) == 'q')) {
			puts("\nStopped before the end.");
			exit(EXIT_FAILURE);
		}
		if (!first && c != ' ')
			first = tolower((u8)c);
	}

	return first != 'n';
}

/* @text has a / between rows. */
void expect_text(const char *what, const char *text)
{
	printf("\n%s. You should see:\n    [%s]\n", what, text);
}

/* The columns of the first character and of all others, with bit 0 on top */
void expect_dots(const char *what, const u8 *first, const u8 *others)
{
	printf("\n%s. With the parts upright, the top row should begin:\n", what);

	for (unsigned int y = 0; y < LEDDISP_GLYPH_HEIGHT; y++) {
		printf("   ");
		for (unsigned int i = 0; i < min(display.width, DRAWN_CHARS); i++) {
			putchar(' ');
			for (unsigned int x = 0; x < LEDDISP_GLYPH_WIDTH; x++)
				putchar((i ? others : first)[x] & BIT(y) ? '#' : '.');
		}
		putchar('\n');
	}
}

void blame(const struct line *line, const char *what)
{
	printf("\nCheck %s, which should reach %s.\n%s\n", line->gpio, line->where, what);
	exit(EXIT_FAILURE);
}

/* Returns only if the user sees what is expected. @suspect may be NULL. */
void confirm(void (*keep_up)(void), const struct line *suspect, const char *hint)
{
	printf("Is that what you see? [Y/n/q] ");
	if (wait_for_answer(keep_up))
		return;

	if (suspect)
		blame(suspect, hint);
	printf("\n%s\n", hint);
	exit(EXIT_FAILURE);
}
