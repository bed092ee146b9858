// SPDX-License-Identifier: GPL-2.0
/* Open the file or pipe that draw is given, read its images, and explain what is wrong with it. */

#include <err.h>
#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include "source.h"
#include "text/utf8.h"

/* The format is told from at most this many bytes. */
#define HEAD_SIZE	4096

/* A descriptor, and the bytes that were taken from it to tell its format */
struct input {
	int fd;
	char head[HEAD_SIZE + 1];
	size_t size, used;
};

/* Reads the input as if its first bytes had not been taken. */
static ssize_t input_read(void *cookie, char *bytes, size_t room)
{
	struct input *input = cookie;
	size_t size = min(room, input->size - input->used);

	if (!size)
		return read(input->fd, bytes, room);

	memcpy(bytes, input->head + input->used, size);
	input->used += size;

	return size;
}

/* Reads no more than it must, since a pipe's next image may be a long time coming. */
static void recognise(struct source *source, struct input *input)
{
	ssize_t got;

	do {
		got = read(input->fd, input->head + input->size, HEAD_SIZE - input->size);
		if (got < 0)
			err(EXIT_FAILURE, "%s", source->name);
		input->size += got;
		source->format = format_recognise(input->head, &input->used);
	} while (!source->format && got && input->size < HEAD_SIZE);

	if (leddisp_starts_as_utf16(input->head, input->size))
		errx(EXIT_FAILURE, "%s: it is text in UTF-16 or UTF-32; save it as ASCII or UTF-8",
		     source->name);
}

static void check_file_size(const struct source *source, off_t size)
{
	if (size > FILE_MAX_MIB * MIB)
		errx(EXIT_FAILURE, "%s: the file has over %d MiB, which is the most that is read",
		     source->name, FILE_MAX_MIB);
}

/* Copies all of the input into a file in memory. Returns that file, and its size in @size. */
static int read_whole(const struct source *source, struct input *input, size_t *size)
{
	int copy = memfd_create("image", MFD_CLOEXEC);
	char bytes[BUFSIZ];
	ssize_t got;

	for (*size = 0; (got = input_read(input, bytes, sizeof(bytes))); *size += got) {
		if (got < 0 || copy < 0 || write(copy, bytes, got) != got)
			err(EXIT_FAILURE, "%s", source->name);
		check_file_size(source, *size + got);
	}
	lseek(copy, 0, SEEK_SET);

	return copy;
}

static int convert(struct source *source, struct input *input)
{
	size_t size;
	int copy = read_whole(source, input, &size), converted;
	u8 *bytes = mmap(NULL, size, PROT_READ, MAP_PRIVATE, copy, 0);

	if (bytes == MAP_FAILED)
		err(EXIT_FAILURE, "%s", source->name);
	if (source->format->find_size)
		source->format->find_size(bytes, size, &source->image);
	munmap(bytes, size);
	if (image_is_too_large(&source->image))
		source_refuse_size(source);

	converted = magick_convert(source->name, source->format, copy);
	close(copy);

	return converted;
}

/* @path is NULL for standard input. With @must_rewind, a pipe is first read to its end. */
void source_open(struct source *source, const char *path, bool must_rewind)
{
	static struct input input;
	struct stat status;
	size_t size;

	source->name = path ?: "standard input";
	input.fd = path ? open(path, O_RDONLY | O_CLOEXEC) : STDIN_FILENO;
	if (input.fd < 0 || fstat(input.fd, &status))
		err(EXIT_FAILURE, "%s", source->name);

	source->start = lseek(input.fd, 0, SEEK_CUR);
	recognise(source, &input);
	if (source->format != &format_pbm)
		check_file_size(source, status.st_size);

	if (source->format && source->format->coder) {
		input.fd = convert(source, &input);
		source->start = 0;
	} else if (source->start < 0 && must_rewind) {
		input.fd = read_whole(source, &input, &size);
		source->start = 0;
	}

	source->file = source->start >= 0 ? fdopen(input.fd, "r") :
		       fopencookie(&input, "r", (cookie_io_functions_t){ .read = input_read });
	if (!source->file)
		err(EXIT_FAILURE, "%s", source->name);
}

/* Goes to the first image. For a pipe, which is read only once, it does nothing. */
void source_rewind(struct source *source)
{
	source->count = 0;
	if (source->start >= 0 && fseeko(source->file, source->start, SEEK_SET))
		err(EXIT_FAILURE, "%s", source->name);
}

void source_refuse_size(const struct source *source)
{
	bool animated = source->format && source->format->animated;
	unsigned int width = source->dots->columns * LEDDISP_GLYPH_WIDTH;
	unsigned int height = source->dots->rows * LEDDISP_GLYPH_HEIGHT;

	errx(EXIT_FAILURE, "%s: image %u is %ux%u, but at most %ux%u fits, or %ux%u if it scrolls\n"
	     "ImageMagick makes a smaller copy:\n  convert FILE %s-resize %ux%u small.%s",
	     source->name, source->count ?: 1, source->image.width, source->image.height, width,
	     height, IMAGE_WIDTH_MAX, height, animated ? "-coalesce " : "", width, height,
	     animated ? "gif" : "png");
}

/* Reads the next image. Returns false after the last one. */
bool source_next(struct source *source)
{
	enum image_result result = netpbm_read(source->file, &source->image);

	if (ferror(source->file) || result == IMAGE_NO_MEMORY)
		err(EXIT_FAILURE, "%s", source->name);
	if (result == IMAGE_END && !source->count)
		errx(EXIT_FAILURE, "%s: there is no image in it", source->name);
	if (result == IMAGE_END)
		return false;

	if (result == IMAGE_FOREIGN && !source->count)
		errx(EXIT_FAILURE, "%s: not a PNG, GIF, JPEG, BMP, XBM or Netpbm image\n%s",
		     source->name, "ImageMagick may convert it:\n  convert FILE image.png");
	if (result == IMAGE_FOREIGN)
		errx(EXIT_FAILURE, "%s: image %u has more data than its size says", source->name,
		     source->count);

	source->count++;
	if (result == IMAGE_TOO_LARGE)
		source_refuse_size(source);
	if (result != IMAGE_READ)
		errx(EXIT_FAILURE, "%s: image %u is %s", source->name, source->count,
		     result == IMAGE_TRUNCATED ? "cut short" : "damaged");

	return true;
}
