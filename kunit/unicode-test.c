// SPDX-License-Identifier: GPL-2.0
/* Encodings, accents, folding and the font. */

#include "rig.h"
#include "text/fold.h"
#include "text/font.h"

static void encodings(struct kunit *test)
{
	static const struct example examples[] = {
		{ "é€😀",			"é€😀\n" },
		{ "caf\xe9\n",			"café\n" },
		{ "\x93\x80 5\x94 \xb0",	"“€ 5” °\n" },
		{ "\xe9\xe8\xe0!",		"éèà!\n" },
		{ "\xe2\x82!",			"â‚!\n" },
		{ "\xc0\xaf",			"À¯\n" },
		{ "\xe0\x80\xaf",		"à€¯\n" },
		{ "\xed\xa0\x80",		"í\xc2\xa0€\n" },
		{ "\xf4\x91\x80\x80",		"ô‘€€\n" },
		{ "\xe9\xc3\xa9",		"éé\n" },
		{ "\xef\xbb\xbfOK\r\n",		"OK\n" },
		{ "O\xe2\x80\x8b\xc2\xadK\xef\xb8\x8f", "OK\n" },
	};

	rig_expect(test, rig_text(test, 4, 1), rig_message, examples, ARRAY_SIZE(examples));
}

static void an_accent_shares_its_letters_cell(struct kunit *test)
{
	static const struct example examples[] = {
		{ "e\xcc\x81 A\xcc\x8a n\xcc\x83",	"é Å ñ\n" },
		{ "c\xcc\xa7 z\xcc\x8c a\xcc\xa8",	"ç ž ą\n" },
		{ "q\xcc\x81!",				"q!\n" },
		{ "o\xcc\x88\xcc\x84!",			"ö!\n" },
		{ "\xcc\x81!",				"!\n" },
	};

	rig_expect(test, rig_text(test, 4, 1), rig_message, examples, ARRAY_SIZE(examples));
}

static void characters_fold_to_their_nearest(struct kunit *test)
{
	static const u32 pairs[][2] = {
		{ 0x00e9, 'e' }, { 0x00d1, 'N' }, { 0x0141, 'L' }, { 0x017e, 'z' }, { 0x0219, 's' },
		{ 0x1ec7, 'e' }, { 0x2019, '\'' }, { 0x201c, '"' }, { 0x2014, '-' },
		{ 0x00a0, ' ' }, { 0x03bc, 0xb5 }, { 0x2126, 0x3a9 }, { 0xff21, 'A' },
		{ 0x4e2d, '?' },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(pairs); i++)
		KUNIT_EXPECT_EQ(test, leddisp_fold(pairs[i][0]), pairs[i][1]);
}

static void folding_ends_at_ascii(struct kunit *test)
{
	for (u32 start = 0x80; start < 0x10100; start++) {
		u32 ch = start;

		for (unsigned int step = 0; step < 3 && ch > '~'; step++)
			ch = leddisp_fold(ch);
		if (ch < ' ' || ch > '~')
			KUNIT_FAIL(test, "U+%04X ends at U+%04X", start, ch);
	}
}

static void every_glyph_is_its_own(struct kunit *test)
{
	static const u16 signs[] = { 0x3a9, 0x20ac, 0x2190, 0x2191, 0x2192, 0x2193, 0x2588 };
	u16 chars[256];
	unsigned int count = ARRAY_SIZE(signs);

	memcpy(chars, signs, sizeof(signs));
	for (u32 ch = ' '; ch <= 0xff; ch++)
		if (ch <= '~' || (ch > 0xa0 && ch != 0xad))
			chars[count++] = ch;

	for (unsigned int a = 0; a < count; a++)
		for (unsigned int b = 0; b < a; b++)
			if (!memcmp(leddisp_font_glyph(chars[a]), leddisp_font_glyph(chars[b]),
				    sizeof(struct leddisp_glyph)))
				KUNIT_FAIL(test, "U+%04X looks like U+%04X", chars[a], chars[b]);
}

static struct kunit_case unicode_cases[] = {
	KUNIT_CASE(encodings),
	KUNIT_CASE(an_accent_shares_its_letters_cell),
	KUNIT_CASE(characters_fold_to_their_nearest),
	KUNIT_CASE(folding_ends_at_ascii),
	KUNIT_CASE(every_glyph_is_its_own),
	{ }
};

static struct kunit_suite unicode_suite = {
	.name = "leddisp-unicode",
	.test_cases = unicode_cases,
};

kunit_test_suite(unicode_suite);
