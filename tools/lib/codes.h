/* SPDX-License-Identifier: GPL-2.0 */
/* The escape codes with which a program draws a whole display in one write. */
#ifndef LEDDISP_TOOLS_CODES_H
#define LEDDISP_TOOLS_CODES_H

#include <stdio.h>

#include "text/font.h"
#include "text/utf8.h"

/* This ends any escape or highlight that an earlier writer left open, and erases the screen. */
#define CODE_NEW_SCREEN	"\033[m\f"
#define CODE_START_ROW	"\033[Lx0y%u;"
#define CODE_ERASE_ROW	"\033[2K"
#define CODE_MARK	"\033[5m"
#define CODE_UNMARK	"\033[m"
#define CODE_LAYER	"\033[LO"
#define CODE_ON		"\033[LD"
#define CODE_OFF	"\033[Ld"

/* This goes to the top left. The CR makes a digit bank take the next character as a new number. */
#define CODE_HOME	"\033[H\r"

/* The room for the codes of a screen with a picture in each of its @cells */
#define SCREEN_SIZE(cells)	((cells) * sizeof("\033[LP00000000000000;") + \
				 (LEDDISP_MAX_ROWS + 1) * sizeof(CODE_START_ROW))

/* Writes the codes that draw @cells, and returns their length. */
static inline size_t code_screen(char *codes, const struct leddisp_cell *cells,
				 unsigned int columns, unsigned int rows)
{
	char *end = stpcpy(codes, CODE_NEW_SCREEN);

	for (unsigned int i = 0; i < columns * rows; i++) {
		if (i % columns == 0)
			end += sprintf(end, CODE_START_ROW, i / columns);

		if (cells[i].ch == LEDDISP_PICTURE) {
			struct leddisp_glyph glyph = leddisp_cell_glyph(cells[i], NULL);
			const u8 *row = glyph.rows;

			end += sprintf(end, "\033[LP%02x%02x%02x%02x%02x%02x%02x;", row[0], row[1],
				       row[2], row[3], row[4], row[5], row[6]);
		} else {
			end += leddisp_utf8_encode(cells[i].ch, (u8 *)end);
		}
	}

	return end - codes;
}

#endif
