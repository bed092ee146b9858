// SPDX-License-Identifier: GPL-2.0
/* Numbers on a digit bank. A row that would lose its sign or a leading digit is refused. */

#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/kernel.h>

#include "fold.h"
#include "screen.h"

#define REPLACEMENT_CHARACTER	0xfffd

/**
 * struct number - the part of a row that is still to be shown
 * @bank: the digit bank
 * @first: its first character, after any sign
 * @end: just past its last character
 * @minus: a sign that needs a digit of its own, or NULL
 * @over_range: what the over-range part is to show
 * @inner: digits needed from @first to @end, leaving out a point at either end
 */
struct number {
	const struct leddisp_capabilities *bank;
	const struct leddisp_cell *first;
	const struct leddisp_cell *end;
	const struct leddisp_cell *minus;
	struct leddisp_cell over_range;
	unsigned int inner;
};

/* Returns the cell as ASCII. Only spaces and dashes are folded: a superscript is not a digit. */
static char symbol(const struct leddisp_cell *cell)
{
	switch (cell->ch) {
	case 0 ... LEDDISP_CUSTOM_GLYPHS - 1:
		return ' ';
	case ' ' ... '~':
		return toupper((u8)cell->ch);
	case 0x2010 ... 0x2015:	/* dashes */
	case 0x2212:		/* minus */
		return '-';
	default:
		return leddisp_fold(cell->ch) == ' ' ? ' ' : '?';
	}
}

/* Returns the character at @cell, or 0 outside the number. */
static char at(const struct number *n, const struct leddisp_cell *cell)
{
	return cell >= n->first && cell < n->end ? symbol(cell) : 0;
}

static char last(const struct number *n)
{
	return n->first < n->end ? symbol(n->end - 1) : 0;
}

static bool is_point(char c)
{
	return c == '.' || c == ',' || c == ':';
}

static bool is_allowed(const struct leddisp_capabilities *bank, char c)
{
	if (is_point(c))
		return bank->points || bank->over_range;
	if (bank->kind == LEDDISP_HEX)
		return c == ' ' || isxdigit(c);

	return c == ' ' || c == '-' || isdigit(c);
}

/* Would a point at the very start need a blank digit to carry it? */
static bool first_point_takes_a_digit(const struct number *n)
{
	return n->bank->kind != LEDDISP_POINT_LEFT && !n->minus && !n->bank->over_range;
}

static bool fits(const struct number *n)
{
	unsigned int needed = n->inner + !!n->minus;

	needed += is_point(at(n, n->first)) && first_point_takes_a_digit(n);
	needed += is_point(last(n)) && n->bank->kind == LEDDISP_POINT_LEFT;

	return needed <= n->bank->width;
}

static void take_prefix(struct number *n)
{
	char c;

	while (at(n, n->first) == ' ')
		n->first++;
	c = at(n, n->first);

	if (n->bank->kind == LEDDISP_HEX) {
		if (c == '0' && at(n, n->first + 1) == 'X')
			n->first += 2;
	} else if (c == '+' || c == '-') {
		n->over_range.plus = c == '+';
		n->over_range.minus = c == '-';
		n->over_range.marked = n->first->marked;
		if (c == '-' && !n->bank->over_range)
			n->minus = n->first;
		n->first++;
	}
}

static int measure(struct number *n)
{
	for (const struct leddisp_cell *cell = n->first; cell < n->end; cell++) {
		char c = symbol(cell);

		if (!is_allowed(n->bank, c))
			return -EINVAL;
		n->inner += !is_point(c) || (cell > n->first && is_point(symbol(cell - 1)));
	}

	return 0;
}

static void drop_first(struct number *n)
{
	n->first++;
	n->inner--;
}

static void drop_last(struct number *n)
{
	n->end--;
	n->inner--;
}

static bool has_leading_zero(const struct number *n)
{
	char next;

	if (at(n, n->first) != '0')
		return false;

	next = at(n, n->first + 1);
	if (is_point(next))
		return isdigit(at(n, n->first + 2)) && !first_point_takes_a_digit(n);

	return isxdigit(next);
}

/* Returns the decimal point: the first '.' or ',', if only digits follow it. Otherwise NULL. */
static const struct leddisp_cell *decimal_point(const struct number *n)
{
	const struct leddisp_cell *point = NULL;

	for (const struct leddisp_cell *cell = n->first; cell < n->end; cell++) {
		char c = symbol(cell);

		if (point && !isdigit(c))
			return NULL;
		if (c == '.' || c == ',')
			point = cell;
	}

	return point;
}

static int cut_fraction(struct number *n)
{
	const struct leddisp_cell *point = decimal_point(n);

	if (!point)
		return -ERANGE;

	while (!fits(n) && n->end > point + 1)
		drop_last(n);
	if (n->end == point + 1)
		n->end = point;

	return fits(n) && isdigit(last(n)) ? 0 : -ERANGE;
}

