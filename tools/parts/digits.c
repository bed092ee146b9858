// SPDX-License-Identifier: GPL-2.0
/* Banks of latched numeric or hexadecimal digits, and the over-range parts beside them. */

#include <err.h>

#include "chips/digits.h"
#include "describe/describe.h"
#include "pi-rows.h"

#define MOST_UNBUFFERED_DIGITS	2
#define INPUT_UA		1600
/* From 5 V this gives a TIL311's point, which drops 1.5 V, the 5 mA that its datasheet advises. */
#define POINT_OHMS		680

static const struct pin pins_numeric[] = {
	[1] = BIT_OF("INPUT 2", "data", 1),
	[2] = BIT_OF("INPUT 4", "data", 2),
	[3] = BIT_OF("INPUT 8", "data", 3),
	[4] = LOW("POINT", "dp"),
	[5] = LOW("LATCH", "latch"),
	[6] = { "GND", PIN_GROUND },
	[7] = { "V_CC", PIN_SUPPLY },
	[8] = BIT_OF("INPUT 1", "data", 0),
};

static const struct pin pins_hexadecimal[] = {
	[1] = BIT_OF("INPUT 2", "data", 1),
	[2] = BIT_OF("INPUT 4", "data", 2),
	[3] = BIT_OF("INPUT 8", "data", 3),
	[4] = HIGH("BLANKING", "blank"),
	[5] = LOW("LATCH", "latch"),
	[6] = { "GND", PIN_GROUND },
	[7] = { "V_CC", PIN_SUPPLY },
	[8] = BIT_OF("INPUT 1", "data", 0),
};

/* Each point is the cathode of a bare LED, and is driven through a transistor. */
static const struct pin pins_til311[] = {
	[1] = { "LED SUPPLY", PIN_SUPPLY },
	[2] = BIT_OF("INPUT B", "data", 1),
	[3] = BIT_OF("INPUT A", "data", 0),
	[4] = { "LEFT POINT", PIN_OPEN },
	[5] = LOW("STROBE", "latch"),
	[7] = { "GND", PIN_GROUND },
	[8] = HIGH("BLANKING", "blank"),
	[10] = HIGH("RIGHT POINT", "point"),
	[12] = BIT_OF("INPUT D", "data", 3),
	[13] = BIT_OF("INPUT C", "data", 2),
	[14] = { "V_CC", PIN_SUPPLY },
};

/* These inputs are the cathodes of bare LEDs, so each is driven through a transistor. */
static const struct pin pins_over_range[] = {
	[1] = HIGH("PLUS", "plus"),
	[2] = HIGH("ONE", "one"),
	[3] = HIGH("ONE", "one"),
	[4] = HIGH("POINT", "dp"),
	[5] = { "NC", PIN_OPEN },
	[6] = { "NC", PIN_OPEN },
	[7] = { "V_CC", PIN_SUPPLY },
	[8] = HIGH("MINUS", "minus"),
};

#define NUMERIC			PINS(pins_numeric), .features = DIGITS_NUMERIC, .supply_ma = 175
#define HEXADECIMAL(more)	.kind = LEDDISP_HEX, .features = DIGITS_HEXADECIMAL | (more)
#define SERIES_point_right	NUMERIC, .kind = LEDDISP_POINT_RIGHT
#define SERIES_point_left	NUMERIC, .kind = LEDDISP_POINT_LEFT
#define SERIES_hexadecimal	HEXADECIMAL(0), PINS(pins_hexadecimal), .supply_ma = 175
#define SERIES_til311		HEXADECIMAL(DIGITS_BARE_POINTS), PINS(pins_til311), \
				.upright = true, .supply_ma = 180

static struct part parts[] = {
#define PART(number, vendor, series) \
	{ vendor "," number, SERIES_##series, .width = 1, \
	  .max_brightness = DIGITS_MAX_BRIGHTNESS },
#define OVER_RANGE_PART(...)
#include "chips/digits-parts.h"
	{ }
};

static struct part over_range_parts[] = {
#undef PART
#undef OVER_RANGE_PART
#define PART(...)
#define OVER_RANGE_PART(number, vendor) \
	{ vendor "," number, PINS(pins_over_range), .width = 1, .supply_ma = 90 },
#include "chips/digits-parts.h"
	{ }
};

static const struct pi_parameter pi_parameters[] = {
#include "pins/digits.h"
	{ }
};

static const struct pi_parameter over_range_pi_parameters[] = {
#include "pins/over-range.h"
	{ }
};

static const u8 pi_latch_gpios[] = { [1] = DIGITS_LATCH_GPIOS };

static const struct input_circuit circuits[] = {
	{ "blank", "5082", .load_ua = 1000, .needs_5v = true },
	{ "blank", "", .load_ua = INPUT_UA },
	{ "data", "", .load_ua = INPUT_UA },
	{ "dp", "", .load_ua = INPUT_UA },
	{ }
};

static const struct marking markings[] = { { "5082-73", MARK_DOT_ON_BACK }, { } };

/* A pin of an over-range part leads to one LED, or to parallel strings of two LEDs each. */
enum leds { ONE_LED, THREE_STRINGS, TWO_STRINGS, KINDS_OF_LEDS };

static const enum leds leds_at_pin[] = {
	[1] = TWO_STRINGS, [2] = THREE_STRINGS, [3] = ONE_LED, [4] = ONE_LED, [8] = TWO_STRINGS,
};

#define PLACES_INFERRED	"The values are the datasheet's; which pin takes which is inferred " \
			"from the 5082-7304's circuit."
