// SPDX-License-Identifier: GPL-2.0
/* leddispctl show. It writes to the message attribute, where nothing is an escape. */

#include <err.h>
#include <stdio.h>

#include "leddispctl.h"
#include "text/utf8.h"

#define HIGH_SURROGATE	0xd800
#define LOW_SURROGATE	0xdc00
#define SURROGATE_BITS	10
#define REPLACEMENT	0xfffd

enum encoding { BYTES, UTF16_LITTLE, UTF16_BIG };

/* Room for one character too many, by which too long a text is known */
struct text {
	char bytes[VALUE_SIZE + LEDDISP_UTF8_MAX];
	size_t size;
};

static void append(struct text *text, const void *bytes, size_t size)
{
	size = min(size, sizeof(text->bytes) - text->size);
	memcpy(text->bytes + text->size, bytes, size);
	text->size += size;
}

/* Looks at a second byte only after one that no UTF-8 starts with, so never waits in vain. */
static enum encoding read_byte_order_mark(struct text *line)
{
	int first = getchar(), second;

	if (first != 0xff && first != 0xfe) {
		ungetc(first, stdin);
		return BYTES;
	}

	second = getchar();
	if (second == (first ^ 1))
		return first == 0xff ? UTF16_LITTLE : UTF16_BIG;

	append(line, &(char){ first }, 1);
	ungetc(second, stdin);

	return BYTES;
}

static int read_unit(enum encoding encoding)
{
	int first = getchar(), second;

	if (encoding == BYTES || first == EOF)
		return first;

	second = getchar();
	if (second == EOF)
		return EOF;

	return encoding == UTF16_LITTLE ? second << 8 | first : first << 8 | second;
}

static void append_utf16(struct text *line, u32 unit, u32 previous)
{
	u32 low_bits = GENMASK(SURROGATE_BITS - 1, 0);
	u8 bytes[LEDDISP_UTF8_MAX];

	if ((unit & ~low_bits) == HIGH_SURROGATE)
		return;

	if ((unit & ~low_bits) == LOW_SURROGATE)
		unit = (previous & ~low_bits) != HIGH_SURROGATE ? REPLACEMENT :
		       0x10000 + ((previous & low_bits) << SURROGATE_BITS | (unit & low_bits));
	append(line, bytes, leddisp_utf8_encode(unit, bytes));
}

/* The newest lines, one a row, as on a terminal */
static bool show_line(const char *display, unsigned int rows, const struct text *line)
{
	static struct text lines[LEDDISP_MAX_ROWS];
	static unsigned int count;
	struct text all = { };

	if (count == rows)
		memmove(lines, lines + 1, --count * sizeof(*lines));
	lines[count++] = *line;

	for (unsigned int i = 0; i < count; i++) {
		append(&all, lines[i].bytes, lines[i].size);
		append(&all, "\n", 1);
	}
	if (display_set(display, "message", all.bytes, all.size))
		return true;

	/* A line that was refused must not spoil the ones that follow. */
	lines[count - 1].size = 0;

	return false;
}

/* A line ends at LF, CRLF or CR, and is shown at once. */
static int show_input(const char *display)
{
	struct text line = { };
	enum encoding encoding = read_byte_order_mark(&line);
	char rows[VALUE_SIZE];
	bool all_shown = true;

	if (!display_get(display, "num_rows", rows))
		err(EXIT_FAILURE, "%s", display);

	for (int unit = 0, previous = '\n'; unit != EOF; previous = unit) {
		unit = read_unit(encoding);

		if (unit != EOF && unit != '\n' && unit != '\r') {
			if (encoding == BYTES)
				append(&line, &(char){ unit }, 1);
			else
				append_utf16(&line, unit, previous);
		} else if (line.size || (unit != EOF && previous == '\n')) {
			all_shown &= show_line(display, atoi(rows), &line);
			line.size = 0;
		}
	}
	if (ferror(stdin))
		err(EXIT_FAILURE, "standard input");

	return all_shown ? EXIT_SUCCESS : EXIT_FAILURE;
}

int command_show(const struct options *options, int count, char **words)
{
	const char *display = display_choose(options->display);
	struct text text = { };

	if (!count)
		return show_input(display);

	for (int i = 0; i < count; i++) {
		append(&text, " ", i > 0);
		append(&text, words[i], strlen(words[i]));
	}

	return display_set(display, "message", text.bytes, text.size) ? EXIT_SUCCESS : EXIT_FAILURE;
}
