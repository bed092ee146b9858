/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LEDDISPCTL_H
#define LEDDISPCTL_H

#include "describe/describe.h"

/* An option that was not given is NULL, and one that takes no argument is "" if it was given. */
struct options {
	const char *blink;
	const char *display;
	const char *duration;
	const char *invert;
	const char *json;
	const char *latest;
	const char *loop;
	const char *max_age;
	const char *percent;
	const char *rate;
	const char *row;
	const char *save;
	const char *svg;
	const char *wait;
};

/* A command gets the words after its name, and returns the exit status. */
typedef int command_t(const struct options *options, int count, char **words);

command_t command_list, command_show, command_clear, command_draw, command_get, command_set;
command_t command_alert, command_pages;
command_t command_add, command_remove, command_restore, command_overlay, command_wiring;

/* There is room for the signals, the numbers, and the few properties that every family has. */
#define PROPERTIES_MAX	(DISPLAY_SIGNALS_MAX + DISPLAY_NUMBERS_MAX + 16)

/* One property of a display's node. @kind says which of the members after it is its value. */
struct property {
	const char *name;
	const char *word;	/* the word of a command that sets it */
	enum { PROPERTY_BOOLEAN, PROPERTY_NUMBERS, PROPERTY_STRING, PROPERTY_GPIOS } kind;
	const char *numbers;	/* in decimal, with one space between them */
	const char *string;
	const struct leddisp_signal *signal;
};

/* properties.c */
void properties_list(const struct display *display, const struct part *part,
		     struct property list[PROPERTIES_MAX]);

/* overlay/source.c */
void overlay_print(const struct display *display);

#endif
