/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LEDDISP_SERIAL_H
#define LEDDISP_SERIAL_H

#include "lines.h"

enum leddisp_access { LEDDISP_RAW, LEDDISP_ATOMIC, LEDDISP_SLEEPING };

/**
 * struct leddisp_serial - the way into a shift register, highest bit first
 * @bits: set by the driver: how many of each byte are sent, up to 8
 * @falling_edge: set by the driver if the part takes data then, not on the rising one
 * @half_clock_ns: set by the driver: the least time from a change of the data or
 *	the clock to the next edge, the signal delay included
 * @data: the data line
 * @clock: the clock, which rests low
 * @access: which of gpiolib's calls suits the two lines
 * @call_ns: the shortest time that such a call has been seen to take, which need
 *	not be waited for again; 0 unless leddisp_serial_time_calls() is used
 */
struct leddisp_serial {
	u8 bits;
	bool falling_edge;
	u32 half_clock_ns;
	struct leddisp_lines data;
	struct leddisp_lines clock;
	enum leddisp_access access;
	u32 call_ns;
};

int devm_leddisp_serial_init(struct leddisp_chip *chip, struct leddisp_serial *serial);
void leddisp_serial_time_calls(struct leddisp_serial *serial);
void leddisp_serial_check_speed(struct leddisp_serial *serial);
void leddisp_serial_send(struct leddisp_serial *serial, const u8 *bytes, unsigned int count);
void leddisp_serial_resend(struct leddisp_serial *serial);

#endif
