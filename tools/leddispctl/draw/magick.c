// SPDX-License-Identifier: GPL-2.0
/*
 * Have ImageMagick turn a file into PAM images. It runs with no shell and never sees a file name,
 * and it is told which coder to use, so nothing in a name or a file can make it do anything else.
 */

#include <err.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "lib/text.h"
#include "source.h"

/* A small file can hold a huge image, or a great many, so ImageMagick is held to these. */
#define MEMORY_MAX_MIB	192
#define PIXELS_MAX_MIB	128	/* its share of that memory for pixels */
#define OUTPUT_MAX_MIB	64
#define CPU_MAX_S	30

/*
 * The missing part of a JPEG is filled with grey, with only this warning. Other warnings are no
 * fault: those about the metadata that editors add, for example.
 */
#define CUT_SHORT_WARNING	"premature end"

/* The exit status of a child that found no program to run, as a shell has it */
#define NOT_FOUND	127

static void set_limit(int resource, rlim_t most)
{
	struct rlimit limit;

	getrlimit(resource, &limit);
	limit.rlim_cur = min(limit.rlim_cur, most);
	setrlimit(resource, &limit);
}

static void exec_magick(const struct format *format)
{
	char **arguments = (char *[]){
		"magick",
		/* With no disk to fall back on, it fails at once when the pixels do not fit. */
		"-limit", "memory", text_format("%dMiB", PIXELS_MAX_MIB), "-limit", "map", "0",
		"-limit", "disk", "0", "-limit", "thread", "1",
		text_format("%s:-", format->coder),
		/* A GIF's frame may hold only what changed, and a photo may lie on its side. */
		format->animated ? "-coalesce" : "-auto-orient",
		"-set", "comment", format->animated ? DELAY_COMMENT " %T" : "",
		"-depth", "16", "pam:-", NULL,
	};

	prctl(PR_SET_PDEATHSIG, SIGTERM);
	set_limit(RLIMIT_DATA, MEMORY_MAX_MIB * MIB);
	set_limit(RLIMIT_FSIZE, OUTPUT_MAX_MIB * MIB);
	set_limit(RLIMIT_CPU, CPU_MAX_S);
	set_limit(RLIMIT_CORE, 0);

	execvp(arguments[0], arguments);
	/* This is its name before version 7. */
	arguments[0] = "convert";
	execvp(arguments[0], arguments);
	_exit(NOT_FOUND);
}

/* Exits if it failed, with its first complaint less its own name and the place in its source. */
static void judge(const char *name, const struct format *format, int status, int errors)
{
	char text[BUFSIZ] = "", *complaint;

	if (WIFEXITED(status) && WEXITSTATUS(status) == NOT_FOUND)
		errx(EXIT_FAILURE, "%s: reading a %s needs ImageMagick; install the package %s",
		     name, format->name, "imagemagick");
	if (pread(errors, text, sizeof(text) - 1, 0) < 0)
		err(EXIT_FAILURE, "%s", name);

	complaint = strcasestr(text, CUT_SHORT_WARNING);
	if (!status && !complaint)
		return;

	if (!complaint)
		complaint = strstr(text, ": ") ? strstr(text, ": ") + strlen(": ") : text;
	complaint[strcspn(complaint, "`@\n")] = '\0';
	for (char *end = strchr(complaint, '\0'); end > complaint && end[-1] == ' ';)
		*--end = '\0';

	errx(EXIT_FAILURE,
	     "%s: this %s is damaged, or too large to convert in %d MiB and %d s (%s)",
	     name, format->name, MEMORY_MAX_MIB, CPU_MAX_S,
	     WIFSIGNALED(status) ? strsignal(WTERMSIG(status)) : complaint);
}

/* Converts the file @input, and returns a new one that is in memory. @name is for messages. */
int magick_convert(const char *name, const struct format *format, int input)
{
	int output = memfd_create("pam", MFD_CLOEXEC), errors = memfd_create("errors", MFD_CLOEXEC);
	pid_t child;
	int status;

	/* If leddispctl inherited an ignored SIGCHLD, no child's status could be read. */
	signal(SIGCHLD, SIG_DFL);

	child = output < 0 || errors < 0 ? -1 : fork();
	if (!child) {
		dup2(input, STDIN_FILENO);
		dup2(output, STDOUT_FILENO);
		dup2(errors, STDERR_FILENO);
		exec_magick(format);
	}
	if (child < 0 || waitpid(child, &status, 0) < 0)
		err(EXIT_FAILURE, "cannot run ImageMagick");
	judge(name, format, status, errors);
	close(errors);

	return output;
}
