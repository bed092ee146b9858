// SPDX-License-Identifier: GPL-2.0
/*
 * Patterns for the HCMS-2xxx. The columns may be miswired to be on when they
 * should be off, so the register is emptied after every pulse as well.
 */

#include <stdio.h>
#include <unistd.h>

#include "wirecheck.h"

#define COLUMNS		LEDDISP_GLYPH_WIDTH
#define ALL_COLUMNS	GENMASK(COLUMNS - 1, 0)
#define PULSE_US	400
#define OFF_NS		5000
#define PPM		1000000

static const u8 dark[COLUMNS];

/* What is being shown */
static struct {
	const u8 *first, *others;
	unsigned int powered;
	bool blanked;
} pattern;

static void shift(u8 first, u8 others)
{
	struct wires data = wires("data"), clock = wires("clock");

	for (unsigned int i = display.width * display.rows; i--;) {
		for (u8 row = BIT(LEDDISP_GLYPH_HEIGHT - 1); row; row >>= 1) {
			set_wire(data, 0, (i ? others : first) & row);
			set_wire(clock, 0, true);
			set_wire(clock, 0, false);
		}
	}
}

static void switch_off(void)
{
	set_wire(wires("blank"), 0, true);
	set_wires(wires("column"), 0);
	spin_ns(OFF_NS + display.delay_ns);
}

static void darken(void)
{
	switch_off();
	shift(0, 0);
}

/* The share of the time, in millionths, for which every dot may be lit */
u32 hcms2xxx_safe_ppm(void)
{
	u32 ppm = hcms2xxx_full_load_ppm(display.part.series->power, display.column_uv,
					 display.ambient_c) / 100 * HCMS2XXX_PLANNED_PERCENT;

	return min(ppm, PPM / COLUMNS);
}

/* Stay dark for as long as every dot having been lit since @start would need. */
static void rest(long long start)
{
	start += (now_ns() - start) * PPM / hcms2xxx_safe_ppm();
	while (now_ns() < start)
		usleep(max(start - now_ns(), 0) / 1000 + 1);
}

static void scan(void)
{
	for (unsigned int x = 0; x < COLUMNS; x++) {
		long long start = now_ns();

		shift(pattern.first[x], pattern.others[x]);
		set_wire(wires("column"), x, pattern.powered & BIT(x));
		set_wire(wires("blank"), 0, pattern.blanked);
		usleep(PULSE_US);
		darken();
		rest(start);
	}
}

static void show(const u8 *first, const u8 *others, unsigned int powered, bool blanked)
{
	pattern.first = first;
	pattern.others = others;
	pattern.powered = powered;
	pattern.blanked = blanked;
}

static void show_patterns(void)
{
	static const u8 top[COLUMNS] = { 1, 1, 1, 1, 1 }, corner[COLUMNS] = { 0x7f, 1, 1, 1, 1 };

	show(top, top, 0, false);
	expect_dots("No column is switched on", dark, dark);
	confirm(scan, NULL,
		"Each column with a lit dot has its line inverted, or its switch stuck on.");

	show(dark, dark, ALL_COLUMNS, false);
	expect_dots("No dot is loaded", dark, dark);
	confirm(scan, wires("data").line,
		"All lit: it is inverted. Some lit: CLOCK is open, or the two are swapped.");

	for (unsigned int x = 0; x < COLUMNS; x++) {
		u8 bar[COLUMNS] = { };
		char what[16];

		bar[x] = GENMASK(LEDDISP_GLYPH_HEIGHT - 1, 0);
		sprintf(what, "Column %u", x + 1);
		show(bar, bar, BIT(x), false);
		expect_dots(what, bar, bar);
		confirm(scan, wires("column").line + x, x ?
			"Another column lit: the two are swapped. None: it is open." :
			"Another column lit: the two are swapped. None: it, V_B or a supply is at fault.");
	}

	show(corner, dark, ALL_COLUMNS, false);
	expect_dots("The order of the dots", corner, dark);
	confirm(scan, wires("data").line,
		"It must feed the leftmost package, and the width and rows must match the chain.");

	if (wires("blank").count) {
		show(top, top, ALL_COLUMNS, true);
		expect_dots("V_B is active", dark, dark);
		confirm(scan, wires("blank").line, "It is open, or the pin is tied high.");
	}
}

/* The register may hold anything if the wiring is wrong, so a column is never left on. */
static void hold(struct line *line)
{
	bool column = !strcmp(line->signal->name, "column");

	/* One slot of each scan */
	for (unsigned int x = 0; x < COLUMNS; x++) {
		long long start = now_ns();

		set_line(line, !column || !x);
		usleep(PULSE_US);
		set_line(line, !column);
		rest(start);
	}
}

const struct protocol hcms2xxx_protocol = { darken, show_patterns, hold };
