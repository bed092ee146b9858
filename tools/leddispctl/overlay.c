// SPDX-License-Identifier: GPL-2.0
/* leddispctl overlay: read the words that describe a display. */

#include <err.h>
#include <stdio.h>

#include "overlay.h"

#define OVER_PREFIX	"over-"
#define LABEL_CHARS	"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_"

/* Those of every family; the last two depend on the part. */
static void common_settings(const struct part *part, struct setting settings[4])
{
	u32 ambient_c = part_max_ambient_c(part);

	settings[0] = (struct setting){ "signal-delay-ns", 0, LEDDISP_SIGNAL_DELAY_MAX_NS };
	settings[1] = (struct setting){ "default-brightness", 0, part->binding->max_brightness };
	settings[2] = (struct setting){ ambient_c ? "max-ambient-celsius" : NULL, 0, ambient_c };
	settings[3] = (struct setting){ };
}

static void describe_settings(const struct setting *setting)
{
	for (; setting->name; setting++)
		printf("  %s=%u..%u\n", setting->name, setting->min, setting->max);
}

static void describe(const struct part *part)
{
	struct setting common[4];

	printf("%s takes these lines, each as [CONTROLLER.]NUMBER[:high|:low]:\n",
	       part->compatible);
	for (const struct signal *signal = part->binding->signals; signal->name; signal++)
		printf("  %-10s %s%s%u, active %s\n", signal->name, signal->min ? "" : "optional, ",
		       signal->max > max(signal->min, 1) ? "up to " : "", signal->max,
		       signal->active_low ? "low" : "high");
	if (part->series->family == NUMERIC)
		puts("  over-range=PART, with over-plus, over-minus, over-one and over-dp");

	puts("and these settings:");
	puts("  width, rows, label, text, controller (default gpio), supply, retain=1");
	if (part_shows_text(part))
		puts("  charset=utf-8|hd44780");
	if (part_shows_pictures(part))
		puts("  scroll-mode=cell|dot");
	common_settings(part, common);
	describe_settings(common);
	describe_settings(part->binding->settings);
}

static u32 need_number(const char *name, const char *text, u32 least, u32 most)
{
	u32 number;

	if (!parse_number(text, "", &number) || number < least || number > most)
		errx(EXIT_USAGE, "%s: expected a number from %u to %u, not \"%s\"", name, least,
		     most, text);

	return number;
}

static const char *need_label(const char *name, const char *text)
{
	if (!*text || isdigit((u8)*text) || text[strspn(text, LABEL_CHARS)])
		errx(EXIT_USAGE, "%s: \"%s\" is not a device-tree label", name, text);

	return text;
}

static const char *need_choice(const char *name, const char *text, const char *a, const char *b)
{
	if (strcmp(text, a) && strcmp(text, b))
		errx(EXIT_USAGE, "%s: expected %s or %s, not \"%s\"", name, a, b, text);

	return text;
}

static void add_line(struct overlay *overlay, const struct signal *signal, char *text)
{
	struct overlay_line *line = &overlay->lines[overlay->line_count];
	char *number = strchr(text, '.'), *level = strchr(text, ':');

	if (overlay_count(overlay, signal) == signal->max)
		errx(EXIT_USAGE, "%s: expected at most %u", signal->name, signal->max);

	*line = (struct overlay_line){ .signal = signal, .active_low = signal->active_low };
	if (level) {
		*level++ = '\0';
		line->active_low = !strcmp(level, "low");
		if (!line->active_low && strcmp(level, "high"))
			errx(EXIT_USAGE, "%s: expected :high or :low, not :%s", signal->name,
			     level);
	}
	if (number) {
		*number++ = '\0';
		line->controller = need_label(signal->name, text);
	}
	line->offset = need_number(signal->name, number ?: text, 0, UINT16_MAX);
	overlay->line_count++;
}

static bool take_lines(struct overlay *overlay, const struct part *part, const char *name,
		       char *value)
{
	for (const struct signal *signal = part->binding->signals; signal->name; signal++) {
		if (strcmp(name, signal->name))
			continue;
		while (value)
			add_line(overlay, signal, strsep(&value, ","));
		return true;
	}

	return false;
}

