/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LEDDISP_LCDPROC_SCREEN_H
#define LEDDISP_LCDPROC_SCREEN_H

#include "lcdd.h"

void screen_init(unsigned int columns, unsigned int rows, bool pictures);
size_t screen_codes(char *codes);

#endif
