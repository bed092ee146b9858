/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LEDDISP_HCMS2XXX_SCAN_H
#define LEDDISP_HCMS2XXX_SCAN_H

#include <linux/notifier.h>
#include <linux/spinlock.h>
#include <linux/wait.h>

#include "hcms2xxx-series.h"
#include "hcms2xxx-shift.h"
#include "pacer.h"

struct seq_file;

#define HCMS_MIN_REFRESH_HZ	50

/**
 * struct hcms_picture - all that one scan needs
 * @lit_columns: mask of the columns to light; 0 ends the scanning
 * @on_ns: how long to light each
 * @safe_ns: a column that stayed on for longer is paid for in dark time
 * @dots: for each column, a byte a character in the order sent; bit 0 is on top
 */
struct hcms_picture {
	u8 lit_columns;
	u32 on_ns;
	u32 safe_ns;
	u8 *dots;
};

/**
 * struct hcms_scan - the multiplexer of one chain
 * @chip: the display
 * @shifter: its data and clock
 * @columns: the five column switches
 * @blank: V_B, if it is wired
 * @slot_ns: a fifth of a scan
 * @rest_factor: dark time owed for each unit that a column overstays
 * @dead_ns: the part of a slot that goes to darkening and shifting
 * @pacer: runs the slots
 * @panic: darkens the chain when the kernel dies
 * @halted: the next step is to be the last
 * @idle: woken when it has been
 * @draft: where the driver draws
 * @lock: covers @next, @fresh and @running
 * @next: the picture for the coming scans
 * @fresh: @next has not been taken up yet
 * @running: the pacer has a step to come
 * @now: the picture being scanned. From here on, only the pacer's steps write.
 * @column: the column of this slot
 * @held: the dots that the shift register holds, or NULL if unknown
 * @prepared: the switches that are not timed are on
 * @lit: so are the rest
 * @lit_at: when the column came on
 * @dark_at: when it went off
 * @slot_end: when the next slot is due
 * @scan_start: when this scan began, or 0 before the first
 * @scan_ns: the running mean of the time that a scan takes
 * @slow_scans: how many in a row have taken too long; stops once that is logged
 * @scans: scans begun
 * @late_slots: slots that began late, or kept their column on too long
 */
struct hcms_scan {
	struct leddisp_chip *chip;
	struct hcms_shifter shifter;
	struct leddisp_lines columns;
	struct leddisp_lines blank;
	u32 slot_ns;
	u32 rest_factor;
	u32 dead_ns;
	struct leddisp_pacer pacer;
	struct notifier_block panic;
	bool halted;
	wait_queue_head_t idle;
	struct hcms_picture draft;

	spinlock_t lock;	/* covers the next three */
	struct hcms_picture next;
	bool fresh;
	bool running;

	struct hcms_picture now;
	unsigned int column;
	const u8 *held;
	bool prepared;
	bool lit;
	ktime_t lit_at;
	ktime_t dark_at;
	ktime_t slot_end;
	ktime_t scan_start;
	u64 scan_ns;
	unsigned int slow_scans;
	unsigned long scans;
	unsigned long late_slots;
};

int devm_hcms_scan_init(struct hcms_scan *scan);
u32 hcms_scan_longest_on_ns(const struct hcms_scan *scan);
void hcms_scan_show(struct hcms_scan *scan);
void hcms_scan_stop(struct hcms_scan *scan);
void hcms_scan_debug_show(struct hcms_scan *scan, struct seq_file *file);

#endif
