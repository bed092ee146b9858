/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LEDDISP_SCREEN_H
#define LEDDISP_SCREEN_H

#include "frame.h"

#define LEDDISP_ROW_MAX		1024
#define LEDDISP_SCROLL_GAP	3

/**
 * struct leddisp_row - one row of text
 * @cells: room for LEDDISP_ROW_MAX
 * @length: cells in use
 * @inked: @length without trailing spaces, as of the last commit
 * @scroll: index of the leftmost visible cell
 * @touched: changed since the last commit
 * @refused: a digit bank could not show it, and no text has come since
 * @overflowed: characters were dropped from its end
 */
struct leddisp_row {
	struct leddisp_cell *cells;
	unsigned int length;
	unsigned int inked;
	unsigned int scroll;
	bool touched;
	bool refused;
	bool overflowed;
};

/**
 * struct leddisp_screen - the text of a display, and what the protocol sets
 * @traits: the display
 * @row: its text
 * @digits: on a digit bank, the rows as laid out by the last commit
 * @glyphs: the custom glyphs
 * @x: the cursor's column, which may lie past the right edge
 * @y: the cursor's row
 * @shift: cells by which the rows are rotated to the left
 * @scrolling: long rows scroll; otherwise they are cut at the edge
 * @restarted: the last commit sent every scrolling row back to its start
 * @new_number: on a digit bank, the next character begins a new number
 * @marking: new characters are marked
 * @off: the display is switched off
 * @cursor: the cursor is drawn
 * @cursor_blinks: the cursor alternates with its character
 * @reinit: the hardware should be set up again; the owner clears this
 */
struct leddisp_screen {
	const struct leddisp_traits *traits;
	struct leddisp_row row[LEDDISP_MAX_ROWS];
	struct leddisp_cell *digits;
	struct leddisp_glyph glyphs[LEDDISP_CUSTOM_GLYPHS];
	unsigned int x;
	unsigned int y;
	unsigned int shift;
	bool scrolling;
	bool restarted;
	bool new_number;
	bool marking;
	bool off;
	bool cursor;
	bool cursor_blinks;
	bool reinit;
};

static inline bool leddisp_row_scrolls(const struct leddisp_screen *screen,
				       const struct leddisp_row *row)
{
	return screen->scrolling && row->inked > screen->traits->width;
}

void leddisp_screen_init(struct leddisp_screen *screen, const struct leddisp_traits *traits,
			 struct leddisp_cell *text, struct leddisp_cell *digits);
void leddisp_screen_put(struct leddisp_screen *screen, u32 ch);
void leddisp_screen_backspace(struct leddisp_screen *screen);
void leddisp_screen_newline(struct leddisp_screen *screen);
void leddisp_screen_kill(struct leddisp_screen *screen);
void leddisp_screen_clear(struct leddisp_screen *screen);
void leddisp_screen_reset(struct leddisp_screen *screen);
void leddisp_screen_left(struct leddisp_screen *screen);
void leddisp_screen_right(struct leddisp_screen *screen);
void leddisp_screen_move(struct leddisp_screen *screen, int x, int y);
int leddisp_screen_commit(struct leddisp_screen *screen);
void leddisp_screen_set_scrolling(struct leddisp_screen *screen, bool scrolling);
void leddisp_screen_scroll(struct leddisp_screen *screen);

#endif
