// SPDX-License-Identifier: GPL-2.0
/* Ways of adding light to a cell that several models share. */

#include <linux/math64.h>

#include "sim.h"

#define BLINK_PERIOD_NS		(NSEC_PER_SEC / 2)

/* @rows has bit 4 for the leftmost dot; NULL is every dot. */
void sim_shine_dots(struct sim_cell *cell, const u8 *rows, u64 ns)
{
	for (unsigned int y = 0; ns && y < SIM_HEIGHT; y++)
		for (unsigned int x = 0; x < SIM_WIDTH; x++)
			if (!rows || rows[y] & 0x10 >> x)
				cell->dot_ns[y][x] += ns;
}

void sim_shine_character(struct sim_cell *cell, u32 ch, u64 ns)
{
	if (ns && ch != ' ') {
		cell->ch = ch;
		cell->char_ns += ns;
	}
}

static u64 lit_until(u64 ns)
{
	u32 rest;
	u64 periods = div_u64_rem(ns, BLINK_PERIOD_NS, &rest);

	return periods * (BLINK_PERIOD_NS / 2) + min_t(u32, rest, BLINK_PERIOD_NS / 2);
}

/* How much of a time falls in the lit halves of a 2 Hz blink that began at @epoch */
u64 sim_blink_ns(u64 epoch, u64 from, u64 to)
{
	return lit_until(to - epoch) - lit_until(from - epoch);
}

/* Each package's counter starts somewhere of its own. */
u64 sim_random_epoch(struct sim *sim)
{
	return sim->now - prandom_u32_state(&sim->random) % BLINK_PERIOD_NS;
}
