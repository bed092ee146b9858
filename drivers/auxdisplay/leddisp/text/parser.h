/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LEDDISP_PARSER_H
#define LEDDISP_PARSER_H

#include "screen.h"
#include "utf8.h"

/* charlcd gives up on a sequence after 24 bytes, "[L" among them. */
#define LEDDISP_LCD_CODE_MAX	22

enum leddisp_parser_state {
	LEDDISP_IN_TEXT,
	LEDDISP_IN_ESCAPE,		/* ESC */
	LEDDISP_IN_INTERMEDIATE,	/* ESC ( and the like */
	LEDDISP_IN_CSI,			/* ESC [ */
	LEDDISP_IN_LCD,			/* ESC [ L */
	LEDDISP_IN_OSC,			/* ESC ] */
	LEDDISP_IN_PALETTE,		/* ESC ] P */
	LEDDISP_IN_STRING,		/* until BEL or ESC \ */
};

/**
 * struct leddisp_csi - an ANSI control sequence, judged as it arrives
 * @value: the parameter being read
 * @colour_args: parameters that still belong to a colour
 * @colour_mode: the next parameter says how many those are
 * @several: there was a parameter before this one
 * @compound: this parameter has sub-parameters
 * @foreign: the sequence is private or has an intermediate
 * @marking: whether to mark characters, should it end in 'm'
 */
struct leddisp_csi {
	int value;
	unsigned int colour_args;
	bool colour_mode;
	bool several;
	bool compound;
	bool foreign;
	bool marking;
};

/**
 * struct leddisp_parser - all that outlives a write; starts zeroed
 * @utf8: a half-sent character
 * @state: what sort of sequence is half sent
 * @length: characters received in that state
 * @csi: the ANSI sequence so far
 * @code: the charlcd code so far
 * @after_cr: the last character was a CR
 * @cr_x: where the cursor stood before it
 */
struct leddisp_parser {
	struct leddisp_utf8 utf8;
	enum leddisp_parser_state state;
	unsigned int length;
	struct leddisp_csi csi;
	char code[LEDDISP_LCD_CODE_MAX];
	bool after_cr;
	unsigned int cr_x;
};

void leddisp_parse(struct leddisp_parser *parser, struct leddisp_screen *screen,
		   const char *bytes, size_t size);

#endif
