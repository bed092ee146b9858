// SPDX-License-Identifier: GPL-2.0
/*
 * Dim a digit bank by giving each lamp one pulse a period: of light or, above
 * half brightness, of darkness.
 *
 * Lamps share the bus and switch one after another. They do so at a fixed pitch,
 * both ways, so every pulse is as long as the next whatever the digits are. If a
 * pulse is too short for all the lamps to switch within it, they go in batches:
 *
 *	lamp 1	__------______________________________
 *	lamp 2	____------____________________________
 *	lamp 3	____________------____________________
 *	lamp 4	______________------__________________
 */

#include <linux/device.h>
#include <linux/math64.h>
#include <linux/processor.h>
#include <linux/timekeeping.h>

#include "digits-bank.h"

#define PERIOD_NS		(NSEC_PER_SEC / 200)

/* The timetable is longest with two batches, when it takes this many pitches for each lamp. */
#define PITCHES_A_LAMP		3

/* The timer fires this much early and the step busy-waits, which hides the timer's latency. */
#define LEAD_NS			10000

/* This fraction is added to a measured time. A period may also start late by this fraction. */
#define SLACK_DIVISOR		8

static bool dims(const struct digits_bank *bank, u64 on_ns)
{
	return on_ns && on_ns < bank->dimmer.period_ns;
}

/* Returns whether the lamps are lit between pulses, so that the pulses are of darkness. */
static bool idles_lit(const struct digits_bank *bank)
{
	return digits_shown(bank)->on_ns > bank->dimmer.period_ns / 2;
}

static u64 pulse_ns(const struct digits_bank *bank)
{
	u64 on_ns = digits_shown(bank)->on_ns;

	return idles_lit(bank) ? bank->dimmer.period_ns - on_ns : on_ns;
}

static void take_picture(struct digits_bank *bank)
{
	leddisp_handover_take(&bank->handover);
	digits_load(bank);
	if (dims(bank, digits_shown(bank)->on_ns))
		return;

	for (unsigned int lamp = 0; lamp < digits_lamps(bank); lamp++)
		digits_switch_lamp(bank, lamp, digits_shown(bank)->on_ns);
}

/* Call this after a whole picture. If a line failed in it, the next one resends everything. */
static void end_picture(struct digits_bank *bank)
{
	if (bank->chip.interrupted)
		atomic_set(&bank->resend, true);
	leddisp_frame_sent(&bank->chip);
}

/* Returns false if the dimming is over. */
static bool begin_period(struct digits_bank *bank)
{
	struct digits_dimmer *dimmer = &bank->dimmer;

	/* Skip this before the first period, when no write has yet shown that the lines work. */
	if (dims(bank, digits_shown(bank)->on_ns))
		end_picture(bank);
	take_picture(bank);

	if (!dims(bank, digits_shown(bank)->on_ns)) {
		end_picture(bank);
		leddisp_handover_go_idle(&bank->handover, true);
		return false;
	}

	dimmer->first = 0;
	dimmer->lamp = 0;
	dimmer->back = false;
	dimmer->period_start += dimmer->period_ns;
	dimmer->pass_start = dimmer->period_start;

	return true;
}

/* Move on in the timetable. The period is over when the first lamp is past the last. */
static void next_lamp(struct digits_bank *bank)
{
	struct digits_dimmer *dimmer = &bank->dimmer;
	unsigned int batch = div_u64(pulse_ns(bank), dimmer->pitch_ns);

	if (++dimmer->lamp < min(dimmer->first + batch, digits_lamps(bank)))
		return;

	if (dimmer->back) {
		dimmer->pass_start += (u64)(dimmer->lamp - dimmer->first) * dimmer->pitch_ns;
		dimmer->first = dimmer->lamp;
	} else {
		dimmer->pass_start += pulse_ns(bank);
		dimmer->lamp = dimmer->first;
	}
	dimmer->back = !dimmer->back;
}

/* A late pass delays all that follows it, since catching up would cut pulses short. */
static void begin_pass(struct digits_dimmer *dimmer, ktime_t now)
{
	bool begins_period = !dimmer->first && !dimmer->back;

	dimmer->pass_start = now;
	if (begins_period && now - dimmer->period_start > dimmer->period_ns / SLACK_DIVISOR)
		dimmer->period_start = now;
}

/* Switch the next lamp and return 0 if it is nearly due. Otherwise return when it is due. */
static ktime_t try_lamp(struct digits_bank *bank)
{
	struct digits_dimmer *dimmer = &bank->dimmer;
	unsigned int place = dimmer->lamp - dimmer->first;
	ktime_t due = dimmer->pass_start + (u64)place * dimmer->pitch_ns, now;
	bool lit = dimmer->back == idles_lit(bank);

	/* Skip a lamp that does not change, unless it is the first, which times the batch. */
	if (!digits_prepare_lamp(bank, dimmer->lamp, lit) && place)
		return 0;

	now = ktime_get();
	if (due - now > 2 * LEAD_NS)
		return due;

	/* Watch the clock: ndelay() waits a sixth too long on arm64, which makes pulses unequal. */
	spin_until_cond(ktime_get() >= due);

	if (!place)
		begin_pass(dimmer, max(due, now));
	digits_switch_lamp(bank, dimmer->lamp, lit);

	return 0;
}

