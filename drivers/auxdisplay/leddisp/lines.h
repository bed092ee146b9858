/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LEDDISP_LINES_H
#define LEDDISP_LINES_H

#include <linux/gpio/consumer.h>
#include <linux/property.h>

#include "leddisp.h"

#define LEDDISP_BUS_MAX		8

/* The lines start active. */
#define LEDDISP_LINES_ACTIVE	BIT(0)
/* They work switches, not the part's own inputs, and so must never float. */
#define LEDDISP_LINES_SWITCHES	BIT(1)

/**
 * struct leddisp_lines - the GPIOs of one property
 * @desc: the lines
 * @count: how many; 0 if an optional property is absent
 * @can_sleep: setting one may sleep
 * @plain: all are active high and push-pull, so their raw levels are their states
 * @active: which are active now, so that none is set to the level that it has
 *
 * The owner sees to it that only one context uses them at a time.
 */
struct leddisp_lines {
	struct gpio_desc **desc;
	unsigned int count;
	bool can_sleep;
	bool plain;
	DECLARE_BITMAP(active, LEDDISP_MAX_CELLS);
};

int devm_leddisp_node_lines_get(struct leddisp_chip *chip, struct fwnode_handle *node,
				struct leddisp_lines *lines, const char *name,
				unsigned int min, unsigned int max, unsigned int flags);
void leddisp_line_set(struct leddisp_lines *lines, unsigned int index, bool active);
void leddisp_lines_set(struct leddisp_lines *lines, unsigned long value);
void leddisp_ndelay(unsigned int ns);

/* Take the lines of a property of the display's own node. */
static inline int devm_leddisp_lines_get(struct leddisp_chip *chip, struct leddisp_lines *lines,
					 const char *name, unsigned int min, unsigned int max,
					 unsigned int flags)
{
	return devm_leddisp_node_lines_get(chip, dev_fwnode(chip->dev), lines, name, min, max,
					   flags);
}

/* Busy-wait for a datasheet's minimum time and the signal delay. */
static inline void leddisp_wait(const struct leddisp_chip *chip, unsigned int ns)
{
	leddisp_ndelay(ns + chip->signal_delay_ns);
}

#endif
