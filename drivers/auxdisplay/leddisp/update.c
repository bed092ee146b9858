// SPDX-License-Identifier: GPL-2.0
/* Send frames to the chip: after a change, and as scrolling and blinking ask. */

#include <linux/cleanup.h>
#include <linux/jiffies.h>

#include "display.h"

#define BLINK_HALF_PERIOD_MS	250

static void beat_follow(struct leddisp_beat *beat, bool wanted, unsigned int period_ms)
{
	if (wanted && !beat->running)
		beat->due = jiffies + msecs_to_jiffies(period_ms);
	beat->running = wanted;
}

static bool beat_take(struct leddisp_beat *beat, unsigned int period_ms)
{
	if (!beat->running || time_before(jiffies, beat->due))
		return false;

	/* Count from when it was due so as not to drift, but never catch up. */
	beat->due += msecs_to_jiffies(period_ms);
	if (time_after_eq(jiffies, beat->due))
		beat->due = jiffies + msecs_to_jiffies(period_ms);

	return true;
}

static unsigned long beat_delay(const struct leddisp_beat *beat)
{
	return beat->running ? max_t(long, beat->due - jiffies, 0) : ULONG_MAX;
}

static void schedule_tick(struct leddisp *disp, unsigned int motion)
{
	beat_follow(&disp->scroll, motion & LEDDISP_SCROLLS, disp->scroll_step_ms);
	beat_follow(&disp->blink, motion & LEDDISP_BLINKS, BLINK_HALF_PERIOD_MS);
	if (!disp->blink.running)
		disp->look.off_beat = false;

	if (motion)
		mod_delayed_work(system_long_wq, &disp->tick,
				 min(beat_delay(&disp->scroll), beat_delay(&disp->blink)));
	else
		cancel_delayed_work(&disp->tick);
}

void leddisp_update(struct leddisp *disp)
{
	struct leddisp_chip *chip = disp->chip;

	lockdep_assert_held(&disp->lock);

	if (disp->paused)
		return;

	if (disp->screen.reinit && chip->ops->setup)
		chip->ops->setup(chip);
	disp->screen.reinit = false;

	schedule_tick(disp, leddisp_render(&disp->screen, &disp->look, &disp->frame));
	chip->ops->show(chip, &disp->frame);
}

/* Show changed text. Returns an error if a digit bank has refused it. */
int leddisp_commit(struct leddisp *disp)
{
	int ret = leddisp_screen_commit(&disp->screen);

	/* New text stands for a whole step before it moves. */
	if (disp->screen.restarted)
		disp->scroll.running = false;
	leddisp_update(disp);

	return ret;
}

void leddisp_tick(struct work_struct *work)
{
	struct leddisp *disp = container_of(to_delayed_work(work), struct leddisp, tick);

	guard(mutex)(&disp->lock);

	if (beat_take(&disp->scroll, disp->scroll_step_ms))
		leddisp_screen_scroll(&disp->screen);
	if (beat_take(&disp->blink, BLINK_HALF_PERIOD_MS))
		disp->look.off_beat = !disp->look.off_beat;
	leddisp_update(disp);
}

/* Set the part up afresh, from whatever state it is in, and show the text. */
void leddisp_start(struct leddisp *disp)
{
	disp->paused = false;
	disp->screen.reinit = true;
	leddisp_update(disp);
}

/* Stop every timer, and leave the display dark or, to @retain it, steady. */
void leddisp_pause(struct leddisp *disp, bool retain)
{
	struct leddisp_look look = { .brightness = retain ? disp->look.brightness : 0 };
	struct leddisp_chip *chip = disp->chip;

	lockdep_assert_held(&disp->lock);

	if (disp->paused)
		return;

	disp->paused = true;
	schedule_tick(disp, 0);

	if (retain) {
		disp->screen.cursor = false;
		disp->screen.cursor_blinks = false;
	}
	leddisp_render(&disp->screen, &look, &disp->frame);
	chip->ops->show(chip, &disp->frame);
	if (chip->ops->stop)
		chip->ops->stop(chip);
}