#define UNDER_THE_LIMIT	"The datasheet has 30 Ω and 43 Ω, which can exceed the LEDs' limit of 10 mA."

/* The series resistors for a 5 V supply. @ohms are R1, R2 and R3 in the HDSP parts' datasheet. */
static const struct resistors {
	const char *number;
	unsigned int ohms[KINDS_OF_LEDS];
	const char *remark;
} resistors[] = {
	{ "5082-7304", { 560, 100, 150 }, "The values are the datasheet's." },
	{ "5082-7358", { 560, 100, 150 },
	  "The values are inferred from the 5082-7304, whose LEDs have the same ratings." },
	{ "hdsp-0763", { 1300, 200, 300 },
	  PLACES_INFERRED " These are for low power; digits.rst has brighter ones." },
	{ "hdsp-0863", { 360, 36, 56 }, PLACES_INFERRED },
	{ "hdsp-0963", { 360, 47, 68 }, PLACES_INFERRED " " UNDER_THE_LIMIT },
	{ "hdsp-0783", { 1300, 200, 300 }, "The values are inferred from the HDSP-0763." },
	{ "hdsp-0883", { 360, 36, 56 }, "The values are inferred from the HDSP-0863." },
	{ "hdsp-0983", { 360, 47, 68 },
	  "The values are inferred: they keep an HDSP-0963 under its limit of 10 mA." },
};

static const struct resistors *resistors_for(const struct part *part)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(resistors); i++)
		if (!strcmp(resistors[i].number, part_number(part)))
			return &resistors[i];

	errx(EXIT_FAILURE, "the resistors of the %s are not known; see its datasheet",
	     part_number(part));
}

static unsigned int over_range_ohms(const struct part *part, unsigned int pin)
{
	return resistors_for(part)->ohms[leds_at_pin[pin]];
}

static unsigned int point_ohms(const struct part *part, unsigned int pin)
{
	return strcmp(part->pins[pin].signal, "point") ? 0 : POINT_OHMS;
}

/* A GPIO must not sink an LED's current itself, since the LED would pull it up towards 5 V. */
static struct ladder led_switch(const struct display *display, const struct display_line *line)
{
	if (line_has_signal(line, "point") && line->active_low)
		return (struct ladder){
			.words = "only through a 74HCT buffer", .active_low = true,
		};

	return (struct ladder){
		"Switch for bare LEDs",
		{ { SYMBOL_RESISTOR, "4.7 kΩ" },
		  { SYMBOL_NPN, "NPN", RAIL_GROUND, { "B", "C", "E" } } },
		"only through an NPN",
	};
}

static void check(const struct display *display)
{
	unsigned int blanks = display_wired(display, "blank");
	unsigned int points = display_wired(display, "point");

	if (points && points != display_wired(display, "latch"))
		display_refuse(display, "point",
			       "the lines do not match the digits; give one for each digit");
	if (blanks > 1 && blanks != display_wired(display, "latch"))
		display_refuse(display, "blank",
			       "the lines do not match the digits; give one, or one for each digit");
	if (display->part->kind == LEDDISP_HEX && !blanks &&
	    display_number(display, "default-brightness", UINT32_MAX) != UINT32_MAX)
		display_refuse(display, "default-brightness",
			       "these digits cannot dim without blank; add a blanking line");
	if (display->part->kind == LEDDISP_HEX && !blanks &&
	    display_number(display, leddisp_timeout.name, UINT32_MAX) != UINT32_MAX)
		display_refuse(display, leddisp_timeout.name,
			       "these digits cannot go dark without blank; add a blanking line");
}

static void cautions(const struct display *display, struct notes *notes)
{
	if (display_packages(display) > MOST_UNBUFFERED_DIGITS)
		notes_add(notes, "Buffer the shared lines: each digit's input takes 1.6 mA.");
	if (display->part->kind == LEDDISP_HEX && !display_wired(display, "blank"))
		notes_add(notes, "These digits dim, blink and go dark only with a %s",
			  "blanking line, such as blank1=20.");
	if (display_wired(display, "point"))
		notes_add(notes, "Each point is a bare LED, which burns without its resistor.");
	display_for_each_line(line, display)
		if (line_has_signal(line, "point") && !line->active_low) {
			notes_add(notes, "An NPN's emitter goes to ground, and its base %s",
				  "through 4.7 kΩ to the GPIO.");
			break;
		}
	if (!display->over_range)
		return;

	notes_add(notes, "The over-range part is bare LEDs, which burn without resistors. %s %s %s",
		  "Each pin goes through its own, of the value shown, to an NPN's collector;",
		  "pins 2 and 3 share one NPN, and must not be swapped.",
		  "The emitter goes to ground, and the base through 4.7 kΩ to the GPIO.");
	notes_add(notes, "Those resistors are for 5 V. %s",
		  resistors_for(display->over_range)->remark);
}

static struct family digits = {
	FAMILY(digits),
	.pi_latch_gpios = pi_latch_gpios,
	.check = check,
	.cautions = cautions,
	.line_switch = led_switch,
	.pin_ohms = point_ohms,
	.markings = markings,
};

static struct family over_range = {
	.name = "digits",
	.module = "leddisp-digits",
	.caps = FAMILY_OVER_RANGE,
	.parts = over_range_parts,
	.signals = over_range_signals,
	.pi_parameters = over_range_pi_parameters,
	.line_switch = led_switch,
	.pin_ohms = over_range_ohms,
	.markings = markings,
};

REGISTER_FAMILY(digits, 60)
REGISTER_FAMILY(over_range, 61)
