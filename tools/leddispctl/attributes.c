// SPDX-License-Identifier: GPL-2.0
/* leddispctl get and set */

#include <err.h>
#include <stdio.h>

#include "leddispctl.h"

static const char *const readable[] = {
	"model", "label", "num_chars", "num_rows", "brightness", "max_brightness", "blink",
	"lamp_test", "highlight", "scroll_step_ms", "scroll_mode", "charset", "cell_dots",
	"message",
};

static u32 max_brightness(const char *display)
{
	char value[VALUE_SIZE];

	if (!display_get(display, "max_brightness", value))
		errx(EXIT_FAILURE, "%s: this display cannot dim", display);

	return atoi(value);
}

static bool get(const struct options *options, const char *display, const char *attribute,
		char value[VALUE_SIZE])
{
	if (!display_get(display, attribute, value))
		return false;

	if (options->percent && !strcmp(attribute, "brightness")) {
		u32 most = max_brightness(display), brightness = atoi(value);

		sprintf(value, "%u%%", max((brightness * 100 + most / 2) / most, brightness > 0));
	}

	return true;
}

int command_get(const struct options *options, int count, char **words)
{
	const char *display = display_choose(options->display);
	char value[VALUE_SIZE];

	if (count) {
		if (!get(options, display, words[0], value))
			errx(EXIT_FAILURE, "%s: %s: %s", display, words[0], errno == ENOENT ?
			     "this display has no such attribute" : strerror(errno));
		puts(value);
		return EXIT_SUCCESS;
	}

	for (unsigned int i = 0; i < ARRAY_SIZE(readable); i++)
		if (get(options, display, readable[i], value))
			printf("%s=%s\n", readable[i], value);

	return EXIT_SUCCESS;
}

int command_set(const struct options *options, int count, char **words)
{
	const char *display = display_choose(options->display), *value = words[1];
	char steps[16];
	u32 percent;

	if (!strcmp(words[0], "brightness") && parse_number(value, "%", &percent) &&
	    percent <= 100) {
		/* The nearest step, but only 0 % is dark. */
		sprintf(steps, "%u", max((percent * max_brightness(display) + 50) / 100,
					 percent > 0));
		value = steps;
	}

	return display_set(display, words[0], value, strlen(value)) ? EXIT_SUCCESS : EXIT_FAILURE;
}
