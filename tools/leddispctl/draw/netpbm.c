// SPDX-License-Identifier: GPL-2.0
/*
 * Read PBM, PGM, PPM and PAM images, raw or plain. Nothing past the end of an image is read, so
 * one from a pipe can be shown before the next has been written.
 */

#include <limits.h>

#include "image.h"

#define CTRL_Z		0x1a
#define PLANES_MAX	16
#define PAM_LINE_SIZE	256

/* A larger number is clamped to this, which is far above every limit, so it cannot overflow. */
#define NUMBER_LIMIT	99999999

/* How the samples of an image are stored */
struct layout {
	bool raw;
	u32 maxval;
	u32 planes;
	bool has_alpha;		/* in the last plane */
	bool is_cmyk;
};

/* Reads one character. A comment is skipped, and the line end that closes it is returned. */
static int read_text(FILE *file)
{
	int c = getc(file);

	if (c == '#')
		while (c != EOF && c != '\n' && c != '\r')
			c = getc(file);

	return c;
}

/* Returns the first character that is neither white space nor the padding of a DOS file. */
static int skip_space(FILE *file)
{
	int c;

	do {
		c = read_text(file);
	} while (isspace(c) || c == CTRL_Z);

	return c;
}

/* Reads a number, and stores the character that follows it in @after. */
static enum image_result read_number(FILE *file, u32 *number, int *after)
{
	*after = skip_space(file);
	if (!isdigit(*after))
		return *after == EOF ? IMAGE_TRUNCATED : IMAGE_DAMAGED;

	for (*number = 0; isdigit(*after); *after = read_text(file))
		*number = min(*number * 10 + *after - '0', NUMBER_LIMIT);

	return *after == EOF || *after == CTRL_Z || isspace(*after) ? IMAGE_READ : IMAGE_DAMAGED;
}

/* Returns whether the next byte is @wanted, and takes it if so. */
static bool take(FILE *file, int wanted)
{
	int c = getc(file);

	if (c != wanted)
		ungetc(c, file);

	return c == wanted;
}

static enum image_result read_pnm_header(FILE *file, struct image *image, struct layout *layout)
{
	u32 *const numbers[] = { &image->width, &image->height, &layout->maxval };
	bool crlf = take(file, '\r') && take(file, '\n');
	enum image_result result = IMAGE_READ;
	int after = EOF;

	/* A PBM has no maxval. */
	for (unsigned int i = 0; result == IMAGE_READ && i < (image->is_pbm ? 2 : 3); i++)
		result = read_number(file, numbers[i], &after);

	/* Raw data may start with the byte LF, so skip one only if the first line had CRLF. */
	if (crlf && after == '\r')
		take(file, '\n');

	return result;
}

/* Keeps as much of a line as fits. Returns false if the file ends first. */
static bool read_line(FILE *file, char line[PAM_LINE_SIZE])
{
	unsigned int length = 0;
	int c;

	while ((c = getc(file)) != EOF && c != '\n')
		if (length < PAM_LINE_SIZE - 1)
			line[length++] = c;
	line[length] = '\0';

	return c != EOF;
}

static enum image_result read_pam_header(FILE *file, struct image *image, struct layout *layout)
{
	const struct {
		const char *name;
		u32 *value;
	} numbers[] = {
		{ "WIDTH", &image->width }, { "HEIGHT", &image->height },
		{ "DEPTH", &layout->planes }, { "MAXVAL", &layout->maxval },
		{ "#" DELAY_COMMENT, &image->delay_cs },
	};
	char line[PAM_LINE_SIZE], type[PAM_LINE_SIZE] = "";

	*layout = (struct layout){ .raw = true };
	while (read_line(file, line)) {
		char *value, *name = strtok_r(line, " \t\r", &value) ?: "";

		for (unsigned int i = 0; i < ARRAY_SIZE(numbers); i++)
			if (!strcmp(name, numbers[i].name))
				*numbers[i].value = min(strtoul(value ?: "", NULL, 10),
							NUMBER_LIMIT);
		if (!strcmp(name, "TUPLTYPE"))
			strcpy(type, value ?: "");
		if (strcmp(name, "ENDHDR"))
			continue;

		/* With no type, an even number of planes can only mean that one is alpha. */
		layout->has_alpha = layout->planes > 1 &&
				    (*type ? !!strstr(type, "_ALPHA") : layout->planes % 2 == 0);
		layout->is_cmyk = layout->planes >= 4 && strstr(type, "CMYK");

		return IMAGE_READ;
	}

