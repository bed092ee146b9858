/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LEDDISP_SIM_COMPARE_H
#define LEDDISP_SIM_COMPARE_H

#define TEXT_SIZE	257

void send_in_pieces(const char *path, const char *stream);
void look(const char *board, char text[TEXT_SIZE]);
void print_stream(const char *stream);

#endif
