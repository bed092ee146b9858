// SPDX-License-Identifier: GPL-2.0
/*
 * usage: demo-board PART [NAME=VALUE...]
 *
 * Print the nodes of a simulated board that is wired as the words of "leddispctl overlay" say, and
 * of the display on it. Each line moves to the GPIO that the simulator has on its pin.
 */

#include <err.h>

#include "describe/pi.h"
#include "leddispctl/leddispctl.h"
#include "parts/names.h"
#include "scripts/vm/models.h"

#define BOARD			"board"
#define DEFAULT_LABEL		"demo"

/* These are the simulator's numbers, from sim/sim.h, sim/bus.h and sim/bus.c. */
#define FIRST_PACKAGE_PIN	32
#define DECODER_INPUTS_MAX	6

/* The simulator's pin for the first line of each signal. A NULL family is any that has a bus. */
static const struct {
	const char *family, *signal;
	u32 pin;
} first_pins[] = {
	{ "hcms2xxx", "clock", 1 }, { "hcms2xxx", "column", 2 }, { "hcms2xxx", "blank", 7 },

	{ "hcms29xx", "clock", 1 }, { "hcms29xx", "enable", 2 }, { "hcms29xx", "rs", 3 },
	{ "hcms29xx", "blank", 4 }, { "hcms29xx", "reset", 5 },

	{ "sda5708", "clock", 1 }, { "sda5708", "load", 2 }, { "sda5708", "reset", 3 },

	{ "digits", "dp", 4 }, { "digits", OVER_PREFIX "plus", 5 },
	{ "digits", OVER_PREFIX "minus", 6 }, { "digits", OVER_PREFIX "one", 7 },
	{ "digits", OVER_PREFIX "dp", 8 }, { "digits", "blank", 9 },

	{ NULL, "data", 0 }, { NULL, "address", 8 }, { NULL, "write", 13 }, { NULL, "read", 14 },
	{ NULL, "reset", 15 }, { NULL, "clear", 15 }, { NULL, "direction", 16 },
	{ NULL, "flash", 17 }, { NULL, "cursor-select", 17 }, { NULL, "enable", 18 },
	{ NULL, "select", 19 }, { NULL, "blank", 25 }, { NULL, "cursor-enable", 26 },
};

static const struct {
	const char *number, *model;
} models[] = {
#define PART(number, vendor, series, ...)	{ number, MODEL_##series },
#define OVER_RANGE_PART(number, vendor)
#include "chips/digits-parts.h"
#include "chips/dl1414-parts.h"
#include "chips/hcms29xx-parts.h"
#include "chips/hcms2xxx-parts.h"
#include "chips/hdsp21xx-parts.h"
#include "chips/mpd254x-parts.h"
#include "chips/sda5708-parts.h"
};

static const char *model_of(const struct part *part)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(models); i++)
		if (!strcmp(models[i].number, part_number(part)))
			return models[i].model;

	errx(EXIT_FAILURE, "the demo has no model of the %s", part_number(part));
}

static u32 first_pin(const struct display *display, const char *signal)
{
	const char *family = display->part->family->name;

	for (unsigned int i = 0; i < ARRAY_SIZE(first_pins); i++)
		if (!strcmp(first_pins[i].family ?: family, family) &&
		    !strcmp(first_pins[i].signal, signal))
			return first_pins[i].pin;

	errx(EXIT_FAILURE, "the demo has no pin for the signal %s", signal);
}

static bool lacks_lines(const struct display *display, const struct part *part)
{
	for_each_signal(signal, part)
		if (display_count(display, signal) < signal->min &&
		    !(display->spi.label && signal->spi_name))
			return true;

	return false;
}

/* Adds the lines that a Raspberry Pi's overlay has by default, for any number of packages. */
static void add_defaults(struct display *display)
{
	u32 width = display->width, rows = display->rows;
	const struct part *part = display->part;
	u32 cells = (width ?: part->width) * (rows ?: 1);
	const struct leddisp_signal *signal;

	/* The Pi has too few GPIOs for a large display, so it is asked for only one package's. */
	display_for_each_line(line, display)
		line->by_pin_name = false;
	display->width = 0;
	display->rows = 0;
	pi_add_defaults(display);
	display->width = width;
	display->rows = rows;

	signal = display_package_signal(display);
	if (signal && !display_is_listed(display, signal) && cells <= LEDDISP_MAX_CELLS)
		for (unsigned int i = 1; i < cells / part->width; i++)
			if (!display_line(display, signal, i))
				display_add_line(display, part, signal, i, 0)->chosen = true;

	/* On a controller of their own, these cannot collide with a line that a word gave. */
	display_for_each_line(line, display) {
		if (line->chosen) {
			line->controller = "defaults of the demo";
			line->offset = line - display->lines;
		}
	}
}

/* Returns which of the simulator's runs of a pin for each package a signal has, or -1. */
static int package_run(const struct display *display, const struct display_line *line)
{
	bool own_strobes = display_wired(display, "write") > 1;
	bool several = display_count(display, line->signal) > 1;

	if (line_has_signal(line, "latch") || (line_has_signal(line, "write") && several))
		return 0;
	if (line_has_signal(line, "blank") && several)
		return 1;
	if (line_has_signal(line, "point"))
		return 2;
	if (line_has_signal(line, "enable") && own_strobes && several)
		return 1;

	return line->signal == display_package_signal(display) && line_has_signal(line, "enable") ?
	       0 : -1;
}

