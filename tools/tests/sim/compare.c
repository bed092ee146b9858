// SPDX-License-Identifier: GPL-2.0
/* Helpers for the programs that compare a simulated display with a reference. */

#include <err.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <unistd.h>

#include "compare.h"

void send_in_pieces(const char *path, const char *stream)
{
	while (*stream) {
		size_t most = 1 + random() % 24, size = strnlen(stream, most);
		int fd = open(path, O_WRONLY);

		if (fd < 0 || write(fd, stream, size) != (ssize_t)size)
			err(1, "%s", path);
		close(fd);
		stream += size;
	}
}

static int open_sim(const char *board, const char *file, int flags)
{
	char path[PATH_MAX];
	int fd;

	snprintf(path, sizeof(path), "/sys/kernel/debug/leddisp-sim/sim-%s/%s", board, file);
	fd = open(path, flags);
	if (fd < 0)
		err(1, "%s", path);

	return fd;
}

/* Reads the ASCII characters that the part shows from its own ROM, row after row. */
void look(const char *board, char text[TEXT_SIZE])
{
	int control = open_sim(board, "control", O_WRONLY);
	int file = open_sim(board, "text", O_RDONLY);

	memset(text, 0, TEXT_SIZE);
	if (dprintf(control, "begin") < 0 || read(file, text, TEXT_SIZE - 1) <= 0)
		err(1, "%s", board);
	close(control);
	close(file);
}

void print_stream(const char *stream)
{
	for (; *stream; stream++)
		printf(*stream < ' ' ? "\\%03o" : "%c", *stream);
	putchar('\n');
}
