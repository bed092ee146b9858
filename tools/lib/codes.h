/* SPDX-License-Identifier: GPL-2.0 */
/* The codes with which a program draws a whole display in one write. */
#ifndef LEDDISP_TOOLS_CODES_H
#define LEDDISP_TOOLS_CODES_H

#include <stdio.h>

#include "text/frame.h"

/* Ends whatever an earlier writer left half sent or marked, and erases. */
#define CODE_NEW_SCREEN	"\033[m\f"
#define CODE_START_ROW	"\033[Lx0y%u;"

/* Room for that, and a picture in every cell */
#define SCREEN_SIZE	(LEDDISP_MAX_CELLS * sizeof("\033[LP00000000000000;") + \
			 (LEDDISP_MAX_ROWS + 1) * sizeof(CODE_START_ROW))

/* Returns the number of bytes. */
static inline int code_picture(char *code, const struct leddisp_glyph *glyph)
{
	const u8 *rows = glyph->rows;

	return sprintf(code, "\033[LP%02x%02x%02x%02x%02x%02x%02x;", rows[0], rows[1], rows[2],
		       rows[3], rows[4], rows[5], rows[6]);
}

#endif
