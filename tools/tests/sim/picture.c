// SPDX-License-Identifier: GPL-2.0
/* Read from the simulator how much light each dot of a display gave during an exposure. */

#include <err.h>
#include <limits.h>
#include <math.h>
#include <stdio.h>
#include <unistd.h>

#include "picture.h"
#include "text/font.h"

#define GAMMA	2.2

static FILE *open_file(const char *name, const char *file, const char *mode)
{
	char path[PATH_MAX];
	FILE *stream;

	snprintf(path, sizeof(path), "/sys/kernel/debug/leddisp-sim/sim-%s/%s", name, file);
	stream = fopen(path, mode);
	if (!stream)
		err(1, "%s", path);

	return stream;
}

void picture_begin(const char *name)
{
	FILE *control = open_file(name, "control", "w");

	fputs("begin", control);
	if (fclose(control))
		err(1, "%s", name);
}

/* The models know a character ROM's letters, not their shapes: borrow the font's. */
static void draw_rom_character(struct cell *cell, u32 light)
{
	const struct leddisp_glyph *glyph = leddisp_font_glyph(cell->ch);

	for (unsigned int y = 0; y < CELL_HEIGHT; y++)
		for (unsigned int x = 0; x < LEDDISP_GLYPH_WIDTH; x++)
			if (glyph->rows[y] & BIT(LEDDISP_GLYPH_WIDTH - 1 - x))
				cell->dots[y][x] += light;
}

/* Each string lists the dots that one segment passes through, as pairs of x and y digits. */
static void draw_segments(struct cell *cell, u32 light)
{
	static const char *const strokes[] = {
		"001020", "203040", "40414243", "43444546", "263646", "061626", "03040506",
		"00010203", "001112", "20212223", "403132", "233343", "343546", "23242526",
		"141506", "031323", "35",
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(strokes); i++)
		for (const char *dot = strokes[i]; cell->segments & BIT(i) && *dot; dot += 2)
			cell->dots[dot[1] - '0'][dot[0] - '0'] = light;
}

static void parse_cell(char *line, struct cell *cell)
{
	u32 light;

	*cell = (struct cell){ .ch = strtoul(line, &line, 10) };
	light = strtoul(line, &line, 10);
	cell->point = strtoul(line, &line, 10);
	for (unsigned int y = 0; y < CELL_HEIGHT; y++)
		for (unsigned int x = 0; x < LEDDISP_GLYPH_WIDTH; x++)
			cell->dots[y][x] = strtoul(line, &line, 10);
	cell->segments = strtoul(line, &line, 10);

	if (cell->segments)
		draw_segments(cell, light);
	else if (light && !picture_light(cell))
		draw_rom_character(cell, light);
}

/* Reads the light that each dot has given since picture_begin(). */
void picture_take(const char *name, struct picture *picture)
{
	FILE *file = open_file(name, "picture", "r");
	char line[512];

	if (fscanf(file, "%31s %u %u\n", picture->part, &picture->width, &picture->rows) != 3)
		errx(1, "%s: no picture", name);

	for (unsigned int i = 0; i < picture->width * picture->rows; i++) {
		if (!fgets(line, sizeof(line), file))
			errx(1, "%s: short picture", name);
		parse_cell(line, &picture->cells[i]);
	}
	fclose(file);
}

void picture_expose(const char *name, unsigned int ms, struct picture *picture)
{
	picture_begin(name);
	usleep(ms * 1000);
	picture_take(name, picture);
}

/* Returns the light of the cell's brightest dot. */
u32 picture_light(const struct cell *cell)
{
	u32 light = 0;

	for (unsigned int y = 0; y < CELL_HEIGHT; y++)
		for (unsigned int x = 0; x < CELL_WIDTH; x++)
			light = max(light, cell->dots[y][x]);

	return light;
}

/* Returns how bright @light looks, from 0 for dark to @shades for the part's maximum. */
unsigned int picture_shade(const struct picture *picture, u32 light, unsigned int shades)
{
	/* A multiplexed dot is on for a fifth of the time at most. */
	bool scanned = strstr(picture->part, "hcms-20") || strstr(picture->part, "hcms-23") ||
		       strstr(picture->part, "hdsp-20") || strstr(picture->part, "hdsp-23");
	double share = (double)light / ALWAYS_ON * (scanned ? LEDDISP_GLYPH_WIDTH : 1);

	return ceil(pow(min(share, 1.0), 1 / GAMMA) * shades);
}
