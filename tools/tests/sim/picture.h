/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LEDDISP_SIM_PICTURE_H
#define LEDDISP_SIM_PICTURE_H

#include <stdio.h>

#include "text/frame.h"

/* The simulator gives light as a share of the time; this value means 100 %. */
#define ALWAYS_ON	10000000

/* A cell is drawn with one more column, for its point or the gap. */
#define CELL_WIDTH	(LEDDISP_GLYPH_WIDTH + 1)
#define CELL_HEIGHT	LEDDISP_GLYPH_HEIGHT

/* The simulator's names for a mask's segments, from bit 0 */
#define SEGMENT_NAMES	"abcdefghkmnprstu."

/* @ch is the character that the model reports, or 0 if it reports only dots. */
struct cell {
	u32 ch;
	u32 point;
	u32 segments;
	u32 dots[CELL_HEIGHT][CELL_WIDTH];
};

struct picture {
	char part[32];
	unsigned int width;
	unsigned int rows;
	struct cell cells[LEDDISP_MAX_CELLS + 1];
};

/* The room for the text of a picture */
#define READING_SIZE	((LEDDISP_MAX_CELLS + 1) * 8)

/* The characters for a dot, from dark to the brightest */
#define SHADES		" .:+#"

/* picture.c */
void picture_begin(const char *name);
void picture_take(const char *name, struct picture *picture);
void picture_expose(const char *name, unsigned int ms, struct picture *picture);
u32 picture_light(const struct cell *cell);
unsigned int picture_shade(const struct picture *picture, u32 light, unsigned int shades);

/* reading.c */
void picture_read(const struct picture *picture, char text[READING_SIZE]);
void picture_print(FILE *out, const struct picture *picture, const char *shades);

#endif
