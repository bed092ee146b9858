/* SPDX-License-Identifier: GPL-2.0 */
/* The inside of the core. Chip drivers want leddisp.h. */
#ifndef LEDDISP_DISPLAY_H
#define LEDDISP_DISPLAY_H

#include <linux/cdev.h>
#include <linux/device.h>
#include <linux/leds.h>
#include <linux/mutex.h>
#include <linux/workqueue.h>

#include "leddisp.h"
#include "parser.h"
#include "render.h"

/* Something that happens at a steady rate while it is wanted */
struct leddisp_beat {
	bool running;
	unsigned long due;
};

/**
 * struct leddisp - a registered display; open files keep it past an unbind
 * @dev: its class device
 * @cdev: its node
 * @led: its LED class device
 * @debugfs: its driver's counters
 * @traits: the chip's, copied so as to outlive it
 * @model: the compatible without its vendor
 * @label: from the firmware, or NULL
 * @retain_at_shutdown: leave the text up at shutdown
 * @tick: moves the scroll and the blink on
 * @lock: covers everything below, and every call to the chip's operations
 * @chip: NULL once unbound
 * @paused: leave the chip alone: not yet started, suspended or shut down
 * @boot_text: the text is still the default message
 * @parser: the state of the node's byte stream
 * @screen: the text
 * @look: the settings
 * @frame: what was last shown
 * @scroll_step_ms: time between steps, or 0
 * @scroll: when the next step is due
 * @blink: when the next half of a blink is due
 */
struct leddisp {
	struct device dev;
	struct cdev cdev;
	struct led_classdev led;
	struct dentry *debugfs;
	struct leddisp_traits traits;
	const char *model;
	const char *label;
	bool retain_at_shutdown;
	struct delayed_work tick;

	struct mutex lock;	/* covers the rest */
	struct leddisp_chip *chip;
	bool paused;
	bool boot_text;
	struct leddisp_parser parser;
	struct leddisp_screen screen;
	struct leddisp_look look;
	struct leddisp_frame frame;
	unsigned int scroll_step_ms;
	struct leddisp_beat scroll;
	struct leddisp_beat blink;
};

static inline struct leddisp *to_leddisp(struct device *dev)
{
	return container_of(dev, struct leddisp, dev);
}

/* core.c */
struct leddisp *leddisp_get(unsigned int number);

/* node.c */
extern const struct file_operations leddisp_fops;
int leddisp_write(struct leddisp *disp, const char *bytes, size_t size);

/* properties.c */
int leddisp_read_defaults(struct leddisp *disp);

/* sysfs.c */
extern const struct attribute_group *leddisp_groups[];
int leddisp_register_led(struct leddisp *disp);

/* update.c; all but the first need the lock */
void leddisp_tick(struct work_struct *work);
void leddisp_update(struct leddisp *disp);
int leddisp_commit(struct leddisp *disp);
void leddisp_start(struct leddisp *disp);
void leddisp_pause(struct leddisp *disp, bool retain);

#endif