static ktime_t digits_step(struct leddisp_timer *timer)
{
	struct digits_bank *bank = container_of(timer, struct digits_bank, dimmer.timer);
	ktime_t start = ktime_get(), due = 0;

	while (!due && bank->dimmer.first < digits_lamps(bank)) {
		due = try_lamp(bank);
		if (!due)
			next_lamp(bank);
	}

	if (!due) {
		if (!begin_period(bank))
			return LEDDISP_TIMER_IDLE;
		digits_prepare_lamp(bank, 0, !idles_lit(bank));
		due = max(bank->dimmer.period_start, ktime_add_ns(ktime_get(), 2 * LEAD_NS));
	}

	leddisp_timer_took(timer, ktime_get() - start);

	return due - LEAD_NS;
}

/* Returns for how long of each period to be lit. No pulse can be shorter than a pitch. */
u64 digits_on_ns(const struct digits_bank *bank, unsigned int brightness)
{
	const struct digits_dimmer *dimmer = &bank->dimmer;

	if (!brightness)
		return 0;
	if (!dimmer->pitch_ns || brightness == DIGITS_MAX_BRIGHTNESS)
		return dimmer->period_ns;

	return clamp_t(u64, div_u64(brightness * dimmer->period_ns, DIGITS_MAX_BRIGHTNESS),
		       dimmer->pitch_ns, dimmer->period_ns - dimmer->pitch_ns);
}

/*
 * Have a bank show its draft picture for @on_ns of each period. A steady picture is showing on
 * return, and a dimmed one within two periods. This may sleep.
 */
void digits_hand_over(struct digits_bank *bank, u64 on_ns)
{
	struct digits_picture *draft = bank->handover.draft;
	struct digits_dimmer *dimmer = &bank->dimmer;
	bool was_dimming;

	draft->on_ns = on_ns;
	was_dimming = leddisp_handover_put(&bank->handover, dims(bank, on_ns));

	if (was_dimming && !dims(bank, on_ns)) {
		leddisp_handover_wait_idle(&bank->handover);
	} else if (!dims(bank, on_ns)) {
		take_picture(bank);
		end_picture(bank);
	} else if (!was_dimming) {
		dimmer->first = digits_lamps(bank);
		dimmer->period_start = ktime_get() - dimmer->period_ns;
		leddisp_timer_start(&dimmer->timer, ktime_get());
	}
}

static void log_limits(const struct digits_bank *bank)
{
	const struct digits_dimmer *dimmer = &bank->dimmer;
	u32 dimmest = div64_u64((u64)dimmer->pitch_ns * DIGITS_MAX_BRIGHTNESS, dimmer->period_ns);

	if (dimmest > 1 || dimmer->period_ns > PERIOD_NS)
		dev_info(bank->chip.dev,
			 "the lines are slow, so dimming runs at %llu Hz and goes down to %llu %%, which is brightness %u\n",
			 div64_u64(NSEC_PER_SEC, dimmer->period_ns),
			 DIV64_U64_ROUND_CLOSEST(100ULL * dimmer->pitch_ns, dimmer->period_ns),
			 max(dimmest, 1U));
}

/* The caller has requested the lines. */
int devm_digits_dimmer_init(struct digits_bank *bank)
{
	struct digits_dimmer *dimmer = &bank->dimmer;
	struct leddisp_timer *timer = &dimmer->timer;
	u64 busy_ns;
	int ret;

	ret = devm_leddisp_handover_init(bank->chip.dev, &bank->handover,
					 struct_size(digits_shown(bank), cells,
						     digits_cells(bank)));
	if (ret)
		return ret;

	dimmer->period_ns = PERIOD_NS;
	if (!digits_lamps(bank))
		return 0;

	if (!leddisp_timer_is_precise()) {
		dev_warn(bank->chip.dev,
			 "cannot dim without high-resolution timers; is highres=off set?\n");
		return 0;
	}

	dimmer->pitch_ns = digits_time_lamp(bank);
	dimmer->pitch_ns += dimmer->pitch_ns / SLACK_DIVISOR + 1;
	busy_ns = (u64)PITCHES_A_LAMP * digits_lamps(bank) * dimmer->pitch_ns;
	dimmer->period_ns = max_t(u64, busy_ns, PERIOD_NS);
	log_limits(bank);

	timer->step = digits_step;
	timer->step_ns = busy_ns + 2 * LEAD_NS;
	/* Hexadecimal digits are latched in a step too, with up to six writes each. */
	if (bank->part->kind == LEDDISP_HEX)
		timer->step_ns += (DIGITS_DATA_LINES + 2ULL) * bank->latch.count * dimmer->pitch_ns;
	timer->can_sleep = bank->data.can_sleep || bank->latch.can_sleep ||
			   bank->point.can_sleep || bank->bare_points.can_sleep ||
			   bank->blank.can_sleep;
	for (unsigned int i = 0; i < OVER_LINES; i++)
		timer->can_sleep |= bank->over[i].can_sleep;

	return devm_leddisp_timer_init(bank->chip.dev, timer);
}
