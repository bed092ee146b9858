// SPDX-License-Identifier: GPL-2.0
/* Patterns for the HCMS-29xx and 39xx. */

#include "wirecheck.h"

#define COLUMNS		LEDDISP_GLYPH_WIDTH
#define IC_CHARS	4

/*
 * Control word 0: awake, and dim enough for every dot to be lit. Word 1 is
 * never sent, because an inverted data line would make it full brightness.
 */
#define DIM		0x6c
#define ASLEEP		0x00

static const u8 dark[COLUMNS];

static void send(u8 byte)
{
	struct wires data = wires("data"), clock = wires("clock");

	for (u8 bit = BIT(7); bit; bit >>= 1) {
		set_wire(data, 0, byte & bit);
		set_wire(clock, 0, true);
		set_wire(clock, 0, false);
	}
}

static void send_word(u8 word)
{
	set_wire(wires("rs"), 0, true);
	set_wire(wires("enable"), 0, true);
	for (unsigned int i = 0; i < display.width * display.rows / IC_CHARS; i++)
		send(word);
	set_wire(wires("enable"), 0, false);
	set_wire(wires("rs"), 0, false);
}

static void show(const u8 *first, const u8 *others)
{
	send_word(DIM);
	set_wire(wires("enable"), 0, true);
	for (unsigned int i = 0; i < display.width * display.rows * COLUMNS; i++)
		send(i < COLUMNS ? first[i] : others[i % COLUMNS]);
	set_wire(wires("enable"), 0, false);
}

static void darken(void)
{
	/* The steps for a meter may have left one active. */
	for (unsigned int i = 0; i < display.line_count; i++)
		set_line(&display.lines[i], false);
	send_word(ASLEEP);
}

static void show_patterns(void)
{
	static const u8 dash[COLUMNS] = { 8, 8, 8, 8, 8 }, corner[COLUMNS] = { 0x7f, 1, 1, 1, 1 };

	show(dash, dash);
	expect_dots("A line through every character", dash, dash);
	confirm(NULL, NULL,
		"Dark: check the supplies, that SEL and RST are high and BL low, and then step.");

	show(corner, dark);
	expect_dots("The order of the dots", corner, dark);
	confirm(NULL, wires("data").line,
		"It must feed the rightmost package, and the width and rows must match the chain.");

	if (wires("blank").count) {
		set_wire(wires("blank"), 0, true);
		expect_dots("BL is active", dark, dark);
		confirm(NULL, wires("blank").line, "It is open, or the pin is tied low.");
		set_wire(wires("blank"), 0, false);
	}

	if (wires("reset").count) {
		set_wire(wires("reset"), 0, true);
		set_wire(wires("reset"), 0, false);
		expect_dots("After a reset", dark, dark);
		confirm(NULL, wires("reset").line, "It is open, or the pin is tied high.");
	}
}

const struct protocol hcms29xx_protocol = { .darken = darken, .check = show_patterns };
