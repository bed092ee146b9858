// SPDX-License-Identifier: GPL-2.0
/* Which characters take a cell, and what stands in for one that a part lacks. */

#include <kunit/visibility.h>
#include <linux/export.h>
#include <linux/kernel.h>

#include "fold.h"
#include "frame.h"

/* Characters in each line of the tables */
#define LINE			64

#define LATIN_FIRST		0x00c0
#define LATIN_ADDITIONAL_FIRST	0x1e00
#define COMBINING_FIRST		0x0300
#define FULLWIDTH_FIRST		0xff01
#define FULLWIDTH_LAST		0xff5e

/* The plain letter behind each of U+00C0 to U+024F */
static const char latin_letters[][LINE + 1] = {
	"AAAAAAACEEEEIIIIDNOOOOOxOUUUUYPsaaaaaaaceeeeiiiidnooooo/ouuuuypy",
	"AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIiJjJjKkkLlLlLlL",
	"lLlNnNnNnnNnOoOoOoOoRrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs",
	"bBBb??OCcDDDd?EEEFfG???IKkl?MNnOOo??Pp?????tTtTUu?VYyZzZ????????",
	"||?!DDdLLlNNnAaIiOoUuUuUuUuUueAaAaAaGgGgKkOoOoZzjDDdGg??NnAaAaOo",
	"AaAaEeEeIiIiOoOoRrRrUuUuSsTt??HhNd??ZzAaEeOoOoOoOoYylntj??ACcLTs",
	"z??BUVEeJj?qRrYy",
};

/* The accent on each of U+00C0 to U+017F, by its sign in combining_accents[] */
static const char latin_accents[][LINE + 1] = {
	"`'^~:o ,`'^:`'^: ~`'^~:  `'^:'  `'^~:o ,`'^:`'^: ~`'^~:  `'^:' :",
	"--uu;;''^^..vvvv  --uu..;;vv^^uu..,,^^  ~~--uu;;.   ^^,, '',,vv ",
	"   '',,vv   --uu==  '',,vv''^^,,vv,,vv  ~~--uuoo==;;^^^^:''..vv ",
};

/* A sign for each of U+0300 to U+0328 that those letters use */
static const char combining_accents[] = "`'^~-_u.:_o=v__________________________,;";

/* The plain letter behind each of U+1E00 to U+1EFF */
static const char latin_additional_letters[][LINE + 1] = {
	"AaBbBbBbCcDdDdDdDdDdEeEeEeEeEeFfGgHhHhHhHhHhIiIiKkKkKkLlLlLlLlMm",
	"MmMmNnNnNnNnOoOoOoOoPpPpRrRrRrRrSsSsSsSsSsTtTtTtTtUuUuUuUuUuVvVv",
	"WwWwWwWwWwXxXxYyZzZzZzhtwyasssS?AaAaAaAaAaAaAaAaAaAaAaAaEeEeEeEe",
	"EeEeEeEeIiIiOoOoOoOoOoOoOoOoOoOoOoOoUuUuUuUuUuUuUuYyYyYyYy??VvYy",
};

static const struct {
	u32 first, last;
} zero_width[] = {
	{ 0x00ad, 0x00ad },	/* soft hyphen */
	{ 0x0300, 0x036f },	/* combining accents */
	{ 0x061c, 0x061c },	/* Arabic letter mark */
	{ 0x180e, 0x180e },	/* Mongolian vowel separator */
	{ 0x1ab0, 0x1aff },	/* more accents */
	{ 0x1dc0, 0x1dff },
	{ 0x200b, 0x200f },	/* joiners and direction marks */
	{ 0x202a, 0x202e },
	{ 0x2060, 0x206f },
	{ 0x20d0, 0x20ff },	/* accents for symbols */
	{ 0xfe00, 0xfe0f },	/* variation selectors */
	{ 0xfe20, 0xfe2f },	/* half accents */
	{ 0xfeff, 0xfeff },	/* byte-order mark */
	{ 0x1f3fb, 0x1f3ff },	/* skin tones */
	{ 0xe0000, 0xe01ef },	/* tags and more selectors */
};

