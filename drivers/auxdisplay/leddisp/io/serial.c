// SPDX-License-Identifier: GPL-2.0
/*
 * Clock bits into an HCMS-2xxx chain. This is where the CPU time goes, so the
 * time that a call to gpiolib takes is measured, and not waited for again.
 */

#include <linux/minmax.h>
#include <linux/timekeeping.h>

#include "../chips/hcms2xxx-series.h"
#include "serial.h"

#define TIMING_TRIALS		4
#define PROBE_CALLS		16
#define CHECK_CALLS		4

/* No CPU has a top speed of this many times its lowest. */
#define MOST_SPEED_UP		16

/* The innermost loop, so it goes straight to gpiolib by the shortest way. */
static __always_inline int set_line(struct gpio_desc *desc, bool level, enum hcms_access access)
{
	if (access == HCMS_RAW)
		return gpiod_set_raw_value(desc, level);
	if (access == HCMS_ATOMIC)
		return gpiod_set_value(desc, level);

	return gpiod_set_value_cansleep(desc, level);
}

/* Data is taken on the falling edge, so it may change with the rising one. */
static __always_inline int rise_with_data(struct gpio_desc *clock, struct gpio_desc *data,
					  bool bit, enum hcms_access access)
{
	if (access == HCMS_SLEEPING) {
		/* An expander can do both in one transfer. */
		struct gpio_desc *pair[] = { clock, data };
		unsigned long levels = 1 | bit << 1;

		return gpiod_set_array_value_cansleep(ARRAY_SIZE(pair), pair, NULL, &levels);
	}

	return set_line(data, bit, access) ?: set_line(clock, 1, access);
}

static __always_inline int send_bit(struct gpio_desc *clock, struct gpio_desc *data, bool changes,
				    bool bit, enum hcms_access access, u32 pad_ns)
{
	int ret;

	ret = changes ? rise_with_data(clock, data, bit, access) : set_line(clock, 1, access);
	if (unlikely(ret))
		return ret;
	if (pad_ns)
		leddisp_ndelay(pad_ns);

	ret = set_line(clock, 0, access);
	if (pad_ns)
		leddisp_ndelay(pad_ns);

	return ret;
}

static __always_inline int send_bits(struct hcms_shifter *shifter, const u8 *dots,
				     unsigned int chars, enum hcms_access access, u32 pad_ns)
{
	struct gpio_desc *clock = shifter->clock.desc[0], *data = shifter->data.desc[0];
	unsigned int level = test_bit(0, shifter->data.active);

	for (const u8 *end = dots + chars; dots < end; dots++) {
		unsigned int bits = *dots, changes = bits ^ (level << HCMS_ROWS | bits) >> 1;

		for (unsigned int row = BIT(HCMS_ROWS - 1); row; row >>= 1) {
			int ret = send_bit(clock, data, changes & row, bits & row, access, pad_ns);

			if (unlikely(ret))
				return ret;
		}
		level = bits & 1;
	}
	__assign_bit(0, shifter->data.active, level);

	return 0;
}

/* What is left of half a clock period. The signal delay is always waited for in full. */
static u32 clock_pad_ns(const struct hcms_shifter *shifter)
{
	u32 own_ns = shifter->half_clock_ns - min(shifter->half_clock_ns,
						  shifter->clock.chip->signal_delay_ns);

	return shifter->half_clock_ns - min(own_ns, shifter->call_ns);
}

static void send(struct hcms_shifter *shifter, const u8 *dots, unsigned int chars)
{
	u32 pad_ns = clock_pad_ns(shifter);
	int ret;

	/* The usual case gets a copy of the loop with no tests in it. */
	if (shifter->access == HCMS_RAW && !pad_ns)
		ret = send_bits(shifter, dots, chars, HCMS_RAW, 0);
	else
		ret = send_bits(shifter, dots, chars, shifter->access, pad_ns);
	leddisp_lines_check(&shifter->clock, ret);
}

/* Setting a line to the level that it has moves nothing, and is no slower than an edge. */
static void time_calls(struct hcms_shifter *shifter, struct leddisp_lines *line,
		       unsigned int calls)
{
	bool level = test_bit(0, line->active);
	ktime_t start = ktime_get();
	int ret = 0;

	for (unsigned int i = 0; i < calls && !ret; i++)
		ret = set_line(line->desc[0], level, shifter->access);
	if (leddisp_lines_check(line, ret))
		return;

	/* The extra call covers the clock's grain and the reading of it. */
	shifter->call_ns = min(shifter->call_ns,
			       (u32)min_t(s64, ktime_get() - start, U32_MAX) / (calls + 1));
}

/**
 * hcms_shift() - send a byte for each character, bit 6 first
 * @shifter: of a chain whose columns are off
 * @dots: the bytes
 * @chars: their number
 * @start: when the chain will be dark enough for the first edge
 */
void hcms_shift(struct hcms_shifter *shifter, const u8 *dots, unsigned int chars, ktime_t start)
{
	/* The CPU may have sped up. Finding out is free while the last column fades. */
	if (shifter->call_ns < MOST_SPEED_UP * HCMS_CLOCK_PERIOD_NS / 2)
		time_calls(shifter, &shifter->clock, CHECK_CALLS);

	hcms_spin_until(start);
	send(shifter, dots, chars);
}

/* After an error, with the chain dark */
void hcms_shifter_resend(struct hcms_shifter *shifter)
{
	leddisp_lines_resend(&shifter->clock);
	leddisp_wait(shifter->clock.chip, HCMS_CLOCK_PERIOD_NS);
	leddisp_lines_resend(&shifter->data);
}

/* Call with the lines taken and the chain dark. Returns the most time for a column. */
u64 hcms_shifter_init(struct hcms_shifter *shifter, unsigned int chars)
{
	/* The slowest to send: every bit differs from the last. */
	static const u8 stripes[HCMS_PACKAGE_CHARS] = { 0x55, 0x2a, 0x55, 0x2a };
	static const u8 empty[HCMS_PACKAGE_CHARS];
	u64 package_ns = U64_MAX;

	/* Raw calls ignore a line's flags. */
	if (shifter->data.can_sleep || shifter->clock.can_sleep)
		shifter->access = HCMS_SLEEPING;
	else if (shifter->data.plain && shifter->clock.plain)
		shifter->access = HCMS_RAW;
	else
		shifter->access = HCMS_ATOMIC;

	shifter->call_ns = U32_MAX;
	for (unsigned int trial = 0; trial < TIMING_TRIALS; trial++) {
		time_calls(shifter, &shifter->clock, PROBE_CALLS);
		time_calls(shifter, &shifter->data, PROBE_CALLS);
	}
	if (shifter->call_ns == U32_MAX)
		shifter->call_ns = 0;

	for (unsigned int trial = 0; trial < TIMING_TRIALS; trial++) {
		ktime_t start = ktime_get();

		send(shifter, stripes, HCMS_PACKAGE_CHARS);
		package_ns = min_t(u64, package_ns, ktime_get() - start);
	}

	/* A TTL part draws current for each bit that is set, even in the dark. */
	for (unsigned int sent = 0; sent < chars; sent += HCMS_PACKAGE_CHARS)
		send(shifter, empty, HCMS_PACKAGE_CHARS);

	return package_ns * (chars / HCMS_PACKAGE_CHARS);
}
