// SPDX-License-Identifier: GPL-2.0
/* Keep the displays drawn at the top of a terminal, above a scrolling shell. */

#include <err.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

#include "text/utf8.h"
#include "viewer.h"

#define GAP_COLUMNS	2
#define SHELL_LINES	4

/* A row of cells is drawn with a blank row of dots beneath it. */
#define ROW_DOTS	(CELL_HEIGHT + 1)

/* From the 256-colour palette: an unlit dot, then brighter and brighter reds */
static const u8 shades[] = { 235, 52, 88, 124, 160, 196 };
#define BLACK		16

#define BRAILLE_BLANK	0x2800

/* A way to draw dots. Each character of the terminal has @across by @down of them. */
struct style {
	unsigned int across, down;
	/* Returns the character for the dots from @x, @y of a cell on, and sets its two colours. */
	u32 (*draw)(const struct picture *picture, const struct cell *cell, unsigned int x,
		    unsigned int y, u8 *ink, u8 *paper);
};

static struct place {
	char *title;
	unsigned int width, rows;	/* in cells */
	unsigned int line, column;
	unsigned int across;		/* the cells that fit on a line; the rest go beneath */
	char *drawn;
	time_t drawn_at;
} *places;

static const struct style *style;
static unsigned int last_line;		/* the lines after it belong to the shell */

static u8 colour(const struct picture *picture, const struct cell *cell, unsigned int x,
		 unsigned int y)
{
	u32 light = picture_light(cell);

	if (y == CELL_HEIGHT)
		return BLACK;

	/* An exposure is too short to tell one dot's brightness from another's. */
	if (cell->dots[y][x] <= light / 3)
		return x == LEDDISP_GLYPH_WIDTH ? BLACK : shades[0];

	return shades[picture_shade(picture, light, ARRAY_SIZE(shades) - 1)];
}

static u32 draw_half_block(const struct picture *picture, const struct cell *cell, unsigned int x,
			   unsigned int y, u8 *ink, u8 *paper)
{
	*ink = colour(picture, cell, x, y);
	*paper = colour(picture, cell, x, y + 1);

	return U'▀';
}

static u32 draw_braille(const struct picture *picture, const struct cell *cell, unsigned int x,
			unsigned int y, u8 *ink, u8 *paper)
{
	static const u8 bits[4][2] = { { 0, 3 }, { 1, 4 }, { 2, 5 }, { 6, 7 } };
	u32 ch = BRAILLE_BLANK;

	*ink = BLACK;
	*paper = BLACK;
	for (unsigned int i = 0; i < sizeof(bits); i++) {
		u8 dot = colour(picture, cell, x + i % 2, y + i / 2);

		if (dot != BLACK && dot != shades[0]) {
			ch |= BIT(bits[i / 2][i % 2]);
			*ink = dot;
		}
	}

	return ch;
}

static const struct style large = { 1, 2, draw_half_block }, small = { 2, 4, draw_braille };

static void draw_line(FILE *out, const struct picture *picture, const struct cell *cells,
		      unsigned int count, unsigned int y)
{
	int last_ink = -1, last_paper = -1;

	for (unsigned int x = 0; x < count * CELL_WIDTH; x += style->across) {
		u8 ink, paper, bytes[LEDDISP_UTF8_MAX];
		const struct cell *cell = &cells[x / CELL_WIDTH];
		u32 ch = style->draw(picture, cell, x % CELL_WIDTH, y, &ink, &paper);

		if (ink != last_ink)
			fprintf(out, "\033[38;5;%um", ink);
		if (paper != last_paper)
			fprintf(out, "\033[48;5;%um", paper);
		fwrite(bytes, 1, leddisp_utf8_encode(ch, bytes), out);
		last_ink = ink;
		last_paper = paper;
	}
}

static void draw_display(FILE *out, const struct picture *picture, const struct place *place)
{
	unsigned int line = place->line;

	fprintf(out, "\033[%u;%uH%s", line, place->column, place->title);
	for (unsigned int left = 0; left < place->width; left += place->across) {
		for (unsigned int y = 0; y < place->rows * ROW_DOTS && line < last_line;
		     y += style->down) {
			fprintf(out, "\033[%u;%uH", ++line, place->column);
			draw_line(out, picture, &picture->cells[y / ROW_DOTS * place->width + left],
				  min(place->across, place->width - left), y % ROW_DOTS);
		}
	}
}

static bool draw(unsigned int index, const struct picture *picture, bool last)
{
	struct place *place = &places[index];
	char *text;
	size_t size;
	FILE *out = open_memstream(&text, &size);

	if (!out)
		err(1, "open_memstream");

	/* Origin mode confines the cursor to the shell's lines. It is restored with the cursor. */
	fputs("\0337\033[?6l\033[0m", out);
	if (place->line <= last_line)
		draw_display(out, picture, place);
	fputs("\033[0m\0338", out);
	fclose(out);

	/* It is drawn once a second even without a change, in case a program erased the screen. */
	if (place->drawn_at != time(NULL) || strcmp(text, place->drawn))
		viewer_write(text);
	free(place->drawn);
	place->drawn = text;
	place->drawn_at = time(NULL);

	return true;
}

/* Places the displays side by side. Returns whether each is whole, and leaves room for a shell. */
static bool lay_out(unsigned int count, const struct winsize *terminal)
{
	unsigned int cell_columns = CELL_WIDTH / style->across, line = 1, column = 1;
	bool whole = true;

	last_line = 0;
	for (struct place *place = places; place < places + count; place++) {
		unsigned int columns, lines;

		place->across = max(min(place->width, terminal->ws_col / cell_columns), 1);
		whole &= place->across == place->width;
		columns = max(place->across * cell_columns, strlen(place->title));
		lines = howmany(place->width, place->across) * place->rows * ROW_DOTS / style->down;

		if (column > 1 && column + columns - 1 > terminal->ws_col) {
			line = last_line + 1;
			column = 1;
		}
		place->line = line;
		place->column = column;
		column += columns + GAP_COLUMNS;
		last_line = max(last_line, line + lines);
	}

	return whole && last_line + SHELL_LINES <= terminal->ws_row;
}

void view_live(char **names, unsigned int count)
{
	static struct picture picture;
	struct winsize terminal;
	unsigned int needed;

	if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &terminal))
		err(1, "no terminal");
	places = calloc(count, sizeof(*places));
	if (!places)
		err(1, "calloc");

	for (unsigned int i = 0; i < count; i++) {
		picture_take(names[i], &picture);
		places[i] = (struct place){ viewer_title(names[i]), picture.width, picture.rows };
	}

	style = &large;
	if (!lay_out(count, &terminal)) {
		style = &small;
		lay_out(count, &terminal);
	}
	needed = last_line + SHELL_LINES;
	last_line = min(needed, max(terminal.ws_row, SHELL_LINES)) - SHELL_LINES;

	/* In origin mode, "clear" takes the cursor to the top of the shell's lines. */
	printf("\033[2J\033[%u;%ur\033[?6h", last_line + 1, terminal.ws_row);
	if (needed > terminal.ws_row)
		puts("Not all of it is drawn. Start the demo in a larger terminal.");
	fflush(stdout);
	viewer_run(names, count, draw);
}
