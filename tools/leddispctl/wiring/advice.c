// SPDX-License-Identifier: GPL-2.0
/* List the supplies that a display needs, and what to beware of in its wiring. */

#include "wiring.h"

/* The official power supplies leave this much for the header while the Pi is busy. */
#define HEADER_SPARE_MA		1000

/* Lists the supply of a part that needs only 5 V, and returns its current in mA. */
static unsigned int single_supply(const struct display *display, struct notes *notes)
{
	unsigned int ma = display->part->supply_ma * display_packages(display) +
			  (display->over_range ? display->over_range->supply_ma : 0);

	notes_add(notes, "5 V: peaks of up to %u mA.", ma);

	return ma;
}

/* Decides where the LEDs' current comes from, and lists the supplies. */
void wiring_supply(struct wiring *wiring)
{
	struct notes *notes = &wiring->sections[SUPPLIES];
	const struct display *display = wiring->display;

	wiring->supply_uv = min(display_number(display, "led-microvolt", UINT32_MAX), HEADER_5V_UV);
	wiring->supply_ma = (display->part->family->supplies ?: single_supply)(display, notes);

	if (wiring->supply_uv < HEADER_5V_UV) {
		wiring->own_rail = RAIL_LEDS;
	} else if (wiring->supply_ma > HEADER_SPARE_MA) {
		wiring->own_rail = RAIL_5V;
		notes_add(notes, "That is too much for the header's 5 V. %s",
			  "Use a supply that comes on with the Pi, and join only the grounds.");
	}

	if (wiring->own_rail)
		notes_add(notes, "Run thick wires from both of the supply's terminals %s %u %s",
			  "straight to the packages. Join header pin", HEADER_GROUND,
			  "to the ground there, so that the LEDs' current never passes the Pi.");
}

static void note_pin_1(const struct part *part, struct notes *notes)
{
	const char *mark = pin_1_mark_words(part);

	if (part->unnumbered) {
		notes_add(notes, "Take the pins' numbers from the datasheet.");
		return;
	}

	notes_add(notes, "Find the mark of pin 1 on the part itself before you power it.%s",
		  mark ? text_format(" It is %s.", mark) : "");
	for_each_pin(pin, part) {
		if (!pin->name)
			continue;
		if (pin > part->pins + 1)
			notes_add(notes, "The first pin that is fitted is number %td.",
				  pin - part->pins);
		break;
	}
}

void wiring_advise(struct wiring *wiring)
{
	struct notes *notes = &wiring->sections[CAUTIONS];
	const struct display *display = wiring->display;
	const struct family *family = display->part->family;

	if (display_packages(display) > 1)
		notes_add(notes, "The parts count from the left, and from the top row. %s",
			  "A connection that names none of them is for all.");
	note_pin_1(display->part, notes);

	if (family->cautions)
		family->cautions(display, notes);
	pull_note_limits(wiring, notes);
	if (display->spi.pi)
		notes_add(notes, "On a Pi 3 or 4, SPI slows down whenever the core does. %s %s",
			  "To stop that, set both core_freq and core_freq_min in config.txt:",
			  "to 250 on a Pi 3, or to 500 on a Pi 4.");

	notes_add(notes, "Put 10 to 100 nF across the supply at each package, and 10 µF nearby.");
	notes_add(notes, "Check the wiring with leddisp-wirecheck before you load the driver.");
	header_note_other_uses(display, notes);
}
