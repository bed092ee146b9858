// SPDX-License-Identifier: GPL-2.0
/*
 * Tell the format of a file from its first bytes, and the size of an image from its header.
 * ImageMagick's messages do not tell a large image from a damaged one, so the size is read here.
 */

#include "image.h"

#define UTF8_MARK		"\xef\xbb\xbf"

/* The offsets of the width. The height follows it. */
#define PNG_WIDTH_AT		16
#define GIF_WIDTH_AT		6
#define BMP_WIDTH_AT		18

/* The header of OS/2 is known by its length, and has sizes of two bytes in place of four. */
#define BMP_HEADER_LENGTH_AT	14
#define BMP_OS2_HEADER_LENGTH	12

/* A JPEG is a series of segments. Each has 0xff, a marker, and a length that counts itself. */
#define JPEG_PREFIX		0xff
#define JPEG_LENGTH_AT		2
/* The markers of baseline, extended and progressive frames, whose height comes first */
#define JPEG_FIRST_FRAME	0xc0
#define JPEG_LAST_FRAME		0xc2
#define JPEG_HEIGHT_AT		5

/* These two return 0 for a number that lies past the end of the file. */
static u32 big_endian(const u8 *file, size_t size, size_t at, unsigned int bytes)
{
	u32 number = 0;

	for (unsigned int i = 0; at + bytes <= size && i < bytes; i++)
		number = number << 8 | file[at + i];

	return number;
}

static u32 little_endian(const u8 *file, size_t size, size_t at, unsigned int bytes)
{
	return __builtin_bswap32(big_endian(file, size, at, bytes)) >> 8 * (sizeof(u32) - bytes);
}

static void find_png_size(const u8 *file, size_t size, struct image *image)
{
	image->width = big_endian(file, size, PNG_WIDTH_AT, 4);
	image->height = big_endian(file, size, PNG_WIDTH_AT + 4, 4);
}

static void find_gif_size(const u8 *file, size_t size, struct image *image)
{
	image->width = little_endian(file, size, GIF_WIDTH_AT, 2);
	image->height = little_endian(file, size, GIF_WIDTH_AT + 2, 2);
}

static void find_bmp_size(const u8 *file, size_t size, struct image *image)
{
	u32 length = little_endian(file, size, BMP_HEADER_LENGTH_AT, 4);
	unsigned int bytes = length == BMP_OS2_HEADER_LENGTH ? 2 : 4;

	image->width = little_endian(file, size, BMP_WIDTH_AT, bytes);
	/* A negative height means that the top row comes first. */
	image->height = llabs((int32_t)little_endian(file, size, BMP_WIDTH_AT + bytes, bytes));
}

static void find_jpeg_size(const u8 *file, size_t size, struct image *image)
{
	size_t at = JPEG_LENGTH_AT;

	while (at + 1 < size && file[at] == JPEG_PREFIX) {
		if (file[at + 1] >= JPEG_FIRST_FRAME && file[at + 1] <= JPEG_LAST_FRAME) {
			image->height = big_endian(file, size, at + JPEG_HEIGHT_AT, 2);
			image->width = big_endian(file, size, at + JPEG_HEIGHT_AT + 2, 2);
			return;
		}
		at += JPEG_LENGTH_AT + big_endian(file, size, at + JPEG_LENGTH_AT, 2);
	}
}

const struct format format_pbm = { "PBM" };
const struct format format_netpbm = { "Netpbm" };
static const struct format format_xbm = { "XBM", "xbm" };

static const struct format binary_formats[] = {
	{ "PNG", "png", "\x89PNG\r\n\x1a\n", .find_size = find_png_size },
	{ "GIF", "gif", "GIF8", .animated = true, .find_size = find_gif_size },
	{ "JPEG", "jpeg", "\xff\xd8\xff", .find_size = find_jpeg_size },
	{ "BMP", "bmp", "BM", .find_size = find_bmp_size },
};

static bool starts_with(const char *text, const char *start)
{
	return !strncmp(text, start, strlen(start));
}

/* Skips a byte-order mark, white space, and Netpbm's comments. */
static const char *skip_preamble(const char *text)
{
	if (starts_with(text, UTF8_MARK))
		text += strlen(UTF8_MARK);
	while (isspace((u8)*text) || *text == '#')
		text += *text == '#' ? strcspn(text, "\r\n") : 1;

	return text;
}

/*
 * @head is the start of a file, with a NUL after it. Returns NULL if it has no known format, or is
 * too short to tell. @start is set to the number of bytes that ImageMagick must not be given.
 */
const struct format *format_recognise(const char *head, size_t *start)
{
	const char *magic = skip_preamble(head), *define = strstr(head, "#define");

	*start = 0;
	for (unsigned int i = 0; i < ARRAY_SIZE(binary_formats); i++)
		if (starts_with(head, binary_formats[i].signature))
			return &binary_formats[i];

	if (magic[0] == 'P' && magic[1] >= '1' && magic[1] <= '7')
		return strchr("14", magic[1]) ? &format_pbm : &format_netpbm;

	/* An XBM is C source, so a comment may come before its first definition. */
	if (!define || !strstr(define, "width"))
		return NULL;
	*start = define - head;

	return &format_xbm;
}