/* The simulated board has no inverters or switches, so each line gets the level of its pin. */
static void move_to_board(const struct display *display, struct display_line *line)
{
	const char *prefix = line->part == display->part ? "" : OVER_PREFIX;
	bool active_low = (line->signal->flags & (LEDDISP_LOW | LEDDISP_SWITCH)) == LEDDISP_LOW;
	int run = package_run(display, line);
	u32 pin;

	if (line->signal == &pi_spare_cs)
		return;

	pin = run >= 0 ? FIRST_PACKAGE_PIN + run * display_packages(display) :
			 first_pin(display, text_format("%s%s", prefix, line->signal->name));
	*line = (struct display_line){
		line->part, line->signal, line->index, BOARD, line->is_pwm ? 0 : pin + line->index,
		.is_pwm = line->is_pwm, .active_low = active_low,
	};
}

static void print_flag(const char *name, bool present)
{
	if (present)
		printf("\t\t%s;\n", name);
}

/* Returns the mask of the pins that a board with fewer lines than the part has inputs must tie. */
static u32 tied_pins(const struct display *display, const char *name)
{
	unsigned int inputs = part_signal(display->part, name)->max;

	return (BIT(inputs) - BIT(display_wired(display, name))) << first_pin(display, name);
}

static void print_bus(const struct display *display)
{
	unsigned int enables = display_wired(display, "enable");
	bool own_strobes = display_wired(display, "write") > 1;

	if (display_wired(display, "select") > DECODER_INPUTS_MAX)
		display_refuse(display, "select", "the demo's decoder has %d inputs; give no more",
			       DECODER_INPUTS_MAX);

	printf("\t\tdecoder-codes = <");
	for (unsigned int i = 0; i < display_packages(display); i++)
		printf(" %u", display_select_code(display, i));
	printf(">;\n\t\ttied-high-pins = <%u>;\n\t\ttied-low-pins = <%u>;\n",
	       tied_pins(display, "address"), tied_pins(display, "data"));

	print_flag("decoder", display_wired(display, "select"));
	print_flag("always-enabled", !enables);
	print_flag("own-strobes", own_strobes);
	print_flag("own-enables", own_strobes && enables > 1);
	print_flag("shared-enable", own_strobes && enables == 1);
	print_flag("transceiver", display_wired(display, "direction"));
	print_flag("power-on-reset", !display_wired(display, "reset"));
	print_flag("clear", display_wired(display, "clear"));
	print_flag("cursor-select", display_wired(display, "cursor-select"));
	print_flag("cursor-enable", display_wired(display, "cursor-enable"));
}

static void print_board(const struct display *display)
{
	printf("\t" BOARD ": sim-leddisp0 {\n\t\tcompatible = \"leddisp-sim\";\n");
	printf("\t\tgpio-controller;\n\t\t#gpio-cells = <2>;\n");
	printf("\t\tpart = \"%s\";\n\t\tchars = <%u>;\n\t\trows = <%u>;\n", model_of(display->part),
	       display->width, display->rows);
	for (unsigned int i = 0; i < display->number_count; i++)
		if (strstr(display->numbers[i].setting.name, "-microvolt"))
			printf("\t\t%s = <%u>;\n", display->numbers[i].setting.name,
			       display->numbers[i].value);
	print_flag("over-range", display->over_range);
	if (part_signal(display->part, "write"))
		print_bus(display);
	if (display_pwm(display))
		printf("\t\t#pwm-cells = <3>;\n\t\tpwm-pin = <%u>;\n", first_pin(display, "blank"));
	puts("\t};");
}

/* These two print a simulated stand-in for what the words named, and make the display use it. */
static void print_spi_controller(struct display *display)
{
	display->spi.label = "spi";
	display->spi.pi = false;
	display->spi.reg = 0;
	puts("\tspi: spi-leddisp0 {\n\t\tcompatible = \"leddisp-sim-spi\";");
	puts("\t\tboard = <&" BOARD ">;");
	for_each_signal(signal, display->part)
		if (signal_is_chip_select(signal))
			printf("\t\tcs-gpios = <&" BOARD " %u %lu>;\n",
			       first_pin(display, signal->name), TREE_ACTIVE_LOW);
	puts("\t};");
}

static void print_supply(struct display *display)
{
	display->supply = "supply";
	puts("\tsupply: supply {\n\t\tcompatible = \"regulator-fixed\";");
	puts("\t\tregulator-name = \"supply\";\n\t};");
}

int main(int argc, char **argv)
{
	static struct display display;

	if (argc < 2)
		errx(EXIT_USAGE, "usage: demo-board PART [NAME=VALUE...]");

	/* Its messages are about the variable that "make demo" was given. */
	program_invocation_short_name = "leddisp: PART";
	words_read(&display, name_join(argc - 1, argv + 1), argv + 1);
	if (lacks_lines(&display, display.part) ||
	    (display.over_range && lacks_lines(&display, display.over_range)))
		add_defaults(&display);
	display_check(&display);

	display.label = display.label ?: DEFAULT_LABEL;
	display_for_each_line(line, &display)
		move_to_board(&display, line);

	puts("/ {");
	print_board(&display);
	if (display.spi.label)
		print_spi_controller(&display);
	if (display.supply)
		print_supply(&display);
	puts("};");
	overlay_print(&display);

	return EXIT_SUCCESS;
}
