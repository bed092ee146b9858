/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LEDDISP_FONT_H
#define LEDDISP_FONT_H

#include "frame.h"

void leddisp_font_init(void);
const struct leddisp_glyph *leddisp_font_find(u32 ch);
const struct leddisp_glyph *leddisp_font_glyph(u32 ch);
const struct leddisp_glyph *leddisp_frame_glyph(const struct leddisp_frame *frame,
						unsigned int cell);
void leddisp_font_columns(const struct leddisp_frame *frame, unsigned int cell, bool rotated,
			  u8 columns[LEDDISP_GLYPH_WIDTH]);

#endif
