/* SPDX-License-Identifier: GPL-2.0 */
/* What the user tools know of each part and its binding. */
#ifndef LEDDISP_TOOLS_PARTS_H
#define LEDDISP_TOOLS_PARTS_H

#include "chips/hcms2xxx-series.h"
#include "text/frame.h"

#define EXIT_USAGE	2

/**
 * struct signal - one NAME-gpios property
 * @name: NAME
 * @title: the datasheet's name for it, with %u for its number if it has several
 * @first: the number of the first
 * @min: the fewest lines; 0 if it is optional
 * @max: the most
 * @active_low: its flag in the usual wiring
 */
struct signal {
	const char *name;
	const char *title;
	unsigned int first;
	unsigned int min;
	unsigned int max;
	bool active_low;
};

/* A property that holds one number */
struct setting {
	const char *name;
	u32 min;
	u32 max;
};

enum family { HCMS2XXX, HCMS29XX, MPD254X, HDSP21XX, NUMERIC, HEXADECIMAL, OVER_RANGE };

/**
 * struct series - parts that differ only in colour or size
 * @family: their protocol
 * @pinout: for each signal, " NAME=" and its pins with commas between
 * @width: characters in a row of one package
 * @rows: the rows of one package, if more than one
 * @point_left: a digit's point is on its left
 * @power: the ratings of a multiplexed part
 */
struct series {
	enum family family;
	const char *pinout;
	unsigned int width;
	unsigned int rows;
	bool point_left;
	const struct hcms2xxx_series *power;
};

/* The lists end with a nameless entry. */
struct binding {
	const char *module;
	const struct signal *signals;
	const struct setting *settings;
	u32 max_brightness;
};

struct part {
	const char *compatible;
	const struct series *series;
	const struct binding *binding;
};

static inline bool part_shows_text(const struct part *part)
{
	return part->series->family < NUMERIC;
}

static inline bool part_shows_pictures(const struct part *part)
{
	return part_shows_text(part) && part->series->family != MPD254X;
}

bool part_find(const char *name, struct part *part);
bool part_by_number(unsigned int number, struct part *part);
u32 part_max_ambient_c(const struct part *part);
void part_describe_line(const struct part *part, const struct signal *signal, unsigned int index,
			char *text, size_t size);

#endif
