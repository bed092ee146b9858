// SPDX-License-Identifier: GPL-2.0
/*
 * usage: relay host PORT PIPE...
 *        relay guest PORT NODE...
 *
 * Carry what is written to each named pipe on the host, through one serial port, to the node in
 * the same place of the guest's list. The node is closed when the pipe is, so a layer ends with
 * the program that made it.
 */

#include <err.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <sys/prctl.h>
#include <unistd.h>

/* This is all that a pipe holds, so a write that fitted in it stays one update. */
#define PIECE_MAX	65536

/* This comes before each piece. A @size of 0 means that the pipe's last writer has closed it. */
struct header {
	u32 display;
	u32 size;
};

static char piece[PIECE_MAX];

static int open_pipe(const char *path)
{
	int pipe = open(path, O_RDONLY | O_NONBLOCK);

	if (pipe < 0)
		err(EXIT_FAILURE, "%s", path);

	return pipe;
}

/* Sends what a pipe holds. It looks again afterwards, in case the writer has already gone. */
static void send_pipe(FILE *port, u32 display, const char *path, int *pipe)
{
	ssize_t size;
	int closed;

	do {
		size = read(*pipe, piece, sizeof(piece));
		if (size < 0)
			return;
		fwrite(&(struct header){ display, size }, sizeof(struct header), 1, port);
		fwrite(piece, 1, size, port);
		fflush(port);
	} while (size && size < (ssize_t)sizeof(piece));
	if (size)
		return;

	/* The new reader comes first, or a writer that had just opened the pipe would get EPIPE. */
	closed = *pipe;
	*pipe = open_pipe(path);
	close(closed);
}

static void run_on_host(FILE *port, unsigned int count, char **paths)
{
	struct pollfd *pipes = alloca(count * sizeof(*pipes));

	prctl(PR_SET_PDEATHSIG, SIGTERM);
	for (unsigned int i = 0; i < count; i++)
		pipes[i] = (struct pollfd){ open_pipe(paths[i]), POLLIN };

	while (poll(pipes, count, -1) > 0)
		for (unsigned int i = 0; i < count; i++)
			if (pipes[i].revents)
				send_pipe(port, i, paths[i], &pipes[i].fd);
}

static void run_in_guest(FILE *port, unsigned int count, char **paths)
{
	int *nodes = memset(alloca(count * sizeof(*nodes)), -1, count * sizeof(*nodes));
	struct header header;

	/* Ctrl-C is for the command that the demo runs. */
	signal(SIGINT, SIG_IGN);

	while (fread(&header, sizeof(header), 1, port) && header.display < count &&
	       header.size <= sizeof(piece) && fread(piece, 1, header.size, port) == header.size) {
		int *node = &nodes[header.display];

		if (!header.size) {
			close(*node);
			*node = -1;
			continue;
		}

		/* A pipe cannot pass an error back to its writer, so it goes to the console. */
		if (*node < 0)
			*node = open(paths[header.display], O_WRONLY);
		if (*node < 0 || write(*node, piece, header.size) < 0)
			warn("%s refused a write from the host", paths[header.display]);
	}
}

int main(int argc, char **argv)
{
	bool on_host = argc > 1 && !strcmp(argv[1], "host");
	FILE *port;

	if (argc < 4)
		errx(2, "usage: relay host|guest PORT FILE...");

	port = fopen(argv[2], on_host ? "w" : "r");
	if (!port)
		err(EXIT_FAILURE, "%s", argv[2]);
	(on_host ? run_on_host : run_in_guest)(port, argc - 3, argv + 3);

	return EXIT_FAILURE;
}
