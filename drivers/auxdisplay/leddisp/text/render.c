// SPDX-License-Identifier: GPL-2.0
/* From a screen to the frame of one instant: scrolling, cursor and effects. */

#include <kunit/visibility.h>
#include <linux/export.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "fold.h"
#include "font.h"
#include "render.h"

static struct leddisp_cell text_at(const struct leddisp_screen *screen, unsigned int x,
				   unsigned int y)
{
	const struct leddisp_row *row = &screen->row[y];
	unsigned int width = screen->traits->width;
	unsigned int index, cursor_x;
	struct leddisp_cell cell;

	if (leddisp_row_scrolls(screen, row)) {
		index = (row->scroll.index + x) % (row->inked + LEDDISP_SCROLL_GAP);
		cursor_x = screen->x;
	} else {
		index = (screen->shift + x) % width;
		cursor_x = min(screen->x, width - 1);
	}

	cell = index < row->length ? row->cells[index] : LEDDISP_SPACE;
	if (cell.ch < LEDDISP_CUSTOM_GLYPHS && !screen->traits->custom_glyphs)
		cell.ch = ' ';
	cell.cursor = (screen->cursor || screen->cursor_blinks) &&
		      y == screen->y && index == cursor_x;

	return cell;
}

static unsigned int draw_text(const struct leddisp_screen *screen, struct leddisp_cell *cells)
{
	unsigned int motion = 0;

	for (unsigned int y = 0; y < screen->traits->rows; y++) {
		for (unsigned int x = 0; x < screen->traits->width; x++)
			*cells++ = text_at(screen, x, y);
		if (leddisp_row_scrolls(screen, &screen->row[y]))
			motion = LEDDISP_SCROLLS;
	}

	return motion;
}

/* Leave @style to the part or do it here. Returns whether that takes a timer. */
static bool apply_style(const struct leddisp_traits *traits, struct leddisp_cell *cell,
			enum leddisp_style style, bool off_beat)
{
	const struct leddisp_cell block = { .ch = LEDDISP_BLOCK };

	if (!(traits->styles & BIT(style)))
		return false;

	if (traits->own_styles & BIT(style)) {
		cell->style = style;
		return false;
	}

	switch (style) {
	case LEDDISP_CURSOR:
		*cell = block;
		return false;
	case LEDDISP_BLINK_CURSOR:
		*cell = block;
		if (traits->own_styles & BIT(LEDDISP_BLINK)) {
			cell->style = LEDDISP_BLINK;
			return false;
		}
		fallthrough;
	case LEDDISP_BLINK:
		if (leddisp_cell_is_dark(*cell))
			return false;
		if (off_beat)
			*cell = LEDDISP_SPACE;
		return true;
	default:
		if (off_beat)
			*cell = block;
		return true;
	}
}

/* The cursor's style, or that of a marked cell. Returns whether it takes a timer. */
static bool highlight(const struct leddisp_screen *screen, const struct leddisp_look *look,
		      struct leddisp_cell *cell, bool off_beat)
{
	enum leddisp_style cursor = screen->cursor_blinks ? LEDDISP_ALTERNATE : LEDDISP_CURSOR;
	/* A point has no block to show, so it blinks in every style that does. */
	bool point_blinks = cell->point_marked && look->highlight != LEDDISP_PLAIN &&
			    look->highlight != LEDDISP_CURSOR;

	if (point_blinks && off_beat)
		cell->point = false;
	if (!cell->cursor && !cell->marked)
		return point_blinks;

	return apply_style(screen->traits, cell, cell->cursor ? cursor : look->highlight,
			   off_beat) || point_blinks;
}

static unsigned int draw_lamp_test(const struct leddisp_traits *traits, bool off_beat,
				   struct leddisp_cell *cells, unsigned int count)
{
	struct leddisp_cell cell = { .ch = LEDDISP_BLOCK, .point = true };
	bool hex = traits->kind == LEDDISP_HEX;

	/* Between them, B and 1 light all twenty dots. */
	if (hex)
		cell = (struct leddisp_cell){ .ch = off_beat ? '1' : 'B' };

	while (count--)
		*cells++ = cell;

	return hex ? LEDDISP_BLINKS : 0;
}

/**
 * leddisp_render() - work out what a display should show now
 * @screen: its committed text
 * @look: its settings
 * @frame: the result; its cells must have been set up
 *
 * Return: %LEDDISP_SCROLLS and %LEDDISP_BLINKS, for the timers that must run.
 */
