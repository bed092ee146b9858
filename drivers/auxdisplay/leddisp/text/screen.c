// SPDX-License-Identifier: GPL-2.0
/* Rows of text and a cursor. Nothing here locks, sleeps or allocates. */

#include <kunit/visibility.h>
#include <linux/errno.h>
#include <linux/export.h>
#include <linux/minmax.h>

#include "fold.h"
#include "number.h"
#include "screen.h"

static bool is_bank(const struct leddisp_screen *screen)
{
	return screen->traits->kind != LEDDISP_TEXT;
}

static void truncate_row(struct leddisp_row *row, unsigned int length)
{
	row->length = min(row->length, length);
	row->overflowed &= length == LEDDISP_ROW_MAX;
	row->touched = true;
}

/**
 * leddisp_screen_init() - set up an empty screen
 * @screen: the screen
 * @traits: its display
 * @text: LEDDISP_ROW_MAX cells for each row
 * @digits: on a digit bank, a cell for each digit and one more
 */
void leddisp_screen_init(struct leddisp_screen *screen, const struct leddisp_traits *traits,
			 struct leddisp_cell *text, struct leddisp_cell *digits)
{
	*screen = (struct leddisp_screen){ .traits = traits, .digits = digits };
	for (unsigned int y = 0; y < traits->rows; y++)
		screen->row[y].cells = text + y * LEDDISP_ROW_MAX;

	leddisp_screen_clear(screen);
	leddisp_screen_commit(screen);
}
EXPORT_SYMBOL_IF_KUNIT(leddisp_screen_init);

void leddisp_screen_put(struct leddisp_screen *screen, u32 ch)
{
	struct leddisp_row *row = &screen->row[screen->y];

	if (leddisp_is_zero_width(ch)) {
		if (screen->x && screen->x <= row->length && !row->overflowed && !is_bank(screen)) {
			struct leddisp_cell *letter = &row->cells[screen->x - 1];

			letter->ch = leddisp_compose(letter->ch, ch);
		}
		return;
	}

	if (screen->new_number && is_bank(screen))
		truncate_row(row, 0);
	screen->new_number = false;
	row->refused = false;
	row->touched = true;

	if (screen->x == LEDDISP_ROW_MAX) {
		row->overflowed = true;
		return;
	}

	while (row->length <= screen->x)
		row->cells[row->length++] = LEDDISP_SPACE;
	row->cells[screen->x++] = (struct leddisp_cell){ .ch = ch, .marked = screen->marking };
}

/* Is text past the right edge ever seen? If not, the cursor acts as charlcd's. */
static bool shows_long_rows(const struct leddisp_screen *screen)
{
	return screen->scrolling || is_bank(screen);
}

void leddisp_screen_left(struct leddisp_screen *screen)
{
	unsigned int width = screen->traits->width;

	if (!shows_long_rows(screen) && screen->x > width) {
		truncate_row(&screen->row[screen->y], width);
		screen->x = width;
	}

	if (screen->x)
		screen->x--;
}

void leddisp_screen_right(struct leddisp_screen *screen)
{
	if (screen->x < screen->traits->width ||
	    (shows_long_rows(screen) && screen->x < screen->row[screen->y].length))
		screen->x++;
}

void leddisp_screen_backspace(struct leddisp_screen *screen)
{
	struct leddisp_row *row = &screen->row[screen->y];

	leddisp_screen_left(screen);
	leddisp_screen_put(screen, ' ');
	row->cells[--screen->x] = LEDDISP_SPACE;
	if (row->length == screen->x + 1)
		truncate_row(row, screen->x);
}

/* A negative coordinate is left as it is. */
void leddisp_screen_move(struct leddisp_screen *screen, int x, int y)
{
	if (y >= 0) {
		screen->y = min_t(unsigned int, y, screen->traits->rows - 1);
		screen->x = min(screen->x, screen->traits->width);
	}

	if (x >= 0)
		screen->x = min_t(unsigned int, x, screen->traits->width - 1);
}

void leddisp_screen_kill(struct leddisp_screen *screen)
{
	truncate_row(&screen->row[screen->y], screen->x);
}

void leddisp_screen_newline(struct leddisp_screen *screen)
{
	leddisp_screen_kill(screen);
	screen->x = 0;
	screen->y = (screen->y + 1) % screen->traits->rows;
	screen->new_number = true;
}

void leddisp_screen_clear(struct leddisp_screen *screen)
{
	for (unsigned int y = 0; y < screen->traits->rows; y++) {
		truncate_row(&screen->row[y], 0);
		screen->row[y].refused = false;
	}
	screen->x = 0;
	screen->y = 0;
	screen->shift = 0;
}

void leddisp_screen_reset(struct leddisp_screen *screen)
{
	leddisp_screen_clear(screen);
	screen->marking = false;
	screen->off = false;
	screen->cursor = false;
	screen->cursor_blinks = false;
	screen->reinit = true;
}

static int commit_number(struct leddisp_screen *screen, unsigned int y)
{
	const struct leddisp_traits *traits = screen->traits;
	struct leddisp_cell *digits = screen->digits + y * traits->width;
	struct leddisp_row *row = &screen->row[y];
	int ret = -ERANGE;

	if (!row->overflowed)
		ret = leddisp_number_layout(traits, row->cells, row->length, digits);
	if (ret) {
		leddisp_number_refuse(traits, digits);
		truncate_row(row, 0);
		row->refused = true;
		if (screen->y == y)
			screen->x = 0;
	}

	return ret;
}

/* Returns whether the row's length has changed. */
static bool commit_text(struct leddisp_row *row)
{
	unsigned int inked = row->length;

	while (inked && row->cells[inked - 1].ch == ' ')
		inked--;
	if (inked == row->inked)
		return false;

	row->inked = inked;
	row->scroll = 0;

	return true;
}

/**
 * leddisp_screen_commit() - end an update
 * @screen: the screen
 *
 * Return: 0, or the error for the first row that a digit bank cannot show.
 */
int leddisp_screen_commit(struct leddisp_screen *screen)
{
	int ret = 0;

	screen->restarted = true;

	for (unsigned int y = 0; y < screen->traits->rows; y++) {
		struct leddisp_row *row = &screen->row[y];

		if (!is_bank(screen)) {
			if (!commit_text(row) && leddisp_row_scrolls(screen, row))
				screen->restarted = false;
		} else if (row->touched && !row->refused) {
			int err = commit_number(screen, y);

			ret = ret ?: err;
		}
		row->touched = false;
	}

	return ret;
}
EXPORT_SYMBOL_IF_KUNIT(leddisp_screen_commit);

void leddisp_screen_set_scrolling(struct leddisp_screen *screen, bool scrolling)
{
	screen->scrolling = scrolling;
	for (unsigned int y = 0; !scrolling && y < screen->traits->rows; y++)
		screen->row[y].scroll = 0;
}

/* Move every long row on by one cell. */
void leddisp_screen_scroll(struct leddisp_screen *screen)
{
	for (unsigned int y = 0; y < screen->traits->rows; y++) {
		struct leddisp_row *row = &screen->row[y];

		if (leddisp_row_scrolls(screen, row))
			row->scroll = (row->scroll + 1) % (row->inked + LEDDISP_SCROLL_GAP);
	}
}
EXPORT_SYMBOL_IF_KUNIT(leddisp_screen_scroll);
