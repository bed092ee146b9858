// SPDX-License-Identifier: GPL-2.0
/*
 * The multiplexing of an HCMS-2xxx chain. A scan has a slot for each column:
 *
 *	| darken, settle, shift | lit for on_ns | dark for what is left |
 *
 * The parts have no output latch, so bits move only in the dark. On-time counts
 * from the moment that the column came on, and so is the same however long the
 * shifting took. Lateness is never made up for: it moves all later slots.
 */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/math64.h>
#include <linux/panic_notifier.h>
#include <linux/seq_file.h>
#include <linux/string.h>

#include "hcms2xxx-scan.h"

/* t_OFF, from V_B to dark. Column switches are no faster. */
#define HCMS_OFF_NS		5000

/*
 * A slot may begin this fraction of itself early or late. At full brightness
 * that lets the timer which ends one column start the next.
 */
#define SLACK_DIVISOR		16

#define MEAN_SCANS		8

/* This many slow scans in a row are the lines' doing, not a passing load's. */
#define SLOW_SCANS		100

static unsigned int scan_cells(const struct hcms_scan *scan)
{
	return leddisp_cells(&scan->chip->traits);
}

static u32 settle_ns(const struct hcms_scan *scan)
{
	return HCMS_OFF_NS + scan->chip->signal_delay_ns;
}

/* The light is timed by the switches that a timer can work, if there are any. */
static bool timed_switches_sleep(const struct hcms_scan *scan)
{
	return scan->columns.can_sleep && (!scan->blank.count || scan->blank.can_sleep);
}

/* Work the column and V_B, or whichever of them is @timed or not. Returns whether one is. */
static bool set_switches(struct hcms_scan *scan, bool timed, bool on)
{
	bool sleepers = timed == timed_switches_sleep(scan);
	bool column = scan->columns.can_sleep == sleepers;
	bool blank = scan->blank.count && scan->blank.can_sleep == sleepers;

	if (column)
		leddisp_line_set(&scan->columns, scan->column, on);
	if (blank)
		leddisp_line_set(&scan->blank, 0, !on);

	return column || blank;
}

static ktime_t light(struct leddisp_pacer *pacer)
{
	struct hcms_scan *scan = container_of(pacer, struct hcms_scan, pacer);
	s64 late_ns;

	scan->lit = true;
	scan->lit_at = ktime_get();
	set_switches(scan, true, true);

	late_ns = scan->lit_at - (scan->slot_end - scan->slot_ns) - scan->dead_ns;
	if (late_ns > scan->slot_ns / SLACK_DIVISOR) {
		scan->slot_end += late_ns;
		scan->late_slots++;
	}

	return scan->lit_at + scan->now.on_ns;
}

static void end_light(struct leddisp_pacer *pacer)
{
	struct hcms_scan *scan = container_of(pacer, struct hcms_scan, pacer);
	s64 overstay_ns;

	if (!scan->lit)
		return;

	set_switches(scan, true, false);
	scan->dark_at = ktime_get();
	scan->lit = false;

	overstay_ns = scan->dark_at - scan->lit_at - scan->now.safe_ns;
	if (overstay_ns > 0) {
		scan->slot_end = max(scan->slot_end, scan->dark_at) +
				 overstay_ns * scan->rest_factor;
		scan->late_slots++;
	}
}

static void darken(struct hcms_scan *scan)
{
	end_light(&scan->pacer);
	if (scan->prepared) {
		set_switches(scan, false, false);
		scan->dark_at = ktime_get();
		scan->prepared = false;
	}
}

static void force_line(struct gpio_desc *desc, bool active, bool may_sleep)
{
	if (!gpiod_cansleep(desc))
		gpiod_set_value(desc, active);
	else if (may_sleep)
		gpiod_set_value_cansleep(desc, active);
}

/* A write may have been lost or cut short, so the remembered levels are no guide. */
static void force_dark(struct hcms_scan *scan, bool may_sleep)
{
	if (scan->blank.count)
		force_line(scan->blank.desc[0], true, may_sleep);
	for (unsigned int i = 0; i < HCMS_COLUMNS; i++)
		force_line(scan->columns.desc[i], false, may_sleep);
}

