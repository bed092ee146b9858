// SPDX-License-Identifier: GPL-2.0
/* A 5x7 font, for the parts that have none. */

#include <kunit/visibility.h>
#include <linux/export.h>
#include <linux/init.h>
#include <linux/kernel.h>

#include "fold.h"
#include "font.h"
#include "glyphs.h"

#define LATIN1_FIRST	0xa0
/* ASCII and Latin-1 have this many pictures each. */
#define HALF_GLYPHS	96

/* The pictures take ten times the room, so they go once they are packed. */
static struct leddisp_glyph font[ARRAY_SIZE(font_bands) * BAND_GLYPHS];

void __init leddisp_font_init(void)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(font); i++) {
		for (unsigned int y = 0; y < LEDDISP_GLYPH_HEIGHT; y++) {
			const char *dots = font_bands[i / BAND_GLYPHS][y] +
					   i % BAND_GLYPHS * GLYPH_PITCH;

			for (unsigned int x = 0; x < LEDDISP_GLYPH_WIDTH; x++)
				font[i].rows[y] = font[i].rows[y] << 1 | (dots[x] == '#');
		}
	}
}

/* Returns the picture of @ch, or of the nearest character that has one. */
const struct leddisp_glyph *leddisp_font_glyph(u32 ch)
{
	for (;; ch = leddisp_fold(ch)) {
		if (ch >= ' ' && ch <= '~')
			return &font[ch - ' '];
		if (ch >= LATIN1_FIRST && ch < LATIN1_FIRST + HALF_GLYPHS)
			return &font[HALF_GLYPHS + ch - LATIN1_FIRST];

		for (unsigned int i = 0; i < ARRAY_SIZE(font_signs); i++)
			if (ch == font_signs[i])
				return &font[2 * HALF_GLYPHS + i];
	}
}
EXPORT_SYMBOL_IF_KUNIT(leddisp_font_glyph);

/**
 * leddisp_font_columns() - draw one cell of a frame
 * @frame: the frame
 * @cell: the cell's index
 * @rotated: draw it upside down
 * @columns: the result, from the left, with bit 0 on top
 */
void leddisp_font_columns(const struct leddisp_frame *frame, unsigned int cell, bool rotated,
			  u8 columns[LEDDISP_GLYPH_WIDTH])
{
	u32 ch = frame->cells[cell].ch;
	const struct leddisp_glyph *glyph = ch < LEDDISP_CUSTOM_GLYPHS ?
					    &frame->glyphs[ch] : leddisp_font_glyph(ch);

	for (unsigned int x = 0; x < LEDDISP_GLYPH_WIDTH; x++) {
		unsigned int bit = rotated ? x : LEDDISP_GLYPH_WIDTH - 1 - x;

		columns[x] = 0;
		for (unsigned int y = 0; y < LEDDISP_GLYPH_HEIGHT; y++)
			if (glyph->rows[rotated ? LEDDISP_GLYPH_HEIGHT - 1 - y : y] & BIT(bit))
				columns[x] |= BIT(y);
	}
}
EXPORT_SYMBOL_GPL(leddisp_font_columns);
