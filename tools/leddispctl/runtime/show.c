// SPDX-License-Identifier: GPL-2.0
/* leddispctl show and clear: replace the text of the bottom screen, or of one of its rows. */

#include <err.h>
#include <unistd.h>

#include "plain.h"
#include "reading.h"

/* A shell may write one text line by line. Lines that arrive within this time belong together. */
#define TOGETHER_NS	(20 * NSEC_PER_MSEC)

/* With --wait, a line that fits stands for this long. */
#define STAND_NS	(2 * NSEC_PER_SEC)

struct show {
	const char *device;
	unsigned int columns;
	u32 row;			/* the row to replace, from 1; or 0 for all */
	unsigned int rows;		/* how many rows are replaced */
	bool wait, latest;
	bool failed;

	bool being_read;		/* @reading is in use */
	struct reading reading;

	/* The newest lines of standard input, one for each row */
	char *lines[LEDDISP_MAX_ROWS];
	unsigned int count;
	bool unsent;			/* the last of @lines is not on the display yet */

	bool paused;			/* the input stopped for TOGETHER_NS since the last line */
	bool after_text;		/* the last line was not blank */
	unsigned int held_back;		/* blank lines that came after that one */
};

/* Returns true once the text on the display has been read, or false if @input is ready first. */
static bool wait_until_read(struct show *show, int input)
{
	enum reading_event event;

	if (!show->being_read)
		return true;

	event = reading_wait(&show->reading, input, NO_DEADLINE);
	if (event == READING_INPUT)
		return false;

	if (event == READING_GONE) {
		warnx("%s: the display has gone", basename(show->device));
		show->failed = true;
	}
	reading_end(&show->reading);
	show->being_read = false;

	return true;
}

/* With --wait, the next text is held back until @newest, the new part of @text, has been read. */
static bool show_text(struct show *show, const char *text, const char *newest)
{
	wait_until_read(show, NO_INPUT);

	if (!(show->row ? send_row(show->device, show->row - 1, text) :
			  send_screen(show->device, text))) {
		attribute_explain(show->device, "message");
		show->failed = true;
		return false;
	}

	if (!show->wait || plain_is_blank(newest))
		return true;

	/* A long line goes by once: its end, and the gap after it, leave the display again. */
	reading_begin(&show->reading, show->device, BOTTOM_SCREEN, newest);
	show->reading.steps_after_end = show->columns + LEDDISP_SCROLL_GAP;
	show->reading.least_ns = show->reading.hidden_cells ? 0 : STAND_NS;
	show->being_read = true;

	return true;
}

static void show_lines(struct show *show)
{
	static char text[LEDDISP_MAX_ROWS * sizeof(((struct plain *)NULL)->line)];
	char *newest = show->lines[show->count - 1], *end = text;

	for (unsigned int i = 0; i < show->count; i++)
		end = stpcpy(stpcpy(end, i ? "\n" : ""), show->lines[i]);
	show->unsent = false;

	/* Blank a line that the driver refused, or it would be sent again with the next lines. */
	if (!show_text(show, text, newest))
		*newest = '\0';
}

/* Adds a line at the bottom of the display, and scrolls the older lines up as a terminal does. */
static void add_line(struct show *show, const char *line)
{
	/* With --latest, a line that nobody has seen is skipped, and pushes no other line up. */
	if (show->unsent) {
		free(show->lines[--show->count]);
	} else if (show->count == show->rows) {
		free(show->lines[0]);
		memmove(show->lines, show->lines + 1, --show->count * sizeof(*show->lines));
	}
	show->lines[show->count++] = text_format("%s", line);
	show->unsent = true;

	if (!show->latest)
		show_lines(show);
}

/* Blank lines right after a text would erase it, so they are held back until more text follows. */
static void take_line(struct show *show, const char *line)
{
	if (!line)
		return;

	if (show->paused) {
		show->after_text = false;
		show->held_back = 0;
	}
	show->paused = false;

	if (show->after_text && plain_is_blank(line)) {
		show->held_back = min(show->held_back + 1, LEDDISP_MAX_ROWS);
		return;
	}

	for (; show->held_back; show->held_back--)
		add_line(show, "");
	show->after_text = !plain_is_blank(line);
	add_line(show, line);
}

/* While there is no input, this follows the text on the display, and sends a line that is due. */
static void wait_for_input(struct show *show)
{
	if (show->unsent && wait_until_read(show, STDIN_FILENO))
		show_lines(show);
	wait_until_read(show, STDIN_FILENO);
}

static bool input_comes_soon(void)
{
	return poll_for(&(struct pollfd){ STDIN_FILENO, POLLIN }, 1, TOGETHER_NS);
}

static size_t read_input(u8 *bytes, size_t room)
{
	ssize_t size = read(STDIN_FILENO, bytes, room);

	if (size < 0)
		err(EXIT_FAILURE, "standard input");

	return size;
}

/*
 * Reads enough to tell the encoding by. Nothing could be shown before a line has ended anyway, and
 * in UTF-16 or UTF-32 the rest of that line end may be about to follow. Sets @ended at the end.
 */
static size_t read_start(u8 *bytes, size_t room, bool *ended)
{
	size_t size = 0, got;

	do {
		got = read_input(bytes + size, room - size);
		size += got;
	} while (got && size < room &&
		 ((!memchr(bytes, '\n', size) && !memchr(bytes, '\r', size)) ||
		  (size % UTF32_UNIT && memchr(bytes, '\0', size) && input_comes_soon())));
	*ended = !got;

	return size;
}

static void show_input(struct show *show)
{
	u8 bytes[BUFSIZ];
	bool ended;
	size_t size = read_start(bytes, sizeof(bytes), &ended);
	struct plain plain = { encoding_detect(bytes, size) };
	const char *rest;

	for (;;) {
		for (size_t i = 0; i < size; i++)
			take_line(show, plain_put(&plain, bytes[i]));
		if (ended)
			break;

		show->paused |= !input_comes_soon();
		wait_for_input(show);
		size = read_input(bytes, sizeof(bytes));
		ended = !size;
	}

	/* Spaces after the last line end are padding, however late they come. */
	rest = plain_end(&plain);
	if (rest && !(show->count && plain_is_blank(rest)))
		take_line(show, rest);
	if (show->unsent)
		show_lines(show);
}

int command_show(const struct options *options, int count, char **words)
{
	struct show show = {
		.device = device_choose(options->display),
		.wait = options->wait || options->latest,
		.latest = options->latest,
	};

	show.columns = device_number(show.device, "num_chars");
	show.rows = device_number(show.device, "num_rows");
	if (options->row) {
		if (!parse_number(options->row, "", &show.row) || !show.row || show.row > show.rows)
			errx(EXIT_USAGE, "--row: %s has no row \"%s\"; give 1 to %u",
			     basename(show.device), options->row, show.rows);
		show.rows = 1;
	}

	if (count) {
		const char *text = plain_from_words(count, words, show.rows);

		show_text(&show, text, text);
	} else {
		show_input(&show);
	}
	wait_until_read(&show, NO_INPUT);

	return show.failed ? EXIT_FAILURE : EXIT_SUCCESS;
}

int command_clear(const struct options *options, int count, char **words)
{
	return command_show(&(struct options){ .display = options->display }, 1, (char *[]){ "" });
}