static void copy_picture(const struct hcms_scan *scan, struct hcms_picture *to,
			 const struct hcms_picture *from)
{
	to->lit_columns = from->lit_columns;
	to->on_ns = from->on_ns;
	to->safe_ns = from->safe_ns;
	memcpy(to->dots, from->dots, HCMS_COLUMNS * scan_cells(scan));
}

static void warn_of_slow_lines(struct hcms_scan *scan)
{
	scan->slow_scans = SLOW_SCANS;
	dev_warn(scan->chip->dev, "refresh-rate-hz: the lines are slow, so a scan takes %llu ms\n",
		 DIV_ROUND_UP_ULL(scan->scan_ns, NSEC_PER_MSEC));
}

static void count_scan(struct hcms_scan *scan, ktime_t now)
{
	u64 took_ns = scan->scan_start ? now - scan->scan_start : scan->scan_ns;
	bool slow = took_ns > (HCMS_COLUMNS + 1ULL) * scan->slot_ns;

	scan->scan_ns += div_s64(took_ns - scan->scan_ns, MEAN_SCANS);
	scan->scan_start = now;
	scan->scans++;

	if (scan->slow_scans < SLOW_SCANS) {
		scan->slow_scans = slow ? scan->slow_scans + 1 : 0;
		if (scan->slow_scans == SLOW_SCANS)
			warn_of_slow_lines(scan);
	}
}

/* Take up the newest picture. Returns false if the scanning is to end. */
static bool take_picture(struct hcms_scan *scan, bool halted)
{
	/* Even columns that are all alike are sent once a scan, in case of noise. */
	scan->held = NULL;

	scoped_guard(spinlock_irqsave, &scan->lock) {
		if (scan->fresh)
			copy_picture(scan, &scan->now, &scan->next);
		scan->fresh = false;
		scan->running = scan->now.lit_columns && !halted;
		if (scan->running)
			return true;
	}

	force_dark(scan, scan->pacer.can_sleep);
	wake_up(&scan->idle);

	return false;
}

static ktime_t scan_step(struct leddisp_pacer *pacer)
{
	struct hcms_scan *scan = container_of(pacer, struct hcms_scan, pacer);
	unsigned int cells = scan_cells(scan);
	bool halted = READ_ONCE(scan->halted);
	const u8 *dots;
	ktime_t now;

	darken(scan);

	now = ktime_get();
	if (now < scan->slot_end - scan->slot_ns / SLACK_DIVISOR && !halted)
		return scan->slot_end;

	scan->column = (scan->column + 1) % HCMS_COLUMNS;
	if (!scan->column || halted) {
		if (!take_picture(scan, halted))
			return LEDDISP_PACER_IDLE;
		count_scan(scan, now);
	}

	scan->slot_end += scan->slot_ns;
	if (!(scan->now.lit_columns & BIT(scan->column)))
		return scan->slot_end;

	if (now < scan->dark_at + settle_ns(scan))
		leddisp_ndelay(scan->dark_at + settle_ns(scan) - now);

	dots = scan->now.dots + scan->column * cells;
	if (!scan->held || memcmp(scan->held, dots, cells))
		hcms_shift(&scan->shifter, dots, cells);
	scan->held = dots;
	scan->prepared = set_switches(scan, false, true);

	return LEDDISP_PACER_FINISH;
}

/* Hand over the draft, for the next scan. */
void hcms_scan_show(struct hcms_scan *scan)
{
	scoped_guard(spinlock_irqsave, &scan->lock) {
		copy_picture(scan, &scan->next, &scan->draft);
		scan->fresh = true;
		if (scan->running || !scan->draft.lit_columns)
			return;
		scan->running = true;
	}

	scan->column = HCMS_COLUMNS - 1;
	scan->scan_start = 0;
	scan->slot_end = max(scan->slot_end, ktime_get());
	leddisp_pacer_start(&scan->pacer, scan->slot_end);
}

/* The pacer does the darkening, for this task may be preempted at any point. */
void hcms_scan_stop(struct hcms_scan *scan)
{
	WRITE_ONCE(scan->halted, true);
	wait_event(scan->idle, !READ_ONCE(scan->running));
	leddisp_pacer_stop(&scan->pacer);
	WRITE_ONCE(scan->halted, false);
}

