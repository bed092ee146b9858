/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LEDDISP_FOLD_H
#define LEDDISP_FOLD_H

#include <linux/types.h>

static inline bool leddisp_is_control(u32 ch)
{
	return ch < ' ' || (ch >= 0x7f && ch < 0xa0);
}

static inline bool leddisp_is_digit(u32 ch)
{
	return ch >= '0' && ch <= '9';
}

/**
 * struct leddisp_rom - a part's own character set, which is otherwise ASCII
 * @low: the character at each code below the space, or 0
 */
struct leddisp_rom {
	u16 low[' '];
};

bool leddisp_is_zero_width(u32 ch);
u32 leddisp_compose(u32 letter, u32 accent);
u32 leddisp_fold(u32 ch);
u8 leddisp_rom_code(const struct leddisp_rom *rom, u32 ch);

#endif
