/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LEDDISP_WIRECHECK_H
#define LEDDISP_WIRECHECK_H

#include "../lib/gpio.h"
#include "../lib/parts.h"

#define LINES_MAX	(2 * LEDDISP_MAX_CELLS + 16)

/* @where is the place on the part, and @gpio that on the host, both for people. */
struct line {
	const struct signal *signal;
	bool over_range;
	char where[96];
	char gpio[48];
	char chip[32];
	unsigned int offset;
	bool active_low;
	enum gpio_drive drive;
	struct gpio_group *group;
	bool active;
	bool input;
};

/* The one display being checked. The lines of a signal stand together, in order. */
struct display {
	const char *name;
	struct part part;
	u32 width;
	u32 rows;
	u32 delay_ns;
	u32 column_uv;
	u32 ambient_c;
	bool switched_supply;
	struct line lines[LINES_MAX];
	unsigned int line_count;
};

/* The lines of one signal */
struct wires {
	struct line *line;
	unsigned int count;
};

/**
 * struct protocol - how to work one family
 * @darken: leave the display dark, whatever state it is in
 * @check: show the patterns, through expect()
 * @hold: optional; keep one line active for a moment, where that needs care
 */
struct protocol {
	void (*darken)(void);
	void (*check)(void);
	void (*hold)(struct line *line);
};

extern struct display display;
extern const struct protocol bus_protocol, digits_protocol, hcms29xx_protocol, hcms2xxx_protocol;

/* hcms2xxx.c */
u32 hcms2xxx_safe_ppm(void);

/* tree.c */
void read_tree(const char *file, const char *wanted);

/* lines.c */
bool take_lines(void);
struct wires wires(const char *name);
struct wires over_range_wires(const char *name);
void set_line(struct line *line, bool active);
void set_wire(struct wires wires, unsigned int index, bool active);
void set_wires(struct wires wires, unsigned int value);
void release_wires(struct wires wires);
unsigned int get_wires(struct wires wires);
long long now_ns(void);
void spin_ns(long long ns);

/* dialogue.c */
void catch_signals(void);
bool wait_for_answer(void (*keep_up)(void));
void expect_text(const char *what, const char *text);
void expect_dots(const char *what, const u8 *first, const u8 *others);
void confirm(void (*keep_up)(void), const struct line *suspect, const char *hint);
void blame(const struct line *line, const char *what);

#endif
