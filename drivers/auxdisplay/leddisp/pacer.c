// SPDX-License-Identifier: GPL-2.0
/*
 * Timed steps, for multiplexing and dimming. Short ones run in an hrtimer;
 * long or sleeping ones on a real-time thread that the same hrtimer wakes.
 */

#include <linux/atomic.h>
#include <linux/device.h>
#include <linux/export.h>
#include <linux/sched.h>

#include "pacer.h"

/*
 * Interrupts stay off for less than 100 us. Timers that fall due together run
 * in one interrupt, so all displays share this; the rest of the 100 us is for
 * the interrupt itself and for a CPU that slows down after probe.
 */
#define INTERRUPT_BUDGET_NS	60000

/* On PREEMPT_RT any other timer waits for the softirq thread. */
#define TIMER_MODE	(IS_ENABLED(CONFIG_PREEMPT_RT) ? HRTIMER_MODE_ABS_HARD : HRTIMER_MODE_ABS)

static atomic_t interrupt_spent_ns;

static bool uses_urgent(const struct leddisp_pacer *pacer)
{
	return pacer->urgent && !IS_ENABLED(CONFIG_PREEMPT_RT);
}

static ktime_t finish_step(struct leddisp_pacer *pacer, ktime_t due)
{
	return due == LEDDISP_PACER_FINISH ? pacer->finish(pacer) : due;
}

static enum hrtimer_restart pacer_expired(struct hrtimer *timer)
{
	struct leddisp_pacer *pacer = container_of(timer, struct leddisp_pacer, timer);
	ktime_t due;

	if (pacer->worker) {
		if (uses_urgent(pacer))
			pacer->urgent(pacer);
		kthread_queue_work(pacer->worker, &pacer->work);
		return HRTIMER_NORESTART;
	}

	due = finish_step(pacer, pacer->step(pacer));
	if (due == LEDDISP_PACER_IDLE)
		return HRTIMER_NORESTART;

	hrtimer_set_expires(timer, due);

	return HRTIMER_RESTART;
}

static void pacer_work(struct kthread_work *work)
{
	struct leddisp_pacer *pacer = container_of(work, struct leddisp_pacer, work);
	ktime_t due;

	if (READ_ONCE(pacer->stopped))
		return;

	due = pacer->step(pacer);
	if (due == LEDDISP_PACER_IDLE)
		return;

	if (uses_urgent(pacer))
		preempt_disable();
	hrtimer_start(&pacer->timer, finish_step(pacer, due), TIMER_MODE);
	if (uses_urgent(pacer))
		preempt_enable();
}

/**
 * leddisp_pacer_stop() - wait for a running step, and cancel the next
 * @pacer: running or not
 *
 * Context: may sleep.
 */
void leddisp_pacer_stop(struct leddisp_pacer *pacer)
{
	/* The work can start the timer, and the timer can queue the work. */
	WRITE_ONCE(pacer->stopped, true);
	kthread_cancel_work_sync(&pacer->work);
	hrtimer_cancel(&pacer->timer);
	kthread_cancel_work_sync(&pacer->work);
}
EXPORT_SYMBOL_GPL(leddisp_pacer_stop);

/**
 * leddisp_pacer_start() - schedule the first step
 * @pacer: stopped, or idle
 * @due: when, on the monotonic clock
 *
 * Context: may sleep.
 */
void leddisp_pacer_start(struct leddisp_pacer *pacer, ktime_t due)
{
	/* The step that went idle may not have returned yet. */
	leddisp_pacer_stop(pacer);
	WRITE_ONCE(pacer->stopped, false);
	hrtimer_start(&pacer->timer, due, TIMER_MODE);
}
EXPORT_SYMBOL_GPL(leddisp_pacer_start);

static bool claim_interrupt_time(const struct leddisp_pacer *pacer)
{
	/* On PREEMPT_RT even a controller that "cannot sleep" may take a sleeping lock. */
	if (pacer->can_sleep || IS_ENABLED(CONFIG_PREEMPT_RT) ||
	    pacer->step_ns > INTERRUPT_BUDGET_NS)
		return false;

	if (atomic_add_return(pacer->step_ns, &interrupt_spent_ns) <= INTERRUPT_BUDGET_NS)
		return true;

	atomic_sub(pacer->step_ns, &interrupt_spent_ns);

	return false;
}

static void pacer_release(void *data)
{
	struct leddisp_pacer *pacer = data;

	leddisp_pacer_stop(pacer);
	if (pacer->worker)
		kthread_destroy_worker(pacer->worker);
	else
		atomic_sub(pacer->step_ns, &interrupt_spent_ns);
}

/**
 * devm_leddisp_pacer_init() - choose where the steps run, and get ready
 * @dev: the device being probed
 * @pacer: zeroed, but for what the driver sets
 *
 * Return: 0 or a negative error, which has been logged.
 */
int devm_leddisp_pacer_init(struct device *dev, struct leddisp_pacer *pacer)
{
	hrtimer_setup(&pacer->timer, pacer_expired, CLOCK_MONOTONIC, TIMER_MODE);
	kthread_init_work(&pacer->work, pacer_work);

	if (!claim_interrupt_time(pacer)) {
		pacer->worker = kthread_run_worker(0, "leddisp/%s", dev_name(dev));
		if (IS_ERR(pacer->worker))
			return dev_err_probe(dev, PTR_ERR(pacer->worker),
					     "cannot start a thread\n");
		sched_set_fifo(pacer->worker->task);
	}

	return devm_add_action_or_reset(dev, pacer_release, pacer);
}
EXPORT_SYMBOL_GPL(devm_leddisp_pacer_init);
