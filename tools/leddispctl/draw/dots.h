/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Decide which pixels of an image light a dot, and which rows are shown. Both are decided for all
 * the images of a file together, so that an animation neither flickers nor jumps.
 */
#ifndef LEDDISPCTL_DOTS_H
#define LEDDISPCTL_DOTS_H

#include "image.h"

/* The most cells that one image can fill, when each row of the tallest display scrolls. */
#define IMAGE_CELLS_MAX	(LEDDISP_MAX_ROWS * LEDDISP_ROW_MAX)

/* Where some pixels lie. @bottom and @right are just past them, and 0 if there are none. */
struct extent {
	u32 top, bottom, right;
};

/* The caller sets the first three members, and the others start zeroed. */
struct dots {
	unsigned int columns, rows;	/* the display's size, in cells */
	bool invert;

	/* These are from dots_measure(). */
	bool has_background;
	struct pixel background;	/* the first image's most common colour */
	u64 farthest;			/* the greatest squared distance from that colour */
	u16 least_alpha, most_alpha;

	/* These are from dots_place(). */
	struct extent drawn;		/* the pixels that are not background */
	struct extent lit;		/* the same, or with @invert the others */
	u32 widest;
	u32 top;			/* the row of an image that is the display's first */
};

/* Each image goes through these three in turn. The first two return false if they fail. */
bool dots_measure(struct dots *dots, const struct image *image);
bool dots_place(struct dots *dots, const struct image *image);
unsigned int dots_to_cells(const struct dots *dots, const struct image *image,
			   struct leddisp_cell cells[IMAGE_CELLS_MAX]);

#endif
