/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Turn bytes into plain text, for show, alert and pages. Plain text is valid UTF-8 that has no
 * escape sequences and no control characters, except for a newline between two rows.
 */
#ifndef LEDDISPCTL_PLAIN_H
#define LEDDISPCTL_PLAIN_H

#include "encoding.h"
#include "lib/sysfs.h"
#include "text/parser.h"

/* A line is cut just after this many bytes, so its length shows that it was too long. */
#define PLAIN_LINE_MAX	SYSFS_PAGE

/* The state of a stream that is read a byte at a time. It starts zeroed, but for @encoding. */
struct plain {
	struct encoding encoding;
	u8 held[UTF32_UNIT];		/* the bytes so far of a unit of UTF-16 or UTF-32 */
	unsigned int held_count;
	u32 previous_unit;
	struct leddisp_utf8 utf8;
	struct leddisp_parser escapes;
	bool after_cr;
	unsigned int controls;		/* control characters since the line's last other one */
	bool has_nul;
	bool binary;			/* a NUL was followed by text, so it was no padding */
	size_t size;
	char line[PLAIN_LINE_MAX + LEDDISP_UTF8_MAX + 1];
};

/* These two return a line that is now complete, or NULL. It is valid until the next call. */
const char *plain_put(struct plain *plain, u8 byte);
const char *plain_end(struct plain *plain);

/* These two return a new string of at most @rows rows. Further lines join the last row. */
char *plain_from_words(int count, char **words, unsigned int rows);
char *plain_from_file(const char *bytes, size_t size, unsigned int rows);

bool plain_is_blank(const char *text);

#endif
