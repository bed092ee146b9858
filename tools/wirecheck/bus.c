// SPDX-License-Identifier: GPL-2.0
/* Read-back and patterns for the parts on an eight-bit bus. */

#include <stdio.h>
#include <unistd.h>

#include "wirecheck.h"

#define CLEAR		0x80
#define CLEAR_US	200
#define HOLD_US		20000

/* One data line changes it to q, r, t, x, `, P or 0, which are hard to confuse. */
#define BASE		'p'
#define ASCII_BITS	7

/**
 * struct map - a family's registers
 * @control: the control word's address
 * @dark: its value for dark
 * @dim: its value for a brightness that is safe with any dots
 * @characters: the address of the first character
 * @backwards: that is the rightmost
 * @cleared: what a clear leaves in a character
 */
struct map {
	u8 control, dark, dim, characters;
	bool backwards;
	u8 cleared;
};

static const struct map *map(void)
{
	static const struct map mpd = { 0x00, 0x00, 0x02, 0x04, true, 0x00 };
	static const struct map hdsp = { 0x10, 0x07, 0x03, 0x18, false, ' ' };

	return display.part.series->family == MPD254X ? &mpd : &hdsp;
}

static unsigned int chars(void)
{
	return display.part.series->width;
}

static unsigned int packages(void)
{
	return display.width * display.rows / chars();
}

static unsigned int enable_index(unsigned int package)
{
	return wires("select").count ? 0 : package;
}

/* Returns what is on the data lines during the strobe. */
static u8 cycle(unsigned int package, u8 address, const char *strobe)
{
	u8 value;

	set_wires(wires("select"), package);
	set_wires(wires("address"), address);
	set_wire(wires("enable"), enable_index(package), true);
	set_wire(wires(strobe), 0, true);
	value = wires("data").line->input ? get_wires(wires("data")) : 0;
	set_wire(wires(strobe), 0, false);
	set_wire(wires("enable"), enable_index(package), false);

	return value;
}

static void put(unsigned int package, u8 address, u8 value)
{
	set_wire(wires("direction"), 0, false);
	set_wires(wires("data"), value);
	cycle(package, address, "write");
}

static void turn_towards_host(void)
{
	release_wires(wires("data"));
	set_wire(wires("direction"), 0, true);
}

static u8 get(unsigned int package, u8 address)
{
	turn_towards_host();

	return cycle(package, address, "read");
}

static void clear(unsigned int package)
{
	put(package, map()->control, CLEAR | map()->dark);
	usleep(CLEAR_US);
	put(package, map()->control, map()->dark);
	usleep(CLEAR_US);
}

static void darken(void)
{
	/* The steps for a meter may have left one active. The strobes come first. */
	for (struct line *line = display.lines; line < display.lines + display.line_count; line++)
		set_line(line, false);
	usleep(CLEAR_US);

	for (unsigned int package = 0; package < packages(); package++)
		clear(package);
}

static void no_answer(unsigned int package)
{
	struct wires enable = wires("enable");

	printf("\nPackage %u does not answer.", package + 1);
	blame(enable.count ? enable.line + enable_index(package) : wires("read").line,
	      "Check also RD, WR, the supply, and on an MPD that CE1 is high and CE0 low.");
}

static void expect_bits(unsigned int package, u8 wrong, const char *fault)
{
	struct line *data = wires("data").line;

	if (wrong == UINT8_MAX)
		no_answer(package);

	for (; wrong & (wrong - 1); wrong &= wrong - 1)
		printf("\nCheck %s, which should reach %s.", data[ffs(wrong) - 1].gpio,
		       data[ffs(wrong) - 1].where);
	if (wrong)
		blame(data + ffs(wrong) - 1, fault);
}

static void read_back_addresses(unsigned int package)
{
	u8 first = map()->characters, seen[8], differences = 0;

	for (unsigned int i = 0; i < chars(); i++)
		put(package, first + i, i);
	for (unsigned int i = 0; i < chars(); i++) {
		seen[i] = get(package, first + i);
		differences |= seen[i] ^ seen[0];
	}

	/* Lines that nothing drives keep their last level. */
	if (!differences)
		no_answer(package);

	for (unsigned int i = 0; i < chars(); i++)
		if (seen[i] != i && seen[i] < chars())
			blame(wires("address").line + ffs(seen[i] ^ i) - 1,
			      "Two addresses reach one character, so it is open or stuck.");
}

static void read_back(unsigned int package)
{
	u8 first = map()->characters;

	for (unsigned int value = 0; value <= UINT8_MAX; value += UINT8_MAX) {
		put(package, first, value);
		expect_bits(package, get(package, first) ^ value, "It is stuck or inverted.");
	}

	for (u8 bit = 1; bit; bit <<= 1) {
		put(package, first, bit);
		expect_bits(package, get(package, first) ^ bit, "They are swapped or shorted.");
	}

	read_back_addresses(package);

	/* What is wrong both ways reads back right, unless it came from the part itself. */
	put(package, first, BASE);
	clear(package);
	if (get(package, first) == BASE)
		blame(wires("data").line + ASCII_BITS, "It is swapped with another data line.");
	expect_bits(package, get(package, first) ^ map()->cleared, "It is inverted or swapped.");
}

/* Each character is @base, plus its place in its package or its package's number. */
static void show(const char *what, char base, bool by_place, bool by_package)
{
	char text[2 * LEDDISP_MAX_CELLS], *end = text;

	for (unsigned int i = 0; i < packages() * chars(); i++) {
		unsigned int x = i % chars(), package = i / chars();

		if (i && i % display.width == 0)
			*end++ = '/';
		*end = base + (by_place ? x : by_package ? package % 26 : 0);
		put(package, map()->characters + (map()->backwards ? chars() - 1 - x : x), *end++);
		if (!x)
			put(package, map()->control, map()->dim);
	}
	*end = '\0';
	expect_text(what, text);
}

static void show_patterns(void)
{
	for (unsigned int package = 0; wires("read").count && package < packages(); package++)
		read_back(package);
	if (wires("read").count)
		puts("\nEvery package reads back. Some swaps only show, so here are patterns.");

	show("One letter everywhere", BASE, false, false);
	confirm(NULL, NULL,
		"q, r, t, x, `, P or 0: in that order, D0 to D6 is inverted or stuck.\n"
		"Dark: check the supply, CLK SEL, RST, WR, the enables, D0, D1, D7 and the top address lines.");

	for (unsigned int bit = 0; bit < ASCII_BITS; bit++) {
		show("One data line changed", BASE ^ BIT(bit), false, false);
		confirm(NULL, wires("data").line + bit,
			"p: it is open. q, r, t, x, `, P or 0: in that order, it is swapped with D0 to D6.");
	}

	show("The addresses", 'A', true, false);
	confirm(NULL, NULL,
		"ACBD: A0 and A1 are swapped. BADC or CDAB: A0 or A1 is inverted. Twins: one is open.");

	if (packages() > 1) {
		show("A letter for each package", 'A', false, true);
		confirm(NULL, NULL,
			"The enable or select lines of those out of order are swapped.");
	}
}

/* With RD or the direction active, the host must not be driving the data lines. */
static void hold(struct line *line)
{
	if (line == wires("read").line || line == wires("direction").line) {
		turn_towards_host();
	} else {
		set_wire(wires("direction"), 0, false);
		for (unsigned int bit = 0; bit < wires("data").count; bit++)
			set_wire(wires("data"), bit, line == wires("data").line + bit);
	}

	set_line(line, true);
	usleep(HOLD_US);
}

const struct protocol bus_protocol = { darken, show_patterns, hold };