	return IMAGE_TRUNCATED;
}

static enum image_result read_header(FILE *file, struct image *image, struct layout *layout)
{
	int c;

	/* Skip the byte-order mark that an editor may put before a plain image. */
	if (take(file, 0xef) && !(take(file, 0xbb) && take(file, 0xbf)))
		return IMAGE_FOREIGN;

	c = skip_space(file);
	if (c == EOF)
		return IMAGE_END;
	if (c != 'P')
		return IMAGE_FOREIGN;

	c = getc(file);
	if (c < '1' || c > '7')
		return c == EOF ? IMAGE_TRUNCATED : IMAGE_FOREIGN;

	*image = (struct image){ .is_pbm = c == '1' || c == '4', .pixels = image->pixels };
	if (c == '7')
		return read_pam_header(file, image, layout);

	*layout = (struct layout){
		.raw = c >= '4', .maxval = 1, .planes = c == '3' || c == '6' ? 3 : 1,
	};

	return read_pnm_header(file, image, layout);
}

/* Reads the pixel in column @x of a PBM. A raw one's current byte is kept in @byte. */
static enum image_result read_bit(FILE *file, bool raw, u32 x, int *byte, struct pixel *pixel)
{
	u16 grey;

	if (!raw)
		*byte = skip_space(file);
	else if (x % CHAR_BIT == 0)
		*byte = getc(file);

	if (*byte == EOF)
		return IMAGE_TRUNCATED;
	if (!raw && *byte != '0' && *byte != '1')
		return IMAGE_DAMAGED;

	grey = (raw ? *byte & BIT(CHAR_BIT - 1 - x % CHAR_BIT) : *byte == '1') ? 0 : SAMPLE_MAX;
	*pixel = (struct pixel){ grey, grey, grey, SAMPLE_MAX };

	return IMAGE_READ;
}

static enum image_result read_sample(FILE *file, const struct layout *layout, u32 *sample)
{
	enum image_result result = IMAGE_READ;
	int last;

	if (layout->raw) {
		*sample = layout->maxval > UINT8_MAX ? (u8)getc(file) << CHAR_BIT : 0;
		last = getc(file);
		*sample |= (u8)last;
		if (last == EOF)
			return IMAGE_TRUNCATED;
	} else {
		result = read_number(file, sample, &last);
	}

	if (result == IMAGE_READ && *sample > layout->maxval)
		return IMAGE_DAMAGED;
	*sample = *sample * SAMPLE_MAX / layout->maxval;

	return result;
}

static enum image_result read_pixel(FILE *file, const struct layout *layout, struct pixel *pixel)
{
	bool is_grey = layout->planes - layout->has_alpha < 3;
	u32 samples[PLANES_MAX] = { };

	for (unsigned int i = 0; i < layout->planes; i++) {
		enum image_result result = read_sample(file, layout, &samples[i]);

		if (result != IMAGE_READ)
			return result;
	}

	for (unsigned int i = 0; layout->is_cmyk && i < 3; i++)
		samples[i] = (SAMPLE_MAX - samples[i]) * (SAMPLE_MAX - samples[3]) / SAMPLE_MAX;

	*pixel = (struct pixel){
		samples[0], samples[is_grey ? 0 : 1], samples[is_grey ? 0 : 2],
		layout->has_alpha ? samples[layout->planes - 1] : SAMPLE_MAX,
	};

	return IMAGE_READ;
}

/* Reads the next image. Its pixels are valid only after %IMAGE_READ. */
enum image_result netpbm_read(FILE *file, struct image *image)
{
	struct layout layout = { };
	enum image_result result = read_header(file, image, &layout);
	int byte = 0;

	if (result != IMAGE_READ)
		return result;
	if (!image->width || !image->height || !layout.maxval || layout.maxval > SAMPLE_MAX ||
	    !layout.planes || layout.planes > PLANES_MAX)
		return IMAGE_DAMAGED;
	if (image_is_too_large(image))
		return IMAGE_TOO_LARGE;

	free(image->pixels);
	image->pixels = malloc(image->width * image->height * sizeof(*image->pixels));
	if (!image->pixels)
		return IMAGE_NO_MEMORY;

	for (u32 i = 0; result == IMAGE_READ && i < image->width * image->height; i++)
		result = image->is_pbm ?
			 read_bit(file, layout.raw, i % image->width, &byte, &image->pixels[i]) :
			 read_pixel(file, &layout, &image->pixels[i]);

	return result;
}
