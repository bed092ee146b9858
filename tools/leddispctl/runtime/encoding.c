// SPDX-License-Identifier: GPL-2.0
/*
 * UTF-16 and UTF-32 are known by their byte-order mark. Without one they are known by their high
 * bytes, which for most alphabets are NUL or another control that ordinary text does not have.
 */

#include "encoding.h"
#include "text/utf8.h"

/* The Latin, Greek, Cyrillic, Hebrew and Arabic letters come before this. */
#define ALPHABETS_END	0x700

u32 encoding_read_unit(struct encoding encoding, const u8 *bytes)
{
	u32 unit = 0;

	for (unsigned int i = 0; i < encoding.unit; i++)
		unit = unit << 8 | bytes[encoding.big_endian ? i : encoding.unit - 1 - i];

	return unit;
}

/* A byte that is not valid is decoded as Windows-1252, and then takes more room as UTF-8. */
static bool is_utf8(const u8 *bytes, size_t size)
{
	struct leddisp_utf8 utf8 = { };
	u8 unused[LEDDISP_UTF8_MAX];
	size_t encoded = 0;

	for (size_t i = 0; i < size; i++) {
		u32 chars[LEDDISP_UTF8_MAX];

		for (unsigned int count = leddisp_utf8_decode(&utf8, bytes[i], chars); count--;)
			encoded += leddisp_utf8_encode(chars[count], unused);
	}

	return encoded + utf8.count == size;
}

/* Returns how many units show that the bytes are in @encoding, or 0 if too few do. */
static size_t evidence_for(struct encoding encoding, const u8 *bytes, size_t size)
{
	size_t units = 0, alphabetic = 0, line_ends = 0;

	for (size_t at = 0; at + encoding.unit <= size; at += encoding.unit) {
		u32 unit = encoding_read_unit(encoding, bytes + at);

		if (unit > UNICODE_LAST)
			return 0;
		/* A NUL is padding, in any encoding. */
		units += !!unit;
		alphabetic += unit && unit < ALPHABETS_END;
		line_ends += unit == '\n' || unit == '\r';
	}

	/* Bytes that have lines of their own are not in an encoding that would lose them all. */
	if (!line_ends && memchr(bytes, '\n', size))
		return 0;

	/* Text in other scripts is known only by its line ends. */
	return 2 * alphabetic > units || (line_ends > 1 && !is_utf8(bytes, size)) ? alphabetic : 0;
}

struct encoding encoding_detect(const u8 *bytes, size_t size)
{
	/* UTF-32 comes first, since its mark and its text could also pass for UTF-16. */
	static const struct encoding wide[] = {
		{ UTF32_UNIT, false }, { UTF32_UNIT, true },
		{ UTF16_UNIT, false }, { UTF16_UNIT, true },
	};
	struct encoding best = { };
	size_t most = 0;

	for (unsigned int i = 0; i < ARRAY_SIZE(wide); i++) {
		size_t evidence = evidence_for(wide[i], bytes, size);

		if (size >= wide[i].unit && encoding_read_unit(wide[i], bytes) == BYTE_ORDER_MARK)
			return wide[i];
		if (evidence > most && best.unit <= wide[i].unit) {
			best = wide[i];
			most = evidence;
		}
	}

	return best;
}
