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
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/math64.h>
#include <linux/of.h>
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

#define TIMING_TRIALS		4
#define TIMING_CALLS		16
#define MEAN_SCANS		8

static unsigned int scan_cells(const struct hcms_scan *scan)
{
	return leddisp_cells(&scan->chip->traits);
}

static bool lighting_sleeps(const struct hcms_scan *scan)
{
	return scan->columns.can_sleep || scan->blank.can_sleep;
}

/* The innermost loop, so it goes straight to gpiolib by the shortest way. */
static void set_line(struct gpio_desc *desc, bool level, enum hcms_access access)
{
	if (access == HCMS_RAW)
		gpiod_set_raw_value(desc, level);
	else if (access == HCMS_ATOMIC)
		gpiod_set_value(desc, level);
	else
		gpiod_set_value_cansleep(desc, level);
}

/* Data is taken on the falling edge, so it may change with the rising one. */
static void rise_with_data(struct gpio_desc *clock, struct gpio_desc *data, bool bit,
			   enum hcms_access access)
{
	if (access == HCMS_SLEEPING) {
		/* An expander can do both in one transfer. */
		struct gpio_desc *pair[] = { clock, data };
		unsigned long levels = 1 | bit << 1;

		gpiod_set_array_value_cansleep(ARRAY_SIZE(pair), pair, NULL, &levels);
	} else {
		set_line(data, bit, access);
		set_line(clock, 1, access);
	}
}

/* What is left of half a clock period once a call has taken its time */
static u32 clock_pad_ns(const struct hcms_scan *scan)
{
	return scan->half_clock_ns - min(scan->half_clock_ns, scan->call_ns);
}

static void shift(struct hcms_scan *scan, const u8 *dots, unsigned int chars)
{
	struct gpio_desc *clock = scan->clock.desc[0], *data = scan->data.desc[0];
	bool level = test_bit(0, scan->data.active);
	enum hcms_access access = scan->access;
	u32 pad_ns = clock_pad_ns(scan);
	unsigned int calls = 2 * HCMS_ROWS * chars;
	u32 padding_ns = calls * pad_ns;
	ktime_t start = ktime_get();

	while (chars--) {
		for (u8 row = BIT(HCMS_ROWS - 1); row; row >>= 1) {
			if (level == !!(*dots & row)) {
				set_line(clock, 1, access);
			} else {
				level = !level;
				rise_with_data(clock, data, level, access);
				calls++;
			}
			if (pad_ns)
				ndelay(pad_ns);

			set_line(clock, 0, access);
			if (pad_ns)
				ndelay(pad_ns);
		}
		dots++;
	}
	__assign_bit(0, scan->data.active, level);

	/* The CPU may have sped up since the calls were timed. */
	scan->call_ns = min_t(u32, scan->call_ns,
			      clamp_t(s64, ktime_get() - start - padding_ns, 0, U32_MAX) / calls);
}

static void light(struct hcms_scan *scan)
{
	scan->lit = true;
	scan->lit_at = ktime_get();
	leddisp_line_set(&scan->columns, scan->column, true);
	leddisp_line_set(&scan->blank, 0, false);
}

static void darken(struct hcms_scan *scan)
{
	s64 overstay_ns;

	if (!scan->lit)
		return;

	leddisp_line_set(&scan->blank, 0, true);
	leddisp_line_set(&scan->columns, scan->column, false);
	scan->dark_at = ktime_get();
	scan->lit = false;

	overstay_ns = scan->dark_at - scan->lit_at - scan->now.safe_ns;
	if (overstay_ns > 0) {
		scan->slot_end = max(scan->slot_end, scan->dark_at) +
				 overstay_ns * scan->rest_factor;
		scan->late_slots++;
	}
}

static void darken_on_time(struct leddisp_pacer *pacer)
{
	darken(container_of(pacer, struct hcms_scan, pacer));
}

static u32 settle_ns(const struct hcms_scan *scan)
{
	return HCMS_OFF_NS + scan->chip->signal_delay_ns;
}

static void copy_picture(const struct hcms_scan *scan, struct hcms_picture *to,
			 const struct hcms_picture *from)
{
	to->lit_columns = from->lit_columns;
	to->on_ns = from->on_ns;
	to->safe_ns = from->safe_ns;
	memcpy(to->dots, from->dots, HCMS_COLUMNS * scan_cells(scan));
}

/* Take up the newest picture. Returns false if it is dark. */
static bool begin_scan(struct hcms_scan *scan, ktime_t now)
{
	u64 took_ns = now - scan->scan_start;

	if (scan->scan_start)
		scan->scan_ns += div_s64(took_ns - scan->scan_ns, MEAN_SCANS);
	scan->scan_start = now;
	scan->scans++;

	/* Even columns that are all alike are sent once a scan, in case of noise. */
	scan->held = NULL;

	guard(spinlock_irqsave)(&scan->lock);

	if (scan->fresh)
		copy_picture(scan, &scan->now, &scan->next);
	scan->fresh = false;
	scan->running = scan->now.lit_columns;

	return scan->running;
}

