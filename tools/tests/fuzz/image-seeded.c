// SPDX-License-Identifier: GPL-2.0
/* usage: fuzz-image-seeded SEED RUNS. Feeds the image target files, some of them corrupted. */

#include <err.h>
#include <stdio.h>

#include "target.h"

#define MAX_WIDTH	44
#define MAX_HEIGHT	16

#define PICK(array)	((array)[random() % ARRAY_SIZE(array)])

static void print_netpbm(FILE *file)
{
	static const char *const gaps[] = { " ", "\n", "\r\n", "\t# 5 7\n", "#\r" };
	static const char *const types[] = { "", "GRAYSCALE", "RGB_ALPHA", "CMYK", "CMYK_ALPHA" };
	static const int maxvals[] = { 1, 15, 255, 256, 65535 };
	int width = random() % MAX_WIDTH, height = random() % MAX_HEIGHT, kind = 1 + random() % 7;
	int planes = kind == 7 ? 1 + random() % 5 : kind % 3 ? 1 : 3;
	int maxval = kind == 1 || kind == 4 ? 1 : PICK(maxvals);
	const char *gap = PICK(gaps);

	if (kind == 7)
		fprintf(file, "P7\nWIDTH %d\nHEIGHT %d\nDEPTH %d\nMAXVAL %d\nTUPLTYPE %s\nENDHDR\n",
			width, height, planes, maxval, PICK(types));
	else
		fprintf(file, "P%d%s%d%s%d%s", kind, gap, width, gap, height, gap);
	if (kind != 1 && kind != 4 && kind != 7)
		fprintf(file, "%d%s", maxval, gap);

	for (int count = (kind == 4 ? (width + 7) / 8 : width) * height * planes; count; count--) {
		int sample = random() % (kind == 4 ? 256 : maxval + 1);

		if (kind < 4)
			fprintf(file, "%d ", sample);
		else if (maxval > 255)
			fprintf(file, "%c%c", sample >> 8, sample);
		else
			putc(sample, file);
	}
}

/* Prints the start of a format whose header is searched for a size. */
static void print_header(FILE *file)
{
	static const char *const starts[] = {
		"\x89PNG\r\n\x1a\n", "GIF89a", "\xff\xd8\xff", "\xff\xd8\xff\xc0", "BM",
		"/* */\n#define a_width",
	};

	fputs(PICK(starts), file);
	for (int count = random() % 32; count; count--)
		putc(random() % 2 ? random() : 0, file);
}

int main(int argc, char **argv)
{
	if (argc != 3)
		errx(2, "usage: fuzz-image-seeded SEED RUNS");
	srandom(atoi(argv[1]));

	for (int runs = atoi(argv[2]); runs--;) {
		size_t size;
		char *input;
		FILE *file = open_memstream(&input, &size);

		putc(random(), file);
		if (random() % 8)
			for (int images = 1 + random() % 3; images; images--)
				print_netpbm(file);
		else
			print_header(file);
		fclose(file);

		for (int corrupt = random() % 3; corrupt; corrupt--)
			input[random() % size] = random();
		fuzz_one((u8 *)input, random() % 4 ? size : random() % size);
		free(input);
	}

	return 0;
}
