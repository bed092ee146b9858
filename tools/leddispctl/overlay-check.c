// SPDX-License-Identifier: GPL-2.0
/* Refuse now what the driver would refuse after a reboot. */

#include <err.h>

#include "overlay.h"
#include "text/message.h"

unsigned int overlay_count(const struct overlay *overlay, const struct signal *signal)
{
	unsigned int count = 0;

	for (unsigned int i = 0; i < overlay->line_count; i++)
		count += overlay->lines[i].signal == signal;

	return count;
}

u32 overlay_number(const struct overlay *overlay, const char *name, u32 fallback)
{
	for (unsigned int i = 0; i < overlay->number_count; i++)
		if (!strcmp(overlay->numbers[i].name, name))
			return overlay->numbers[i].value;

	return fallback;
}

static unsigned int wired(const struct overlay *overlay, const char *name)
{
	const struct signal *signal = overlay->part.binding->signals;

	while (signal->name && strcmp(signal->name, name))
		signal++;

	return overlay_count(overlay, signal);
}

static void check_counts(const struct overlay *overlay, const struct part *part, const char *prefix)
{
	for (const struct signal *signal = part->binding->signals; signal->name; signal++)
		if (overlay_count(overlay, signal) < signal->min)
			errx(EXIT_USAGE, "%s%s: expected %u line%s", prefix, signal->name,
			     signal->min, signal->min > 1 ? "s" : "");
}

static void check_pins(struct overlay *overlay)
{
	for (unsigned int i = 0; i < overlay->line_count; i++) {
		struct overlay_line *a = &overlay->lines[i];

		a->controller = a->controller ?: overlay->controller;

		for (const struct overlay_line *b = overlay->lines; b < a; b++)
			if (a->offset == b->offset && !strcmp(a->controller, b->controller))
				errx(EXIT_USAGE, "pin %u of %s is used twice, for %s and for %s",
				     a->offset, a->controller, b->signal->name, a->signal->name);
	}
}

/* Latches and enables say how big a display is, if its width was not given. */
static void settle_size(struct overlay *overlay)
{
	const struct series *series = overlay->part.series;
	unsigned int packages = wired(overlay, "latch");

	if (!wired(overlay, "select") && wired(overlay, "write"))
		packages = wired(overlay, "enable") ?: 1;

	overlay->rows = overlay->rows ?: series->rows ?: 1;
	overlay->width = overlay->width ?: series->width * max(packages / overlay->rows, 1);

	if (overlay->width % series->width)
		errx(EXIT_USAGE, "width: expected a multiple of %u", series->width);
	if (overlay->width * overlay->rows > LEDDISP_MAX_CELLS)
		errx(EXIT_USAGE, "width: a display has at most %d cells", LEDDISP_MAX_CELLS);
	if (packages && packages * series->width != overlay->width * overlay->rows)
		errx(EXIT_USAGE, "%s: expected one line for each of %u packages",
		     wired(overlay, "latch") ? "latch" : "enable",
		     overlay->width * overlay->rows / series->width);
}

static void check_bus(const struct overlay *overlay)
{
	unsigned int packages = overlay->width * overlay->rows / overlay->part.series->width;
	unsigned int selects = wired(overlay, "select");

	if (selects && BIT(selects) < packages)
		errx(EXIT_USAGE, "select: too few lines for %u packages", packages);
	if (selects && wired(overlay, "enable") > 1)
		errx(EXIT_USAGE, "enable: expected at most one with a decoder");
	if (overlay->part.series->family == HDSP21XX && wired(overlay, "read") &&
	    !wired(overlay, "enable"))
		errx(EXIT_USAGE, "enable: this part cannot be read without it");
}

static void check_scan(const struct overlay *overlay)
{
	u32 delay_ns = overlay_number(overlay, "signal-delay-ns", 0);
	u32 most_hz = hcms2xxx_fastest_refresh_hz(overlay->part.series->power, delay_ns,
						  overlay->width * overlay->rows);

	if (overlay_number(overlay, "refresh-rate-hz", HCMS2XXX_DEFAULT_REFRESH_HZ) > most_hz)
		errx(EXIT_USAGE, "refresh-rate-hz: this chain and delay allow at most %u", most_hz);
}

/* The driver's own code judges the text. */
static void check_text(const struct overlay *overlay)
{
	static struct leddisp_cell text[LEDDISP_MAX_ROWS * LEDDISP_ROW_MAX];
	static struct leddisp_cell digits[LEDDISP_MAX_CELLS + 1];
	const struct series *series = overlay->part.series;
	struct leddisp_traits traits = {
		.width = overlay->width,
		.rows = overlay->rows,
		.points = wired(overlay, "dp"),
		.over_range = overlay->over_range.series,
	};
	struct leddisp_screen screen;

	if (series->family == HEXADECIMAL)
		traits.kind = LEDDISP_HEX;
	else if (series->family == NUMERIC)
		traits.kind = series->point_left ? LEDDISP_POINT_LEFT : LEDDISP_POINT_RIGHT;

	leddisp_screen_init(&screen, &traits, text, digits);
	if (leddisp_message_set(&screen, overlay->text, strlen(overlay->text)) ||
	    leddisp_screen_commit(&screen))
		errx(EXIT_USAGE, "text: this display cannot show \"%s\"", overlay->text);
}

static void check_digits(const struct overlay *overlay)
{
	unsigned int blanks = wired(overlay, "blank");

	if (blanks > 1 && blanks != wired(overlay, "latch"))
		errx(EXIT_USAGE, "blank: expected one line, or one for each digit");
	if (!blanks && overlay_number(overlay, "default-brightness", UINT32_MAX) != UINT32_MAX)
		errx(EXIT_USAGE, "default-brightness: these digits cannot dim without blank");
}

void overlay_check(struct overlay *overlay)
{
	enum family family = overlay->part.series->family;

	check_counts(overlay, &overlay->part, "");
	check_pins(overlay);
	settle_size(overlay);
	check_bus(overlay);

	if (overlay->over_range.series) {
		if (family != NUMERIC || overlay->rows > 1)
			errx(EXIT_USAGE, "over-range: only for one row of numeric digits");
		check_counts(overlay, &overlay->over_range, "over-");
	}

	if (overlay_number(overlay, "rotation", 0) % 180)
		errx(EXIT_USAGE, "rotation: expected 0 or 180");
	if (family == HCMS2XXX)
		check_scan(overlay);
	if (family == HEXADECIMAL)
		check_digits(overlay);
	if (overlay->text)
		check_text(overlay);
}
