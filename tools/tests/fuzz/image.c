// SPDX-License-Identifier: GPL-2.0
/* The fuzz target of the image reader: one byte chooses a display, and the rest is a file. */

#include <assert.h>

#include "leddispctl/draw/dots.h"
#include "target.h"
#include "text/font.h"

static void recognise(const u8 *data, size_t size)
{
	char *head = strndup((const char *)data, size);
	const struct format *format;
	size_t start;

	format = format_recognise(head, &start);
	assert(start < size);
	if (format && format->find_size)
		format->find_size(data, size, &(struct image){ });
	free(head);
}

/* No dot may be lit outside the image. A PBM that is shown must lose none of its black. */
static void check_cells(const struct dots *dots, const struct image *image)
{
	static struct leddisp_cell cells[IMAGE_CELLS_MAX];
	unsigned int length = dots_to_cells(dots, image, cells), lit = 0, black = 0;

	assert(length >= dots->columns && length <= LEDDISP_ROW_MAX);
	for (unsigned int i = 0; i < length * dots->rows; i++) {
		unsigned int left = i % length * LEDDISP_GLYPH_WIDTH;
		unsigned int top = dots->top + i / length * LEDDISP_GLYPH_HEIGHT;
		struct leddisp_glyph glyph = leddisp_cell_glyph(cells[i], NULL);

		for (unsigned int y = 0; y < LEDDISP_GLYPH_HEIGHT; y++) {
			u8 row = glyph.rows[y];

			assert(!row || top + y < image->height);
			assert(!row ||
			       left + LEDDISP_GLYPH_WIDTH - __builtin_ctz(row) <= image->width);
			lit += hweight8(row);
		}
	}

	for (unsigned int i = 0; i < image->width * image->height; i++)
		black += !image->pixels[i].red;
	assert(!image->is_pbm || dots->invert || lit == black);
}

int fuzz_one(const u8 *data, size_t size)
{
	struct image image = { };
	struct dots dots;
	FILE *file;

	if (size < 2)
		return 0;
	recognise(data + 1, size - 1);

	dots = (struct dots){ 1 + (*data & 7), 1 + (*data >> 3 & 1), *data >> 4 & 1 };
	file = fmemopen((void *)(data + 1), size - 1, "r");
	assert(file);

	while (netpbm_read(file, &image) == IMAGE_READ && dots_measure(&dots, &image) &&
	       dots_place(&dots, &image))
		check_cells(&dots, &image);

	fclose(file);
	free(image.pixels);

	return 0;
}
