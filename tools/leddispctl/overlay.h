/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LEDDISPCTL_OVERLAY_H
#define LEDDISPCTL_OVERLAY_H

#include "leddispctl.h"

#define OVERLAY_LINES_MAX	(2 * LEDDISP_MAX_CELLS + 16)
#define OVERLAY_NUMBERS_MAX	16

struct overlay_line {
	const struct signal *signal;
	const char *controller;
	u32 offset;
	bool active_low;
};

struct overlay_number {
	const char *name;
	u32 value;
};

/* One display's node. Lines of a signal stand together, in order. */
struct overlay {
	struct part part;
	struct part over_range;
	struct overlay_line lines[OVERLAY_LINES_MAX];
	unsigned int line_count;
	struct overlay_number numbers[OVERLAY_NUMBERS_MAX];
	unsigned int number_count;
	u32 width;
	u32 rows;
	const char *label;
	const char *text;
	const char *charset;
	const char *scroll_mode;
	const char *controller;
	const char *supply;
	bool retain;
};

unsigned int overlay_count(const struct overlay *overlay, const struct signal *signal);
u32 overlay_number(const struct overlay *overlay, const char *name, u32 fallback);
void overlay_check(struct overlay *overlay);
void overlay_print(const struct overlay *overlay);

#endif
