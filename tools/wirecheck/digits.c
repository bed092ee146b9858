// SPDX-License-Identifier: GPL-2.0
/* Patterns for digit banks. */

#include <stdio.h>

#include "wirecheck.h"

#define BLANK_CODE	0xf
#define NO_DIGIT	UINT32_MAX

static bool is_hex(void)
{
	return display.part.series->family == HEXADECIMAL;
}

static void latch(unsigned int digit, unsigned int code, bool point)
{
	set_wires(wires("data"), code);
	set_wire(wires("dp"), 0, point);
	set_wire(wires("latch"), digit, true);
	set_wire(wires("latch"), digit, false);
}

static void darken(void)
{
	for (struct line *line = display.lines; line < display.lines + display.line_count; line++)
		set_line(line, !strcmp(line->signal->name, "blank"));

	for (unsigned int digit = 0; digit < wires("latch").count; digit++)
		latch(digit, is_hex() ? 0 : BLANK_CODE, false);
}

/* Every digit shows @value, but for @odd, which shows @odd_one or with a space is blanked. */
static void show(const char *what, unsigned int value, bool point, u32 odd, char odd_one)
{
	struct wires blank = wires("blank");
	char text[3 * LEDDISP_MAX_CELLS + 1], *end = text;

	for (unsigned int digit = 0; digit < wires("latch").count; digit++) {
		bool is_odd = digit == odd || (odd_one == ' ' && blank.count == 1);
		char shown = is_odd ? odd_one : '0' + (char)value;

		latch(digit, shown == ' ' ? value : (unsigned int)shown - '0', point);
		set_wire(blank, digit, shown == ' ');

		if (digit && digit % display.width == 0)
			*end++ = '/';
		end += sprintf(end, !point ? "%c" : display.part.series->point_left ? ".%c" : "%c.",
			       shown);
	}
	expect_text(what, text);
}

static void check_over_range(void)
{
	static const struct {
		const char *name, *shown;
	} marks[] = { { "minus", "-" }, { "plus", "+" }, { "one", "+1" }, { "dp", "+1." } };

	darken();
	for (unsigned int i = 0; i < ARRAY_SIZE(marks); i++) {
		set_wire(over_range_wires(marks[i].name), 0, true);
		expect_text("Only the over-range part", marks[i].shown);
		confirm(NULL, over_range_wires(marks[i].name).line,
			"Another mark lit: the two are swapped, or its line is inverted.");
	}
}

static void show_patterns(void)
{
	show("No data line is active", 0, false, NO_DIGIT, 0);
	confirm(NULL, NULL,
		"1, 2, 4 or 8: data bit 0, 1, 2 or 3 is inverted or stuck. A point: its line is.\n"
		"One digit unlike the rest: check its latch. Dark: check the supply and blanking.");

	for (unsigned int bit = 0; bit < wires("data").count; bit++) {
		show("One data line is active", BIT(bit), false, NO_DIGIT, 0);
		confirm(NULL, wires("data").line + bit,
			"0: it is open. 1, 2, 4 or 8: it is swapped with data bit 0, 1, 2 or 3.");
	}

	for (unsigned int digit = 0; digit < wires("latch").count; digit++) {
		show("One digit differs", 0, false, digit, '7');
		confirm(NULL, wires("latch").line + digit,
			"The 7 elsewhere: the two are swapped. In two places: the other is inverted.");
	}

	if (wires("dp").count) {
		show("The points", 0, true, NO_DIGIT, 0);
		confirm(NULL, wires("dp").line,
			"It is open, or the part has its point on the other side.");
	}

	for (unsigned int i = 0; i < wires("blank").count; i++) {
		show("One blanking line is active", 0, false, i, ' ');
		confirm(NULL, wires("blank").line + i,
			"It is open or swapped. A 5082 part needs 3.5 V, which a 3.3 V GPIO lacks.");
	}

	if (over_range_wires("one").count)
		check_over_range();
}

const struct protocol digits_protocol = { .darken = darken, .check = show_patterns };
