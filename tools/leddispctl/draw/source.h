/* SPDX-License-Identifier: GPL-2.0 */
/* Open an image file of any known format as a series of Netpbm images. A failure exits. */
#ifndef LEDDISPCTL_SOURCE_H
#define LEDDISPCTL_SOURCE_H

#include "dots.h"

#define MIB		(1 << 20)

/* The limit on a file. It does not apply to a PBM file or a pipe that is read as it is played. */
#define FILE_MAX_MIB	16

struct source {
	const char *name;		/* for messages */
	const struct dots *dots;	/* has the display's size, also for messages */
	const struct format *format;	/* NULL if the first bytes did not tell */
	FILE *file;
	off_t start;			/* where the first image is, or -1 if @file is a pipe */
	unsigned int count;		/* the images that have been read */
	struct image image;		/* the last of those */
};

/* source.c */
void source_open(struct source *source, const char *path, bool must_rewind);
void source_rewind(struct source *source);
bool source_next(struct source *source);
__attribute__((__noreturn__)) void source_refuse_size(const struct source *source);

/* magick.c */
int magick_convert(const char *name, const struct format *format, int input);

#endif
