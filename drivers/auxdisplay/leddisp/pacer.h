/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LEDDISP_PACER_H
#define LEDDISP_PACER_H

#include <linux/hrtimer.h>
#include <linux/kthread.h>

struct device;

/* From &leddisp_pacer.step: there is no next one. */
#define LEDDISP_PACER_IDLE	KTIME_MAX
/* From &leddisp_pacer.step: ask &leddisp_pacer.finish. */
#define LEDDISP_PACER_FINISH	KTIME_MIN

/**
 * struct leddisp_pacer - runs a driver's steps on time
 * @step: set by the driver; does what is due and returns when the next is due
 * @urgent: optional; runs in the timer interrupt just before a threaded @step,
 *	for what must not wait for the scheduler. Never called on PREEMPT_RT.
 * @finish: optional; begins what @urgent ends, and returns when that is due.
 *	If @urgent is in use, nothing can preempt it until the timer is set.
 * @can_sleep: set by the driver if @step may sleep
 * @step_ns: set by the driver: how long the longest @step takes
 * @timer: fires when a step is due
 * @worker: the real-time thread, or NULL if steps run from @timer
 * @work: one step on that thread
 * @stopped: tells a step that is on its way not to run
 *
 * Calls of the three never overlap.
 */
struct leddisp_pacer {
	ktime_t (*step)(struct leddisp_pacer *pacer);
	void (*urgent)(struct leddisp_pacer *pacer);
	ktime_t (*finish)(struct leddisp_pacer *pacer);
	bool can_sleep;
	u64 step_ns;

	struct hrtimer timer;
	struct kthread_worker *worker;
	struct kthread_work work;
	bool stopped;
};

int devm_leddisp_pacer_init(struct device *dev, struct leddisp_pacer *pacer);
void leddisp_pacer_start(struct leddisp_pacer *pacer, ktime_t due);
void leddisp_pacer_stop(struct leddisp_pacer *pacer);

#endif