/* The other CPUs have stopped, but this one takes interrupts again afterwards. */
static int scan_panic(struct notifier_block *block, unsigned long event, void *message)
{
	struct hcms_scan *scan = container_of(block, struct hcms_scan, panic);

	WRITE_ONCE(scan->halted, true);
	force_dark(scan, false);

	return NOTIFY_DONE;
}

static void unregister_panic(void *block)
{
	atomic_notifier_chain_unregister(&panic_notifier_list, block);
}

/* The longest on-time that fits a slot. Slow lines must not mean long pulses. */
u32 hcms_scan_longest_on_ns(const struct hcms_scan *scan)
{
	return min_t(u32, scan->slot_ns - scan->dead_ns,
		     NSEC_PER_SEC / HCMS_MIN_REFRESH_HZ / HCMS_COLUMNS);
}

/* Unlocked: these are statistics, and the scan must not wait for a reader. */
void hcms_scan_debug_show(struct hcms_scan *scan, struct seq_file *file)
{
	u64 scan_ns = scan->running ? scan->scan_ns : 0;

	seq_printf(file, "context %s\n", scan->pacer.worker ? "thread" : "timer");
	seq_printf(file, "refresh_millihertz %llu\n",
		   scan_ns ? div64_u64(1000ULL * NSEC_PER_SEC, scan_ns) : 0);
	seq_printf(file, "scans %lu\n", scan->scans);
	seq_printf(file, "late_slots %lu\n", scan->late_slots);
	seq_printf(file, "on_ns %u\n", scan->now.on_ns);
	seq_printf(file, "dead_ns %u\n", scan->dead_ns);
	seq_printf(file, "call_ns %u\n", scan->shifter.call_ns);
}

static void fit_slot_to_lines(struct hcms_scan *scan)
{
	u64 shift_ns;
	bool slow;

	/* Something else may have left a column on until the lines were taken. */
	leddisp_wait(scan->chip, HCMS_OFF_NS);

	shift_ns = (u64)hcms_shifter_init(&scan->shifter) * (scan_cells(scan) / HCMS_PACKAGE_CHARS);
	shift_ns = min_t(u64, shift_ns, U32_MAX / 4);
	slow = 2 * shift_ns > scan->slot_ns;

	if (slow)
		scan->slot_ns = 2 * shift_ns;
	scan->dead_ns = shift_ns + settle_ns(scan);
	scan->scan_ns = (u64)HCMS_COLUMNS * scan->slot_ns;
	if (slow)
		warn_of_slow_lines(scan);
}

/* Call with the members up to rest_factor set, and the chain dark. */
int devm_hcms_scan_init(struct hcms_scan *scan)
{
	size_t size = HCMS_COLUMNS * scan_cells(scan);
	struct device *dev = scan->chip->dev;
	int ret;

	scan->draft.dots = devm_kcalloc(dev, 3, size, GFP_KERNEL);
	if (!scan->draft.dots)
		return -ENOMEM;
	scan->next.dots = scan->draft.dots + size;
	scan->now.dots = scan->next.dots + size;

	spin_lock_init(&scan->lock);
	init_waitqueue_head(&scan->idle);
	fit_slot_to_lines(scan);

	scan->pacer.step = scan_step;
	scan->pacer.urgent = timed_switches_sleep(scan) ? NULL : end_light;
	scan->pacer.finish = light;
	scan->pacer.can_sleep = scan->shifter.access == HCMS_SLEEPING ||
				scan->columns.can_sleep || scan->blank.can_sleep;
	scan->pacer.step_ns = scan->dead_ns;
	ret = devm_leddisp_pacer_init(dev, &scan->pacer);
	if (ret)
		return ret;

	/* First in line: a later notifier may never return. */
	scan->panic.notifier_call = scan_panic;
	scan->panic.priority = INT_MAX;
	atomic_notifier_chain_register(&panic_notifier_list, &scan->panic);

	return devm_add_action_or_reset(dev, unregister_panic, &scan->panic);
}
