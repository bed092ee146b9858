// SPDX-License-Identifier: GPL-2.0
/*
 * Clock bits into a shift register. A multiplexed part spends nearly all its CPU
 * time here, so the loop goes straight to gpiolib by the shortest way.
 */

#include <linux/export.h>
#include <linux/minmax.h>
#include <linux/timekeeping.h>

#include "serial.h"

#define TIMING_TRIALS		4
#define TIMING_CALLS		16
#define CHECK_CALLS		4

/* No CPU has a top speed of this many times its lowest. */
#define MOST_SPEED_UP		16

static __always_inline int set_line(struct gpio_desc *desc, bool level, enum leddisp_access access)
{
	if (access == LEDDISP_RAW)
		return gpiod_set_raw_value(desc, level);
	if (access == LEDDISP_ATOMIC)
		return gpiod_set_value(desc, level);

	return gpiod_set_value_cansleep(desc, level);
}

/* All that the loop needs, in registers. What is constant here costs it no test. */
struct shift {
	struct gpio_desc *clock;
	struct gpio_desc *data;
	enum leddisp_access access;
	bool falling_edge;
	u32 pad_ns;
};

static __always_inline void pad(struct shift shift)
{
	if (shift.pad_ns)
		leddisp_ndelay(shift.pad_ns);
}

static __always_inline int rise(struct shift shift, bool changes, bool bit)
{
	int ret;

	if (changes && shift.falling_edge && shift.access == LEDDISP_SLEEPING) {
		/* The data may change with this edge, and an expander does both in one transfer. */
		struct gpio_desc *pair[] = { shift.clock, shift.data };
		unsigned long levels = 1 | bit << 1;

		return gpiod_set_array_value_cansleep(ARRAY_SIZE(pair), pair, NULL, &levels);
	}

	ret = changes ? set_line(shift.data, bit, shift.access) : 0;
	if (unlikely(ret))
		return ret;
	if (!shift.falling_edge)
		pad(shift);

	return set_line(shift.clock, 1, shift.access);
}

static __always_inline int send_bit(struct shift shift, bool changes, bool bit)
{
	int ret;

	ret = rise(shift, changes, bit);
	if (unlikely(ret))
		return ret;
	pad(shift);

	ret = set_line(shift.clock, 0, shift.access);
	if (shift.falling_edge)
		pad(shift);

	return ret;
}

static __always_inline int send_bytes(struct leddisp_serial *serial, struct shift shift,
				      const u8 *bytes, unsigned int count)
{
	unsigned int level = test_bit(0, serial->data.active), width = serial->bits;

	for (const u8 *end = bytes + count; bytes < end; bytes++) {
		unsigned int bits = *bytes, changes = bits ^ (level << width | bits) >> 1;

		for (unsigned int bit = BIT(width - 1); bit; bit >>= 1) {
			int ret = send_bit(shift, changes & bit, bits & bit);

			if (unlikely(ret))
				return ret;
		}
		level = bits & 1;
	}
	__assign_bit(0, serial->data.active, level);

	return 0;
}

/* The part's own share of half a clock period. A call's time may count towards it alone. */
static u32 own_half_clock_ns(const struct leddisp_serial *serial)
{
	return serial->half_clock_ns -
	       min(serial->half_clock_ns, serial->clock.chip->signal_delay_ns);
}

/**
 * leddisp_serial_send() - shift bytes out, unless a line has failed
 * @serial: the way in
 * @bytes: with no bit set above the lowest &leddisp_serial.bits
 * @count: their number
 *
 * Context: any, unless the lines can sleep.
 */
void leddisp_serial_send(struct leddisp_serial *serial, const u8 *bytes, unsigned int count)
{
	const struct shift shift = {
		.clock = serial->clock.desc[0],
		.data = serial->data.desc[0],
		.access = serial->access,
		.falling_edge = serial->falling_edge,
		.pad_ns = serial->half_clock_ns - min(own_half_clock_ns(serial), serial->call_ns),
	};
	const struct shift fastest = { shift.clock, shift.data, LEDDISP_RAW, true, 0 };
	int ret;

	if (serial->clock.chip->line_error)
		return;

	/* The usual case of a multiplexed part gets a copy of the loop to itself. */
	if (shift.access == LEDDISP_RAW && shift.falling_edge && !shift.pad_ns)
		ret = send_bytes(serial, fastest, bytes, count);
	else
		ret = send_bytes(serial, shift, bytes, count);
	leddisp_lines_check(&serial->clock, ret);
}
EXPORT_SYMBOL_GPL(leddisp_serial_send);

/* Setting a line to the level that it has moves nothing, and is no slower than an edge. */
static void time_line(struct leddisp_serial *serial, struct leddisp_lines *line,
		      unsigned int calls)
{
	bool level = test_bit(0, line->active);
	ktime_t start = ktime_get();
	int ret = 0;
	u32 call_ns;

	for (unsigned int i = 0; i < calls && !ret; i++)
		ret = set_line(line->desc[0], level, serial->access);
	if (leddisp_lines_check(line, ret))
		return;

	/* The extra call covers the clock's resolution and the reading of it. */
	call_ns = (u32)min_t(s64, ktime_get() - start, U32_MAX) / (calls + 1) ?: 1;
	serial->call_ns = min_not_zero(serial->call_ns, call_ns);
}

/* From now on, count a call's time towards the clock's. Needs leddisp_serial_check_speed(). */
void leddisp_serial_time_calls(struct leddisp_serial *serial)
{
	for (unsigned int trial = 0; trial < TIMING_TRIALS; trial++) {
		time_line(serial, &serial->clock, TIMING_CALLS);
		time_line(serial, &serial->data, TIMING_CALLS);
	}
}
EXPORT_SYMBOL_GPL(leddisp_serial_time_calls);

/* Call shortly before each send, in case the CPU has sped up. */
void leddisp_serial_check_speed(struct leddisp_serial *serial)
{
	if (serial->call_ns < MOST_SPEED_UP * own_half_clock_ns(serial))
		time_line(serial, &serial->clock, CHECK_CALLS);
}
EXPORT_SYMBOL_GPL(leddisp_serial_check_speed);

/* Put both lines where they are meant to be. That may make a falling edge. */
void leddisp_serial_resend(struct leddisp_serial *serial)
{
	leddisp_lines_resend(&serial->clock);
	leddisp_ndelay(serial->half_clock_ns);
	leddisp_lines_resend(&serial->data);
}
EXPORT_SYMBOL_GPL(leddisp_serial_resend);

/**
 * devm_leddisp_serial_init() - take the clock and data lines
 * @chip: prepared
 * @serial: zeroed, except for what the driver sets
 *
 * Return: 0 or a negative error, which has been logged.
 */
int devm_leddisp_serial_init(struct leddisp_chip *chip, struct leddisp_serial *serial)
{
	const struct leddisp_lines_wanted wanted[] = {
		{ &serial->clock, "clock", 1, 1 },
		{ &serial->data, "data", 1, 1 },
	};
	int ret;

	ret = devm_leddisp_lines_get_all(chip, wanted, ARRAY_SIZE(wanted));
	if (ret)
		return ret;

	/* Raw calls ignore a line's flags. */
	if (serial->data.can_sleep || serial->clock.can_sleep)
		serial->access = LEDDISP_SLEEPING;
	else if (serial->data.plain && serial->clock.plain)
		serial->access = LEDDISP_RAW;
	else
		serial->access = LEDDISP_ATOMIC;

	return 0;
}
EXPORT_SYMBOL_GPL(devm_leddisp_serial_init);
