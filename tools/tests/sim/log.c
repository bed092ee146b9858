// SPDX-License-Identifier: GPL-2.0
/* Print each display whenever it shows something new, for a demo that has no terminal. */

#include <err.h>

#include "lib/text.h"
#include "viewer.h"

/* This is what picture_read() gives for a cell whose dots are no character. */
#define UNREADABLE_TEXT	"\ufffd"

/* @seen and @printed are drawings of which dots were lit. */
static struct log {
	char *title;
	char *seen;	/* in the last exposure */
	char *printed;	/* in the picture that was last printed, or at the start */
	char *text;	/* all that was last printed, or NULL */
} *logs;

static char *draw(const struct picture *picture, const char *shades)
{
	char *text;
	size_t size;
	FILE *out = open_memstream(&text, &size);

	if (!out)
		err(1, "open_memstream");
	picture_print(out, picture, shades);
	fclose(out);

	return text;
}

static void print(struct log *log, const struct picture *picture)
{
	char reading[READING_SIZE], *dots = draw(picture, SHADES), *text;

	picture_read(picture, reading);
	if (strstr(reading, UNREADABLE_TEXT))
		text = text_format("%s shows a picture\n%s\n", log->title, dots);
	else
		text = text_format("%s shows \"%s\"\n%s\n", log->title, reading, dots);
	if (!log->text || strcmp(text, log->text))
		viewer_write(text);
	free(dots);
	free(log->text);
	log->text = text;

	free(log->printed);
	log->printed = text_format("%s", log->seen);
}

/*
 * An exposure that spans a change mixes two pictures, so one counts only when it is seen twice. At
 * the end every display is printed, unless that would only repeat the last time it was.
 */
static bool log_picture(unsigned int index, const struct picture *picture, bool last)
{
	struct log *log = &logs[index];
	char *lit = draw(picture, ".#");
	bool steady = log->seen && !strcmp(lit, log->seen);

	free(log->seen);
	log->seen = lit;
	log->printed = log->printed ?: text_format("%s", lit);
	if (last || (steady && strcmp(lit, log->printed)))
		print(log, picture);

	return steady;
}

void view_log(char **names, unsigned int count)
{
	logs = calloc(count, sizeof(*logs));
	if (!logs)
		err(1, "calloc");

	for (unsigned int i = 0; i < count; i++)
		logs[i].title = viewer_title(names[i]);
	viewer_run(names, count, log_picture);
}