static bool take_setting(struct overlay *overlay, const struct setting *setting, const char *name,
			 const char *value)
{
	while (setting->name && strcmp(name, setting->name))
		setting++;

	if (setting->name)
		overlay->numbers[overlay->number_count++] = (struct overlay_number){
			setting->name, need_number(name, value, setting->min, setting->max)
		};

	return setting->name;
}

static void take(struct overlay *overlay, const char *name, char *value)
{
	struct setting common[4];

	common_settings(&overlay->part, common);

	if (!strcmp(name, "width"))
		overlay->width = need_number(name, value, 1, LEDDISP_MAX_CELLS);
	else if (!strcmp(name, "rows"))
		overlay->rows = need_number(name, value, 1, LEDDISP_MAX_ROWS);
	else if (!strcmp(name, "label"))
		overlay->label = value;
	else if (!strcmp(name, "text"))
		overlay->text = value;
	else if (!strcmp(name, "charset") && part_shows_text(&overlay->part))
		overlay->charset = need_choice(name, value, "utf-8", "hd44780");
	else if (!strcmp(name, "scroll-mode") && part_shows_pictures(&overlay->part))
		overlay->scroll_mode = need_choice(name, value, "cell", "dot");
	else if (!strcmp(name, "controller"))
		overlay->controller = need_label(name, value);
	else if (!strcmp(name, "supply"))
		overlay->supply = need_label(name, value);
	else if (!strcmp(name, "retain"))
		overlay->retain = need_number(name, value, 0, 1);
	else if (!(overlay->over_range.series && !strncmp(name, OVER_PREFIX, strlen(OVER_PREFIX)) &&
		   take_lines(overlay, &overlay->over_range, name + strlen(OVER_PREFIX), value)) &&
		 !take_lines(overlay, &overlay->part, name, value) &&
		 !take_setting(overlay, common, name, value) &&
		 !take_setting(overlay, overlay->part.binding->settings, name, value))
		errx(EXIT_USAGE, "no such thing as %s here; see leddispctl overlay %s", name,
		     overlay->part.compatible);
}

static void find_part(const char *name, struct part *part, bool over_range)
{
	if (!part_find(name, part))
		errx(EXIT_USAGE, "no part \"%s\"; leddispctl overlay lists them", name);
	if (over_range && part->series->family != OVER_RANGE)
		errx(EXIT_USAGE, "over-range: %s is not such a part", name);
	if (!over_range && part->series->family == OVER_RANGE)
		errx(EXIT_USAGE, "%s goes with a numeric part, as over-range=%s", name, name);
}

int command_overlay(const struct options *options, int count, char **words)
{
	static struct overlay overlay = { .controller = "gpio" };

	for (unsigned int i = 0; !count && part_by_number(i, &overlay.part); i++)
		puts(overlay.part.compatible);
	if (!count)
		return EXIT_SUCCESS;

	find_part(words[0], &overlay.part, false);
	if (count == 1) {
		describe(&overlay.part);
		return EXIT_SUCCESS;
	}

	/* Each word becomes its name, with the value just after it. */
	for (int i = 1; i < count; i++) {
		char *value = strchr(words[i], '=');

		if (!value)
			errx(EXIT_USAGE, "expected NAME=VALUE, not \"%s\"", words[i]);
		*value++ = '\0';

		for (int earlier = 1; earlier < i; earlier++)
			if (!strcmp(words[earlier], words[i]))
				errx(EXIT_USAGE, "%s is given twice", words[i]);
		if (!strcmp(words[i], "over-range"))
			find_part(value, &overlay.over_range, true);
	}

	for (int i = 1; i < count; i++)
		if (strcmp(words[i], "over-range"))
			take(&overlay, words[i], words[i] + strlen(words[i]) + 1);

	overlay_check(&overlay);
	overlay_print(&overlay);

	return EXIT_SUCCESS;
}