unsigned int leddisp_render(const struct leddisp_screen *screen, const struct leddisp_look *look,
			    struct leddisp_frame *frame)
{
	const struct leddisp_traits *traits = screen->traits;
	unsigned int count = leddisp_cells(traits) + traits->over_range;
	unsigned int motion = 0;
	bool lit = false;

	if (traits->kind == LEDDISP_TEXT)
		motion = draw_text(screen, frame->cells);
	else
		memcpy(frame->cells, screen->digits, count * sizeof(*frame->cells));

	for (struct leddisp_cell *cell = frame->cells; cell < frame->cells + count; cell++) {
		if (highlight(screen, look, cell, look->off_beat))
			motion |= LEDDISP_BLINKS;
		lit |= !leddisp_cell_is_dark(*cell);
	}

	frame->glyphs = screen->glyphs;
	frame->brightness = screen->off ? 0 : look->brightness;
	frame->highlight = look->highlight;
	frame->blink = look->blink && traits->own_blink && !look->lamp_test;
	frame->lamp_test = look->lamp_test && traits->own_lamp_test;

	if (look->lamp_test) {
		frame->brightness = max(traits->max_brightness, 1U);
		if (traits->own_lamp_test)
			return 0;
		return draw_lamp_test(traits, look->off_beat, frame->cells, count);
	}

	if (!frame->brightness)
		return 0;

	if (look->blink && !traits->own_blink && (lit || motion)) {
		motion |= LEDDISP_BLINKS;
		if (look->off_beat)
			frame->brightness = 0;
	}

	return motion;
}
EXPORT_SYMBOL_IF_KUNIT(leddisp_render);

static unsigned int cell_dots(const struct leddisp_screen *screen, struct leddisp_cell cell)
{
	const struct leddisp_rom *rom = screen->traits->rom;

	if (cell.ch < LEDDISP_CUSTOM_GLYPHS)
		return memweight(&screen->glyphs[cell.ch], sizeof(struct leddisp_glyph));
	if (rom && cell.ch != ' ' && leddisp_rom_code(rom, cell.ch) >= 0)
		return rom->dots;

	return memweight(leddisp_font_glyph(cell.ch), sizeof(struct leddisp_glyph));
}

/* Sets @blinks if the other half of a blink looks different. */
static unsigned int row_peak_dots(const struct leddisp_screen *screen,
				  const struct leddisp_look *look, unsigned int y, bool off_beat,
				  bool *blinks)
{
	unsigned int group = screen->traits->limit_cells, end = screen->traits->width;
	bool scrolls = leddisp_row_scrolls(screen, &screen->row[y]);
	u8 dots[LEDDISP_MAX_LIMIT_CELLS] = { };
	unsigned int sum = 0, peak = 0;

	/* Every run of cells in a row that scrolls passes through every package. */
	if (scrolls)
		end = screen->row[y].inked + LEDDISP_SCROLL_GAP + group - 1;

	for (unsigned int x = 0; x < end; x++) {
		struct leddisp_cell cell = text_at(screen, x, y);

		*blinks |= highlight(screen, look, &cell, off_beat);
		sum -= dots[x % group];
		dots[x % group] = cell_dots(screen, cell);
		sum += dots[x % group];
		if (scrolls || (x + 1) % group == 0)
			peak = max(peak, sum);
	}

	return peak;
}

/**
 * leddisp_peak_dots() - find the heaviest load that the text will put on a package
 * @screen: its committed text
 * @look: its settings
 *
 * Return: the value for &leddisp_frame.peak_dots, until @screen or @look is edited.
 */
unsigned int leddisp_peak_dots(const struct leddisp_screen *screen,
			       const struct leddisp_look *look)
{
	const struct leddisp_traits *traits = screen->traits;
	unsigned int peak = 0;

	if (!traits->limit_cells || look->lamp_test)
		return traits->limit_cells * LEDDISP_GLYPH_WIDTH * LEDDISP_GLYPH_HEIGHT;

	for (unsigned int y = 0; y < traits->rows; y++) {
		bool blinks = false;
		unsigned int dots = row_peak_dots(screen, look, y, false, &blinks);

		peak = max(peak, dots);
		if (blinks) {
			dots = row_peak_dots(screen, look, y, true, &blinks);
			peak = max(peak, dots);
		}
	}

	return peak;
}
EXPORT_SYMBOL_IF_KUNIT(leddisp_peak_dots);
