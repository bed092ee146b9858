/* SPDX-License-Identifier: GPL-2.0 */
/* Recognise an image file, and read the formats of Netpbm. None of this prints or exits. */
#ifndef LEDDISPCTL_IMAGE_H
#define LEDDISPCTL_IMAGE_H

#include <stdio.h>

#include "text/screen.h"

/* A larger image is refused by its header, so reading one never takes more than 8 MiB. */
#define IMAGE_WIDTH_MAX		(LEDDISP_ROW_MAX * LEDDISP_GLYPH_WIDTH)
#define IMAGE_PIXELS_MAX	(1 << 20)

/* Samples of every depth are scaled to this. */
#define SAMPLE_MAX		UINT16_MAX

/* In a PAM header, this comment and a number of hundredths of a second give a frame's delay. */
#define DELAY_COMMENT		"leddisp-delay"

struct pixel {
	u16 red, green, blue, alpha;
};

/* It starts zeroed, and can be read into again. Its owner frees @pixels. */
struct image {
	u32 width;
	u32 height;
	bool is_pbm;
	u32 delay_cs;		/* in hundredths of a second, or 0 if the file gives none */
	struct pixel *pixels;	/* row by row, from the top left */
};

enum image_result {
	IMAGE_READ,
	IMAGE_END,
	IMAGE_FOREIGN,		/* what comes next does not start as a Netpbm image does */
	IMAGE_DAMAGED,
	IMAGE_TRUNCATED,
	IMAGE_TOO_LARGE,	/* only the image's width and height are valid */
	IMAGE_NO_MEMORY,
};

static inline bool image_is_too_large(const struct image *image)
{
	return image->width > IMAGE_WIDTH_MAX ||
	       (u64)image->width * image->height > IMAGE_PIXELS_MAX;
}

/* A kind of file. Only those that ImageMagick has to convert have the members after @name. */
struct format {
	const char *name;
	const char *coder;	/* ImageMagick's name for it */
	const char *signature;	/* the bytes that it starts with, or NULL for a text format */
	bool animated;
	/* Sets the image's width and height from the file, if it finds them. It may be NULL. */
	void (*find_size)(const u8 *file, size_t size, struct image *image);
};

/* format.c */
extern const struct format format_pbm, format_netpbm;
const struct format *format_recognise(const char *head, size_t *start);

/* netpbm.c */
enum image_result netpbm_read(FILE *file, struct image *image);

#endif
