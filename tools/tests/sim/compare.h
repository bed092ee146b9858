/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LEDDISP_SIM_COMPARE_H
#define LEDDISP_SIM_COMPARE_H

#define READING_SIZE	257

void send_in_pieces(const char *path, const char *stream);
void look(const char *board, char text[READING_SIZE]);
void print_stream(const char *stream);

#endif
