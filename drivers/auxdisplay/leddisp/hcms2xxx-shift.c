// SPDX-License-Identifier: GPL-2.0
/*
 * Clock bits into an HCMS-2xxx chain. This is where the CPU time goes, so the
 * time that a call to gpiolib takes is measured, and not waited for again.
 */

#include <linux/minmax.h>
#include <linux/timekeeping.h>

#include "hcms2xxx-series.h"
#include "hcms2xxx-shift.h"

#define TIMING_TRIALS		4
#define TIMING_CALLS		16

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
static u32 clock_pad_ns(const struct hcms_shifter *shifter)
{
	return shifter->half_clock_ns - min(shifter->half_clock_ns, shifter->call_ns);
}

/* Send a byte for each character, bit 6 first. The chain must be dark. */
void hcms_shift(struct hcms_shifter *shifter, const u8 *dots, unsigned int chars)
{
	struct gpio_desc *clock = shifter->clock.desc[0], *data = shifter->data.desc[0];
	bool level = test_bit(0, shifter->data.active);
	enum hcms_access access = shifter->access;
	u32 pad_ns = clock_pad_ns(shifter);
	unsigned int calls = 2 * HCMS_ROWS * chars;
	u32 padding_ns = calls * pad_ns, took_ns;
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
				leddisp_ndelay(pad_ns);

			set_line(clock, 0, access);
			if (pad_ns)
				leddisp_ndelay(pad_ns);
		}
		dots++;
	}
	__assign_bit(0, shifter->data.active, level);

	/* The CPU may have sped up since the calls were timed. */
	took_ns = clamp_t(s64, ktime_get() - start - padding_ns, 0, U32_MAX);
	shifter->call_ns = min(shifter->call_ns, took_ns / calls);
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
static u32 time_package(struct hcms_shifter *shifter)
{
	static const u8 stripes[HCMS_PACKAGE_CHARS] = { 0x55, 0x2a, 0x55, 0x2a };
	u32 best_ns = U32_MAX;

	for (unsigned int trial = 0; trial < TIMING_TRIALS; trial++) {
		ktime_t start = ktime_get();

		hcms_shift(shifter, stripes, ARRAY_SIZE(stripes));
		best_ns = min_t(s64, best_ns, ktime_get() - start);
	}

	return best_ns;
}

/* Call with the lines taken and the chain dark. Returns the most time for a package. */
u32 hcms_shifter_init(struct hcms_shifter *shifter)
{
	/* Raw calls ignore a line's flags. */
	if (shifter->data.can_sleep || shifter->clock.can_sleep)
		shifter->access = HCMS_SLEEPING;
	else if (shifter->data.plain && shifter->clock.plain)
		shifter->access = HCMS_RAW;
	else
		shifter->access = HCMS_ATOMIC;

	shifter->call_ns = min(time_call(shifter->clock.desc[0], shifter->access),
			       time_call(shifter->data.desc[0], shifter->access));

	return time_package(shifter);
}
