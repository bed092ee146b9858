/* SPDX-License-Identifier: GPL-2.0 */
/* The demo's two ways to keep its displays in view. Each simulated board has its display's name. */
#ifndef LEDDISP_SIM_VIEWER_H
#define LEDDISP_SIM_VIEWER_H

#include "picture.h"

/*
 * Gets each new picture of display @index, and returns false if it may mix two that were shown.
 * After SIGTERM it gets the final picture a second time, with @last set.
 */
typedef bool viewer_t(unsigned int index, const struct picture *picture, bool last);

/* viewer.c */
char *viewer_title(const char *name);
void viewer_write(const char *text);
__attribute__((__noreturn__)) void viewer_run(char **names, unsigned int count, viewer_t *viewer);

/* live.c and log.c. These exit at once, and leave a child to go on until it gets SIGTERM. */
void view_live(char **names, unsigned int count);
void view_log(char **names, unsigned int count);

#endif
