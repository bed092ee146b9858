// SPDX-License-Identifier: GPL-2.0
/* Turn the pixels of an image into the dots of a display; see dots.h. */

#include <stddef.h>

#include "dots.h"
#include "text/font.h"

/* To count similar colours together, each primary is cut into this many ranges. */
#define RANGES		16
#define range_of(sample)	((sample) / ((SAMPLE_MAX + 1) / RANGES))

#define for_each_pixel(pixel, image) \
	for (const struct pixel *pixel = (image)->pixels; \
	     pixel < (image)->pixels + (image)->width * (image)->height; pixel++)

static bool is_similar(const struct pixel *a, const struct pixel *b)
{
	return abs(range_of(a->red) - range_of(b->red)) <= 1 &&
	       abs(range_of(a->green) - range_of(b->green)) <= 1 &&
	       abs(range_of(a->blue) - range_of(b->blue)) <= 1;
}

/* Returns the first pixel that the most others are similar to. */
static const struct pixel *find_typical_pixel(const struct image *image)
{
	/* A pixel counts for its own ranges and their neighbours, so each end has a margin. */
	u32 similar[RANGES + 2][RANGES + 2][RANGES + 2] = { }, most = 0;
	const struct pixel *typical = image->pixels;

	for_each_pixel(pixel, image)
		for (unsigned int i = 0; i < 3 * 3 * 3; i++)
			similar[range_of(pixel->red) + i / 9][range_of(pixel->green) + i / 3 % 3]
			       [range_of(pixel->blue) + i % 3]++;

	for_each_pixel(pixel, image) {
		u32 count = similar[range_of(pixel->red) + 1][range_of(pixel->green) + 1]
				   [range_of(pixel->blue) + 1];

		if (count > most) {
			most = count;
			typical = pixel;
		}
	}

	return typical;
}

static int by_colour(const void *a, const void *b)
{
	return memcmp(a, b, offsetof(struct pixel, alpha));
}

/*
 * Finds the colour that most of an image has. A JPEG or a scan has no one such colour, and its
 * ink may be more even than its paper, so only the largest group of similar colours takes part.
 */
static bool find_background(const struct image *image, struct pixel *background)
{
	struct pixel *group = malloc(image->width * image->height * sizeof(*group));
	const struct pixel *typical = find_typical_pixel(image);
	size_t count = 0, run = 0, longest = 0;

	if (!group)
		return false;

	for_each_pixel(pixel, image)
		if (is_similar(pixel, typical))
			group[count++] = *pixel;
	qsort(group, count, sizeof(*group), by_colour);

	for (size_t i = 0; i < count; i++) {
		run = i && !by_colour(&group[i], &group[i - 1]) ? run + 1 : 1;
		if (run > longest) {
			longest = run;
			*background = group[i];
		}
	}
	free(group);

	return true;
}

static u64 squared_distance(const struct pixel *a, const struct pixel *b)
{
	long long red = a->red - b->red, green = a->green - b->green, blue = a->blue - b->blue;

	return red * red + green * green + blue * blue;
}

/* Fails if there is no memory. */
bool dots_measure(struct dots *dots, const struct image *image)
{
	if (image->is_pbm)
		return true;

	if (!dots->has_background) {
		if (!find_background(image, &dots->background))
			return false;
		dots->has_background = true;
		dots->least_alpha = SAMPLE_MAX;
	}

	for_each_pixel(pixel, image) {
		dots->farthest = max(dots->farthest, squared_distance(pixel, &dots->background));
		dots->least_alpha = min(dots->least_alpha, pixel->alpha);
		dots->most_alpha = max(dots->most_alpha, pixel->alpha);
	}

	return true;
}

/* Returns whether a pixel is over half as far from the background as the farthest one is. */
static bool is_drawn(const struct dots *dots, const struct image *image, u32 x, u32 y)
{
	const struct pixel *pixel = &image->pixels[y * image->width + x];

	if (image->is_pbm)
		return !pixel->red;

	/* A file whose every pixel would pass this test has no transparent background. */
	if (2 * dots->least_alpha <= dots->most_alpha)
		return 2 * pixel->alpha > dots->most_alpha;

	return 2 * 2 * squared_distance(pixel, &dots->background) > dots->farthest;
}

static void extend(struct extent *extent, u32 x, u32 y)
{
	extent->top = extent->bottom ? min(extent->top, y) : y;
	extent->bottom = max(extent->bottom, y + 1);
	extent->right = max(extent->right, x + 1);
}

/* Trims no more rows than it must, and those at the bottom first. */
static bool trim_to(struct dots *dots, const struct extent *extent)
{
	u32 height = dots->rows * LEDDISP_GLYPH_HEIGHT;

	dots->top = max(extent->bottom, height) - height;

	return dots->top <= extent->top;
}

/* Fails if the images so far are too tall, even without their blank rows. */
bool dots_place(struct dots *dots, const struct image *image)
{
	dots->widest = max(dots->widest, image->width);
	for (u32 y = 0; y < image->height; y++) {
		for (u32 x = 0; x < image->width; x++) {
			bool drawn = is_drawn(dots, image, x, y);

			if (drawn)
				extend(&dots->drawn, x, y);
			if (drawn != dots->invert)
				extend(&dots->lit, x, y);
		}
	}

	/* Inverted, a row is blank if it is dark, or failing that if it is all background. */
	return trim_to(dots, &dots->lit) || trim_to(dots, &dots->drawn);
}

static struct leddisp_cell cell_at(const struct dots *dots, const struct image *image, u32 left,
				   u32 top)
{
	struct leddisp_glyph glyph = { };

	for (u32 y = top; y < min(top + LEDDISP_GLYPH_HEIGHT, image->height); y++)
		for (u32 x = left; x < min(left + LEDDISP_GLYPH_WIDTH, image->width); x++)
			if (is_drawn(dots, image, x, y) != dots->invert)
				glyph.rows[y - top] |= BIT(LEDDISP_GLYPH_WIDTH - 1 - (x - left));

	return leddisp_picture(glyph);
}

/*
 * Fills @cells, top row first, and returns how many there are in a row. That is more than the
 * display has only if a dot is lit beyond its width.
 */
unsigned int dots_to_cells(const struct dots *dots, const struct image *image,
			   struct leddisp_cell cells[IMAGE_CELLS_MAX])
{
	bool scrolls = dots->lit.right > dots->columns * LEDDISP_GLYPH_WIDTH;
	unsigned int length = scrolls ? howmany(dots->widest, LEDDISP_GLYPH_WIDTH) : dots->columns;

	for (unsigned int i = 0; i < length * dots->rows; i++)
		cells[i] = cell_at(dots, image, i % length * LEDDISP_GLYPH_WIDTH,
				   dots->top + i / length * LEDDISP_GLYPH_HEIGHT);

	return length;
}