static ktime_t scan_step(struct leddisp_pacer *pacer)
{
	struct hcms_scan *scan = container_of(pacer, struct hcms_scan, pacer);
	unsigned int cells = scan_cells(scan);
	u32 slack_ns = scan->slot_ns / SLACK_DIVISOR;
	ktime_t now, slot_start;
	const u8 *dots;
	s64 late_ns;

	darken(scan);
	if (READ_ONCE(scan->halted))
		return LEDDISP_PACER_IDLE;

	now = ktime_get();
	if (now < scan->slot_end - slack_ns)
		return scan->slot_end;

	scan->column = (scan->column + 1) % HCMS_COLUMNS;
	if (!scan->column && !begin_scan(scan, now))
		return LEDDISP_PACER_IDLE;

	slot_start = scan->slot_end;
	scan->slot_end += scan->slot_ns;
	if (!(scan->now.lit_columns & BIT(scan->column)))
		return scan->slot_end;

	if (now < scan->dark_at + settle_ns(scan))
		ndelay(scan->dark_at + settle_ns(scan) - now);

	dots = scan->now.dots + scan->column * cells;
	if (!scan->held || memcmp(scan->held, dots, cells))
		shift(scan, dots, cells);
	scan->held = dots;
	light(scan);

	late_ns = scan->lit_at - slot_start - scan->dead_ns;
	if (late_ns > slack_ns) {
		scan->slot_end += late_ns;
		scan->late_slots++;
	}

	return scan->lit_at + scan->now.on_ns;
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

/* Go dark now, in the middle of a scan if need be. */
void hcms_scan_stop(struct hcms_scan *scan)
{
	leddisp_pacer_stop(&scan->pacer);
	darken(scan);

	guard(spinlock_irqsave)(&scan->lock);
	scan->running = false;
}

/* The other CPUs have stopped, but this one takes interrupts again afterwards. */
static int scan_panic(struct notifier_block *block, unsigned long event, void *message)
{
	struct hcms_scan *scan = container_of(block, struct hcms_scan, panic);

	WRITE_ONCE(scan->halted, true);

	/* A step may have died halfway, so the remembered levels are no guide. */
	if (scan->blank.count && !scan->blank.can_sleep)
		gpiod_set_value(scan->blank.desc[0], 1);
	for (unsigned int i = 0; i < HCMS_COLUMNS; i++)
		if (!gpiod_cansleep(scan->columns.desc[i]))
			gpiod_set_value(scan->columns.desc[i], 0);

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
	seq_printf(file, "call_ns %u\n", scan->call_ns);
}

/* Setting a low line low moves nothing, and takes no longer than an edge. */
static u32 time_call(struct gpio_desc *desc, enum hcms_access access)
{
	u32 best_ns = U32_MAX;

	for (unsigned int trial = 0; trial < TIMING_TRIALS; trial++) {
		ktime_t start = ktime_get();

		for (unsigned int i = 0; i < TIMING_CALLS; i++)
			set_line(desc, 0, access);
		best_ns = min_t(s64, best_ns, ktime_get() - start);
	}

	/* The margin covers the clock's grain and the reading of it. */
	return best_ns / (TIMING_CALLS + 1);
}

/* How long one package takes to shift when every bit differs from the last */
static u32 time_package(struct hcms_scan *scan)
{
	static const u8 stripes[HCMS_PACKAGE_CHARS] = { 0x55, 0x2a, 0x55, 0x2a };
	u32 best_ns = U32_MAX;

	for (unsigned int trial = 0; trial < TIMING_TRIALS; trial++) {
		ktime_t start = ktime_get();

		shift(scan, stripes, ARRAY_SIZE(stripes));
		best_ns = min_t(s64, best_ns, ktime_get() - start);
	}

	return best_ns;
}

static void fit_slot_to_lines(struct hcms_scan *scan)
{
	u64 shift_ns;

	/* Something else may have left a column on until the lines were taken. */
	leddisp_wait(scan->chip, HCMS_OFF_NS);

	scan->call_ns = min(time_call(scan->clock.desc[0], scan->access),
			    time_call(scan->data.desc[0], scan->access));
	shift_ns = (u64)time_package(scan) * (scan_cells(scan) / HCMS_PACKAGE_CHARS);
	shift_ns = min_t(u64, shift_ns, U32_MAX / 4);

	if (2 * shift_ns > scan->slot_ns) {
		scan->slot_ns = 2 * shift_ns;
		dev_warn(scan->chip->dev,
			 "refresh-rate-hz: the lines are slow, so a scan takes %u ms\n",
			 DIV_ROUND_UP(scan->slot_ns, (u32)NSEC_PER_MSEC / HCMS_COLUMNS));
	}
	scan->dead_ns = shift_ns + settle_ns(scan);
	scan->scan_ns = (u64)HCMS_COLUMNS * scan->slot_ns;
}

/* Raw calls ignore a line's flags, and would drive an open-drain line high. */
static bool has_no_flags(struct device *dev, const char *property)
{
	struct of_phandle_args gpio;

	if (of_parse_phandle_with_args_map(dev_of_node(dev), property, "gpio", 0, &gpio))
		return false;
	of_node_put(gpio.np);

	return gpio.args_count > 1 && !gpio.args[gpio.args_count - 1];
}

static enum hcms_access choose_access(const struct hcms_scan *scan)
{
	struct device *dev = scan->chip->dev;

	if (scan->data.can_sleep || scan->clock.can_sleep)
		return HCMS_SLEEPING;

	return has_no_flags(dev, "data-gpios") && has_no_flags(dev, "clock-gpios") ?
	       HCMS_RAW : HCMS_ATOMIC;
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
	scan->access = choose_access(scan);
	fit_slot_to_lines(scan);

	scan->pacer.step = scan_step;
	scan->pacer.urgent = lighting_sleeps(scan) ? NULL : darken_on_time;
	scan->pacer.can_sleep = scan->access == HCMS_SLEEPING || lighting_sleeps(scan);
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
