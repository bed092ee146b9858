// SPDX-License-Identifier: GPL-2.0
/* Put a picture into characters: the text that it reads as, or its dots. */

#include "picture.h"
#include "text/font.h"
#include "text/utf8.h"

#define UNREADABLE	0xfffd

static u32 read_dots(const struct cell *cell)
{
	/*
	 * These are the font's ranges of code points. Of two glyphs that look alike, the first
	 * wins.
	 */
	static const u16 ranges[][2] = {
		{ ' ', '~' }, { 0x2588, 0x2588 }, { 0xa1, 0x21b }, { 0x386, 0x491 },
		{ 0x2026, 0x2265 }, { 0x2581, 0x2717 },
	};
	struct leddisp_glyph seen = { };

	for (unsigned int y = 0; y < CELL_HEIGHT; y++)
		for (unsigned int x = 0; x < LEDDISP_GLYPH_WIDTH; x++)
			seen.rows[y] = seen.rows[y] << 1 | !!cell->dots[y][x];

	for (unsigned int i = 0; i < ARRAY_SIZE(ranges); i++) {
		for (u32 ch = ranges[i][0]; ch <= ranges[i][1]; ch++) {
			const struct leddisp_glyph *glyph = leddisp_font_find(ch);

			if (glyph && !memcmp(glyph, &seen, sizeof(seen)))
				return ch;
		}
	}

	return UNREADABLE;
}

/* Writes the text that a person would read, with a / between rows. */
void picture_read(const struct picture *picture, char text[READING_SIZE])
{
	for (unsigned int i = 0; i < picture->width * picture->rows; i++) {
		const struct cell *cell = &picture->cells[i];
		/* An over-range part is the one whose character has a sign above it. */
		u32 sign = cell->ch >> 24, ch = cell->ch & GENMASK(23, 0);
		bool before = strstr(picture->part, "left") && !sign;

		if (i && i % picture->width == 0)
			*text++ = '/';
		if (sign)
			*text++ = sign;
		if (cell->point && before)
			*text++ = '.';
		text += leddisp_utf8_encode(ch ?: read_dots(cell), (u8 *)text);
		if (cell->point && !before)
			*text++ = '.';
	}
	*text = '\0';
}

/* @shades has a character for each brightness, from dark to the brightest. */
void picture_print(FILE *out, const struct picture *picture, const char *shades)
{
	unsigned int levels = strlen(shades) - 1;

	for (unsigned int y = 0; y < picture->rows * CELL_HEIGHT; y++) {
		for (unsigned int x = 0; x < picture->width * CELL_WIDTH - 1; x++) {
			const struct cell *row = picture->cells + y / CELL_HEIGHT * picture->width;
			u32 light = row[x / CELL_WIDTH].dots[y % CELL_HEIGHT][x % CELL_WIDTH];

			if (x % CELL_WIDTH == LEDDISP_GLYPH_WIDTH && !light)
				fputc(' ', out);
			else
				fputc(shades[picture_shade(picture, light, levels)], out);
		}
		fputc('\n', out);
	}
}
