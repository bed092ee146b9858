// SPDX-License-Identifier: GPL-2.0
/* Decode bytes, drop escape sequences, and split what is left into lines. */

#include <err.h>
#include <stdio.h>

#include "lib/text.h"
#include "plain.h"
#include "text/fold.h"

#define ESC		0x1b
#define HIGH_SURROGATE	0xd800
#define LOW_SURROGATE	0xdc00
#define SURROGATE_BITS	10
#define REPLACEMENT	0xfffd

static bool is_blank(u32 ch)
{
	return ch == ' ' || ch == '\n' || leddisp_is_zero_width(ch) ||
	       (!leddisp_is_printable_ascii(ch) && leddisp_fold(ch) == ' ');
}

bool plain_is_blank(const char *text)
{
	while (*text)
		if (!is_blank(leddisp_utf8_next(&text)))
			return false;

	return true;
}

/*
 * Returns whether @ch is part of an escape sequence. The driver's own parser follows each sequence,
 * on a screen that nobody sees, so that the tools and the node agree on where it ends.
 */
static bool is_escape(struct leddisp_parser *parser, u32 ch)
{
	static const struct leddisp_capabilities caps = { .width = 1, .rows = 1 };
	static struct leddisp_cell cells[LEDDISP_ROW_MAX];
	static struct leddisp_screen unseen;
	bool in_string = parser->state == LEDDISP_IN_STRING;
	u8 bytes[LEDDISP_UTF8_MAX];

	if (parser->state == LEDDISP_IN_TEXT && ch != ESC)
		return false;

	if (!unseen.caps)
		leddisp_screen_init(&unseen, &caps, cells, NULL);
	leddisp_parse(parser, &unseen, (char *)bytes, leddisp_utf8_encode(ch, bytes));

	/* A character that cannot belong to a sequence ends it, and counts as text. */
	return parser->state != LEDDISP_IN_TEXT || leddisp_is_printable_ascii(ch) ||
	       (in_string && ch == '\a');
}

static void append(struct plain *plain, u32 ch)
{
	if (plain->size <= PLAIN_LINE_MAX)
		plain->size += leddisp_utf8_encode(ch, (u8 *)plain->line + plain->size);
}

static const char *end_line(struct plain *plain)
{
	plain->line[plain->size] = '\0';
	plain->size = 0;
	plain->controls = 0;

	return plain->line;
}

/* A line ends at LF, CRLF or CR. Another control character is a space, unless it ends its line. */
static const char *put_char(struct plain *plain, u32 ch)
{
	bool after_cr = plain->after_cr;

	if (is_escape(&plain->escapes, ch))
		return NULL;

	if (ch == '\n' || ch == '\r') {
		plain->after_cr = ch == '\r';
		return plain->size || !after_cr ? end_line(plain) : NULL;
	}

	if (leddisp_is_control(ch) && ch != '\t') {
		plain->controls = min(plain->controls + 1, PLAIN_LINE_MAX);
		plain->has_nul |= !ch;
		return NULL;
	}

	for (; plain->controls; plain->controls--)
		append(plain, ' ');
	append(plain, ch == '\t' ? ' ' : ch);
	plain->binary |= plain->has_nul;

	return NULL;
}

/* The decoder holds back no ASCII, so only the last of @chars can end a line. */
static const char *put_chars(struct plain *plain, const u32 *chars, unsigned int count)
{
	const char *line = NULL;

	for (unsigned int i = 0; i < count; i++)
		line = put_char(plain, chars[i]);

	return line;
}

static const char *put_utf8(struct plain *plain, u8 byte)
{
	u32 chars[LEDDISP_UTF8_MAX];

	return put_chars(plain, chars, leddisp_utf8_decode(&plain->utf8, byte, chars));
}

/* A surrogate is not valid in UTF-32, but a careless converter leaves its pairs there. */
static const char *put_unit(struct plain *plain, u32 unit)
{
	u32 low_bits = GENMASK(SURROGATE_BITS - 1, 0), previous = plain->previous_unit;

	plain->previous_unit = unit;
	if (unit == BYTE_ORDER_MARK || (unit & ~low_bits) == HIGH_SURROGATE)
		return NULL;

	if ((unit & ~low_bits) == LOW_SURROGATE)
		unit = (previous & ~low_bits) != HIGH_SURROGATE ? REPLACEMENT :
		       0x10000 + ((previous & low_bits) << SURROGATE_BITS | (unit & low_bits));

	return put_char(plain, unit > UNICODE_LAST ? REPLACEMENT : unit);
}

const char *plain_put(struct plain *plain, u8 byte)
{
	if (!plain->encoding.unit)
		return put_utf8(plain, byte);

	plain->held[plain->held_count++] = byte;
	if (plain->held_count < plain->encoding.unit)
		return NULL;
	plain->held_count = 0;

	return put_unit(plain, encoding_read_unit(plain->encoding, plain->held));
}

const char *plain_end(struct plain *plain)
{
	u32 chars[LEDDISP_UTF8_MAX];

	put_chars(plain, chars, leddisp_utf8_flush(&plain->utf8, chars));

	return plain->size ? end_line(plain) : NULL;
}

/* Lines that are being joined into the rows of a display, as the attribute "message" joins them */
struct joined {
	FILE *stream;
	char *text;
	size_t size;
	size_t size_unpadded;	/* up to the end of the last line that is not blank */
	unsigned int rows, lines;
};

static void join_begin(struct joined *joined, unsigned int rows)
{
	*joined = (struct joined){ .rows = rows };
	joined->stream = open_memstream(&joined->text, &joined->size);
	if (!joined->stream)
		err(EXIT_FAILURE, NULL);
}

static void join(struct joined *joined, const char *line)
{
	if (!line)
		return;

	if (joined->lines++)
		fputc(joined->lines <= joined->rows ? '\n' : ' ', joined->stream);
	fputs(line, joined->stream);
	if (!plain_is_blank(line))
		joined->size_unpadded = ftell(joined->stream);
}

static char *join_end(struct joined *joined, struct plain *plain)
{
	join(joined, plain_end(plain));
	if (fclose(joined->stream))
		err(EXIT_FAILURE, NULL);

	return joined->text;
}

char *plain_from_words(int count, char **words, unsigned int rows)
{
	struct plain plain = { };
	struct joined joined;

	/* The shell has dropped the NULs of such a text, so it cannot be decoded any more. */
	if (count && leddisp_starts_as_utf16(words[0], strlen(words[0])))
		errx(EXIT_FAILURE, "the text is in UTF-16 or UTF-32; convert it with iconv");

	join_begin(&joined, rows);
	for (int i = 0; i < count; i++) {
		if (i)
			plain_put(&plain, ' ');
		/* A CR alone is a space here, as it is in the attribute "message". */
		for (const char *c = words[i]; *c; c++)
			join(&joined, plain_put(&plain, *c == '\r' && c[1] != '\n' ? ' ' : *c));
	}

	return join_end(&joined, &plain);
}

/* Blank lines at the end are dropped. Returns NULL if the bytes are not text. */
char *plain_from_file(const char *bytes, size_t size, unsigned int rows)
{
	struct plain plain = { encoding_detect((const u8 *)bytes, size) };
	struct joined joined;
	char *text;

	join_begin(&joined, rows);
	for (size_t i = 0; i < size; i++)
		join(&joined, plain_put(&plain, bytes[i]));
	text = join_end(&joined, &plain);
	text[joined.size_unpadded] = '\0';

	if (!plain.binary)
		return text;
	free(text);

	return NULL;
}
