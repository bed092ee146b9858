// SPDX-License-Identifier: GPL-2.0
/* simview: look at simulated displays, for the tests and the demo. */

#include <err.h>
#include <stdio.h>
#include <unistd.h>

#include "picture.h"
#include "text/font.h"
#include "viewer.h"

/* A glance is a short exposure. It covers two scans at 100 Hz, or one at the slowest rate. */
#define GLANCE_MS	21

static const char usage[] =
	"usage: simview COMMAND NAME [MS]\n"
	"       simview live|log NAME...\n"
	"Look at the simulator node sim-NAME for MS milliseconds.\n"
	"  text    what it reads as, with / between rows\n"
	"  watch   each text that it shows in turn, with | between them\n"
	"  dots    its lit dots\n"
	"  draw    its dots, shaded by brightness\n"
	"  segments  the names of each cell's lit segments, or -\n"
	"  light   the brightest dot of each cell, as on-time in 10000000\n"
	"  live    keep drawing at the top of the terminal\n"
	"  log     keep printing each new picture";

static struct picture picture;

/* A glance that spans a change mixes two texts, so a text counts only when seen twice in a row. */
static void watch(const char *name, unsigned int ms)
{
	static char text[READING_SIZE], before[READING_SIZE], shown[READING_SIZE];

	for (unsigned int t = 0; t < ms; t += GLANCE_MS) {
		picture_expose(name, GLANCE_MS, &picture);
		picture_read(&picture, text);
		if (!strcmp(text, before) && strcmp(text, shown)) {
			printf("%s%s", *shown ? "|" : "", text);
			strcpy(shown, text);
		}
		strcpy(before, text);
	}
	putchar('\n');
}

static void print_segments(void)
{
	for (unsigned int i = 0; i < picture.width * picture.rows; i++) {
		printf("%s%s", i ? " " : "", picture.cells[i].segments ? "" : "-");
		for (unsigned int bit = 0; SEGMENT_NAMES[bit]; bit++)
			if (picture.cells[i].segments & BIT(bit))
				putchar(SEGMENT_NAMES[bit]);
	}
	putchar('\n');
}

int main(int argc, char **argv)
{
	unsigned int ms = argc > 3 ? atoi(argv[3]) : GLANCE_MS;
	static char text[READING_SIZE];

	if (argc < 3)
		errx(2, "%s", usage);
	leddisp_font_init();

	if (!strcmp(argv[1], "live"))
		view_live(argv + 2, argc - 2);
	if (!strcmp(argv[1], "log"))
		view_log(argv + 2, argc - 2);

	if (!strcmp(argv[1], "watch")) {
		watch(argv[2], ms);
		return 0;
	}

	/* Let the scan that is under way finish. */
	usleep(GLANCE_MS * 1000);
	picture_expose(argv[2], ms, &picture);

	if (!strcmp(argv[1], "text")) {
		picture_read(&picture, text);
		puts(text);
	} else if (!strcmp(argv[1], "dots")) {
		picture_print(stdout, &picture, ".#");
	} else if (!strcmp(argv[1], "draw")) {
		picture_print(stdout, &picture, SHADES);
	} else if (!strcmp(argv[1], "segments")) {
		print_segments();
	} else if (!strcmp(argv[1], "light")) {
		for (unsigned int i = 0; i < picture.width * picture.rows; i++)
			printf("%s%u", i ? " " : "", picture_light(&picture.cells[i]));
		putchar('\n');
	} else {
		errx(2, "%s", usage);
	}

	return 0;
}