/* Characters that share a stand-in. One outside ASCII has a stand-in of its own. */
static const struct {
	u16 first, last, nearest;
} lookalikes[] = {
	{ 0x00a0, 0x00a0, ' ' },	{ 0x00a1, 0x00a1, '!' },	/* no-break space, ¡ */
	{ 0x00a2, 0x00a2, 'c' },	{ 0x00a3, 0x00a3, 'L' },	/* ¢ £ */
	{ 0x00a5, 0x00a5, 'Y' },	{ 0x00a6, 0x00a6, '|' },	/* ¥ ¦ */
	{ 0x00a7, 0x00a7, 'S' },	{ 0x00a8, 0x00a8, '"' },	/* § ¨ */
	{ 0x00a9, 0x00a9, 'C' },	{ 0x00aa, 0x00aa, 'a' },	/* © ª */
	{ 0x00ab, 0x00ab, '<' },	{ 0x00ac, 0x00ac, '-' },	/* « ¬ */
	{ 0x00ae, 0x00ae, 'R' },	{ 0x00af, 0x00af, '-' },	/* ® ¯ */
	{ 0x00b0, 0x00b0, 'o' },	{ 0x00b1, 0x00b1, '+' },	/* ° ± */
	{ 0x00b2, 0x00b2, '2' },	{ 0x00b3, 0x00b3, '3' },	/* ² ³ */
	{ 0x00b4, 0x00b4, '\'' },	{ 0x00b5, 0x00b5, 'u' },	/* ´ µ */
	{ 0x00b6, 0x00b6, 'P' },	{ 0x00b7, 0x00b7, '.' },	/* ¶ · */
	{ 0x00b8, 0x00b8, ',' },	{ 0x00b9, 0x00b9, '1' },	/* ¸ ¹ */
	{ 0x00ba, 0x00ba, 0xb0 },	{ 0x00bb, 0x00bb, '>' },	/* º » */
	{ 0x0259, 0x0259, 'e' },	{ 0x02b9, 0x02bc, '\'' },	/* ə ʼ */
	{ 0x02c6, 0x02c6, '^' },	{ 0x02da, 0x02da, 0xb0 },	/* ˆ ˚ */
	{ 0x02dc, 0x02dc, '~' },	{ 0x03a9, 0x03a9, 'R' },	/* ˜ Ω, as in 4R7 */
	{ 0x03bc, 0x03bc, 0xb5 },	{ 0x2000, 0x200a, ' ' },	/* μ, spaces */
	{ 0x2010, 0x2015, '-' },	{ 0x2016, 0x2016, '|' },	/* dashes, ‖ */
	{ 0x2018, 0x201b, '\'' },	{ 0x201c, 0x201f, '"' },	/* quotes */
	{ 0x2020, 0x2021, '+' },	{ 0x2022, 0x2022, 0xb7 },	/* † • */
	{ 0x2024, 0x2026, '.' },	{ 0x2028, 0x2029, ' ' },	/* …, separators */
	{ 0x202f, 0x202f, ' ' },	{ 0x2032, 0x2032, '\'' },	/* narrow space, ′ */
	{ 0x2033, 0x2033, '"' },	{ 0x2039, 0x2039, '<' },	/* ″ ‹ */
	{ 0x203a, 0x203a, '>' },	{ 0x2044, 0x2044, '/' },	/* › ⁄ */
	{ 0x205f, 0x205f, ' ' },	{ 0x20ac, 0x20ac, 'E' },	/* thin space, € */
	{ 0x2126, 0x2126, 0x3a9 },	{ 0x212a, 0x212a, 'K' },	/* ohm, kelvin */
	{ 0x212b, 0x212b, 0xc5 },	{ 0x2190, 0x2190, '<' },	/* angstrom, ← */
	{ 0x2191, 0x2191, '^' },	{ 0x2192, 0x2192, '>' },	/* ↑ → */
	{ 0x2193, 0x2193, 'v' },	{ 0x2206, 0x2206, 0x394 },	/* ↓ ∆ */
	{ 0x2212, 0x2212, '-' },	{ 0x2215, 0x2215, '/' },	/* − ∕ */
	{ 0x2236, 0x2236, ':' },	{ 0x2248, 0x2248, '~' },	/* ∶ ≈ */
	{ 0x2500, 0x2501, '-' },	{ 0x2502, 0x2503, '|' },	/* box lines */
	{ 0x2588, 0x2588, '#' },	{ 0x25a0, 0x25a0, LEDDISP_BLOCK },
	{ 0x3000, 0x3000, ' ' },					/* wide space */
};

bool leddisp_is_zero_width(u32 ch)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(zero_width) && ch >= zero_width[i].first; i++)
		if (ch <= zero_width[i].last)
			return true;

	return false;
}

/* The entry for @ch in a table that starts at @first, or 0 */
static char lookup(const char table[][LINE + 1], size_t lines, u32 first, u32 ch)
{
	u32 index = ch - first;

	return index / LINE < lines ? table[index / LINE][index % LINE] : 0;
}

static char latin_letter(u32 ch)
{
	return lookup(latin_letters, ARRAY_SIZE(latin_letters), LATIN_FIRST, ch) ?:
	       lookup(latin_additional_letters, ARRAY_SIZE(latin_additional_letters),
		      LATIN_ADDITIONAL_FIRST, ch);
}

/* Returns @letter with @accent on it, or as it was if there is no such letter. */
u32 leddisp_compose(u32 letter, u32 accent)
{
	u32 index = accent - COMBINING_FIRST;

	if (index >= sizeof(combining_accents))
		return letter;

	for (unsigned int i = 0; i < ARRAY_SIZE(latin_accents) * LINE; i++)
		if (latin_accents[i / LINE][i % LINE] == combining_accents[index] &&
		    (u8)latin_letter(LATIN_FIRST + i) == letter)
			return LATIN_FIRST + i;

	return letter;
}

/**
 * leddisp_fold() - find the nearest simpler character
 * @ch: a character that the part lacks
 *
 * Return: the next to try. Repeated calls end at printable ASCII, then at '?'.
 */
u32 leddisp_fold(u32 ch)
{
	char letter = latin_letter(ch);

	if (letter)
		return letter;

	if (ch >= FULLWIDTH_FIRST && ch <= FULLWIDTH_LAST)
		return ch - FULLWIDTH_FIRST + '!';

	for (unsigned int i = 0; i < ARRAY_SIZE(lookalikes); i++)
		if (ch >= lookalikes[i].first && ch <= lookalikes[i].last)
			return lookalikes[i].nearest;

	return '?';
}
EXPORT_SYMBOL_IF_KUNIT(leddisp_fold);

/**
 * leddisp_rom_code() - find a character, or its nearest, in a part's own set
 * @rom: the set; NULL for plain ASCII
 * @ch: the character
 *
 * Return: its code.
 */
u8 leddisp_rom_code(const struct leddisp_rom *rom, u32 ch)
{
	for (; ch < ' ' || ch > '~'; ch = leddisp_fold(ch))
		for (unsigned int code = 0; rom && ch && code < ARRAY_SIZE(rom->low); code++)
			if (rom->low[code] == ch)
				return code;

	return ch;
}
EXPORT_SYMBOL_GPL(leddisp_rom_code);
