/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LEDDISP_NUMBER_H
#define LEDDISP_NUMBER_H

#include "frame.h"

int leddisp_number_layout(const struct leddisp_traits *bank, const struct leddisp_cell *text,
			  unsigned int length, struct leddisp_cell *digits);
void leddisp_number_refuse(const struct leddisp_traits *bank, struct leddisp_cell *digits);

#endif
