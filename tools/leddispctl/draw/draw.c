// SPDX-License-Identifier: GPL-2.0
/* leddispctl draw: show images and animations, with one write for each image. */

#include <err.h>
#include <unistd.h>

#include "dots.h"
#include "leddispctl/runtime/runtime.h"
#include "lib/codes.h"
#include "source.h"

#define DEFAULT_RATE	10
#define LOWEST_RATE	0.001
#define HIGHEST_RATE	1000

#define NSEC_PER_CS	(10 * NSEC_PER_MSEC)
/* Browsers ignore a GIF's delay if it is shorter than this, and many files count on that. */
#define LEAST_DELAY_CS	2

#define DARK_GLYPH	7
#define CODE_DARK_GLYPH	"\033[LG700000000000000;"

struct draw {
	const char *device;
	int node;
	struct source source;
	struct dots dots;
	bool own_delays;	/* --rate was not given, so a GIF keeps its delays */
	long long period_ns;
	long long due_ns;	/* when the next image is to be shown */
	bool scrolling;		/* an image has been too wide */
};

static long long parse_period_ns(const char *rate)
{
	double per_second = DEFAULT_RATE;
	char *end = "";

	if (rate)
		per_second = strtod(rate, &end);
	if (*end || !(per_second >= LOWEST_RATE && per_second <= HIGHEST_RATE))
		errx(EXIT_USAGE, "--rate: \"%s\" is not valid; give %g to %d images a second", rate,
		     LOWEST_RATE, HIGHEST_RATE);

	return NSEC_PER_SEC / per_second;
}

static void measure(struct draw *draw)
{
	if (!dots_measure(&draw->dots, &draw->source.image))
		err(EXIT_FAILURE, NULL);
}

static void place(struct draw *draw)
{
	if (!dots_place(&draw->dots, &draw->source.image))
		source_refuse_size(&draw->source);
}

/* Reads the images from the first to the last, and calls @step for each. */
static void make_pass(struct draw *draw, void (*step)(struct draw *draw))
{
	source_rewind(&draw->source);
	while (source_next(&draw->source))
		step(draw);
}

/* The driver takes one row of pictures for much the same as another, and would not start afresh. */
static void start_scroll(struct draw *draw)
{
	draw->scrolling = true;
	sysfs_set(draw->device, "scroll_passes", "0");
	if (!sysfs_number(draw->device, "scroll_step_ms"))
		warnx("%s: scroll_step_ms is 0, so only the left end of the image is shown",
		      basename(draw->device));
}

/*
 * The driver does not count dark cells at the end of a row, so rows would scroll out of step. This
 * ends such a row with a dark custom glyph, and returns the code that defines it if it is used.
 */
static const char *keep_length(struct leddisp_cell *cells, unsigned int length, unsigned int rows)
{
	const char *definition = "";

	for (unsigned int row = 1; row <= rows; row++) {
		if (cells[row * length - 1].ch == ' ') {
			cells[row * length - 1].ch = DARK_GLYPH;
			definition = CODE_DARK_GLYPH;
		}
	}

	return definition;
}

static void show(struct draw *draw)
{
	static char codes[SCREEN_SIZE(IMAGE_CELLS_MAX) + sizeof(CODE_DARK_GLYPH CODE_HOME)];
	static struct leddisp_cell cells[IMAGE_CELLS_MAX];
	const struct image *image = &draw->source.image;
	bool has_delay = draw->own_delays && image->delay_cs >= LEAST_DELAY_CS;
	unsigned int length = dots_to_cells(&draw->dots, image, cells), rows = draw->dots.rows;
	bool scrolls = length > draw->dots.columns;
	const char *definition = scrolls ? keep_length(cells, length, rows) : "";
	char *end = codes + code_screen(codes, cells, length, rows);

	end = stpcpy(stpcpy(end, definition), CODE_HOME);
	draw->due_ns = wait_until(draw->due_ns) +
		       (has_delay ? image->delay_cs * NSEC_PER_CS : draw->period_ns);
	if (write(draw->node, codes, end - codes) != end - codes)
		err(EXIT_FAILURE, "%s", device_node(draw->device));
	if (scrolls && !draw->scrolling)
		start_scroll(draw);
}

/* A pipe's images are shown as they come, each by what is known of those so far. */
static void measure_place_and_show(struct draw *draw)
{
	measure(draw);
	place(draw);
	show(draw);
}

int command_draw(const struct options *options, int count, char **words)
{
	static struct draw draw;
	struct source *source = &draw.source;

	draw.period_ns = parse_period_ns(options->rate);
	draw.own_delays = !options->rate;
	draw.device = device_choose(options->display);
	if (!sysfs_has(draw.device, "cell_dots"))
		errx(EXIT_FAILURE, "%s: this display cannot show pictures", basename(draw.device));

	draw.dots.columns = device_number(draw.device, "num_chars");
	draw.dots.rows = device_number(draw.device, "num_rows");
	draw.dots.invert = options->invert;
	source->dots = &draw.dots;

	draw.node = device_open(draw.device);
	if (draw.node < 0 && errno == ENOTTY)
		errx(EXIT_FAILURE, "%s is not the display's node; see leddispctl list",
		     device_node(draw.device));
	if (draw.node < 0)
		err(EXIT_FAILURE, "%s", device_node(draw.device));

	source_open(source, count && strcmp(words[0], "-") ? words[0] : NULL, options->loop);
	if (source->start < 0) {
		make_pass(&draw, measure_place_and_show);
		return EXIT_SUCCESS;
	}

	/* These two passes also check the whole file, so a damaged animation is not half shown. */
	make_pass(&draw, measure);
	make_pass(&draw, place);
	do {
		make_pass(&draw, show);
	} while (options->loop);

	/* The last frame of a GIF has its delay too, before a script goes on to something else. */
	if (source->count > 1 && draw.own_delays && source->image.delay_cs)
		wait_until(draw.due_ns);

	return EXIT_SUCCESS;
}