static int make_fit(struct number *n)
{
	/* A bank that cannot blank a digit shows a space as 0, so trailing spaces must go. */
	while (last(n) == ' ' && (!fits(n) || !leddisp_has_blank_cells(n->bank)))
		drop_last(n);

	while (!fits(n) && has_leading_zero(n))
		drop_first(n);

	if (!fits(n) && n->bank->over_range && at(n, n->first) == '1') {
		n->over_range.ch = '1';
		n->over_range.marked = n->first->marked;
		drop_first(n);
	}

	return fits(n) ? 0 : cut_fraction(n);
}

static void fill(const struct leddisp_capabilities *bank, struct leddisp_cell *digits, char c)
{
	for (unsigned int x = 0; x < bank->width; x++)
		digits[x] = (struct leddisp_cell){ .ch = c };
	if (bank->over_range)
		digits[bank->width] = LEDDISP_SPACE;
}

/* Light the point just left of digit @x, or return false if there is none. */
static bool light_point(const struct number *n, struct leddisp_cell *digits, unsigned int x,
			bool marked)
{
	const struct leddisp_capabilities *bank = n->bank;

	if (bank->points && bank->kind == LEDDISP_POINT_LEFT)
		digits += x;
	else if (!x)
		digits += bank->width;
	else if (bank->points)
		digits += x - 1;
	else
		return false;

	digits->point = true;
	digits->point_marked = marked;

	return true;
}

static int place(const struct number *n, struct leddisp_cell *digits)
{
	unsigned int x = n->bank->width;

	fill(n->bank, digits, ' ');
	if (n->bank->over_range)
		digits[x] = n->over_range;
	if (is_point(last(n)) && n->bank->kind == LEDDISP_POINT_LEFT)
		x--;

	for (const struct leddisp_cell *cell = n->end; cell > n->first;) {
		char c = symbol(--cell);

		if (!is_point(c)) {
			digits[--x].ch = c;
			digits[x].marked = cell->marked;
			continue;
		}

		if (is_point(at(n, cell + 1)))
			x--;
		if (!light_point(n, digits, x, cell->marked))
			return -EINVAL;
	}

	if (n->minus) {
		digits[--x].ch = '-';
		digits[x].marked = n->minus->marked;
	}

	return 0;
}

/* Returns 0, -ERANGE for too many digits, or -EINVAL for a character or point that @bank lacks. */
static int lay_out(const struct leddisp_capabilities *bank, const struct leddisp_row *row,
		   struct leddisp_cell *digits)
{
	struct number n = {
		.bank = bank,
		.first = row->cells,
		.end = row->cells + row->length,
		.over_range = { .ch = ' ' },
	};

	if (row->overflowed)
		return -ERANGE;

	take_prefix(&n);

	return measure(&n) ?: make_fit(&n) ?: place(&n, digits);
}

/* Replace a stale number with dashes or blanks. A hexadecimal bank may be able to do neither. */
static void show_refusal(const struct leddisp_capabilities *bank, struct leddisp_cell *digits)
{
	if (bank->kind != LEDDISP_HEX)
		fill(bank, digits, '-');
	else if (leddisp_has_blank_cells(bank) || (bank->max_brightness && bank->rows == 1))
		fill(bank, digits, ' ');
}

/* A bank uses no stand-ins. It keeps each character, and the commit refuses any non-digit. */
struct leddisp_cell leddisp_number_cell(u32 ch)
{
	return (struct leddisp_cell){ .ch = ch > U16_MAX ? REPLACEMENT_CHARACTER : ch };
}

/* Call before writing a cell. Returns false if the cell is part of a number already refused. */
bool leddisp_number_continue(struct leddisp_screen *screen)
{
	if (screen->refusal) {
		screen->refused_again = screen->refusal;
		return false;
	}

	if (screen->new_number && !screen->x)
		leddisp_row_truncate(&screen->row[screen->y], 0);
	screen->new_number = false;
	screen->in_number = true;

	return true;
}

/* Lay out each row that has changed. Returns 0, or the error of the first row that is refused. */
int leddisp_number_commit(struct leddisp_screen *screen)
{
	const struct leddisp_capabilities *bank = screen->caps;
	int ret = screen->refused_again;

	screen->refused_again = 0;
	for (unsigned int y = 0; y < bank->rows; y++) {
		struct leddisp_cell *digits = screen->digits + y * bank->width;
		struct leddisp_row *row = &screen->row[y];
		int err = row->touched && !row->refused ? lay_out(bank, row, digits) : 0;

		if (!err)
			continue;

		show_refusal(bank, digits);
		leddisp_row_truncate(row, 0);
		row->refused = true;
		if (screen->y == y) {
			screen->x = 0;
			screen->refusal = screen->in_number ? err : 0;
		}
		ret = ret ?: err;
	}

	return ret;
}
