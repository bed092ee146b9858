/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LEDDISP_HCMS2XXX_SHIFT_H
#define LEDDISP_HCMS2XXX_SHIFT_H

#include <linux/timekeeping.h>

#include "lines.h"

enum hcms_access { HCMS_RAW, HCMS_ATOMIC, HCMS_SLEEPING };

/**
 * struct hcms_shifter - the way into a chain's shift register
 * @data: DATA IN
 * @clock: CLOCK
 * @half_clock_ns: the shortest high or low time of the clock, the signal delay included
 * @access: which of gpiolib's calls suits the two lines
 * @call_ns: the shortest time that such a call has been seen to take
 */
struct hcms_shifter {
	struct leddisp_lines data;
	struct leddisp_lines clock;
	u32 half_clock_ns;
	enum hcms_access access;
	u32 call_ns;
};

static inline void hcms_spin_until(ktime_t time)
{
	s64 left_ns = time - ktime_get();

	if (left_ns > 0)
		leddisp_ndelay(left_ns);
}

u64 hcms_shifter_init(struct hcms_shifter *shifter, unsigned int chars);
void hcms_shifter_resend(struct hcms_shifter *shifter);
void hcms_shift(struct hcms_shifter *shifter, const u8 *dots, unsigned int chars, ktime_t start);

#endif
