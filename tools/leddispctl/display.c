// SPDX-License-Identifier: GPL-2.0
/* Find displays in sysfs, and read and write their attributes. */

#include <err.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <unistd.h>

#include "leddispctl.h"

static int is_display(const struct dirent *entry)
{
	return entry->d_name[0] != '.';
}

/* Returns how many there are, in the order of their numbers. */
int display_scan(struct dirent ***displays)
{
	int count = scandir(CLASS_DIR, displays, is_display, versionsort);

	return max(count, 0);
}

/* By number, name or label; the first if @wanted is NULL. Exits if there is none. */
const char *display_choose(const char *wanted)
{
	const char *labelled = NULL;
	struct dirent **displays;
	int count = display_scan(&displays), labels = 0;

	for (int i = 0; i < count; i++) {
		const char *name = displays[i]->d_name;
		char label[VALUE_SIZE];

		if (!wanted || !strcmp(wanted, name) || !strcmp(wanted, name + strlen("leddisp")))
			return name;
		if (display_get(name, "label", label) && !strcmp(wanted, label)) {
			labelled = name;
			labels++;
		}
	}

	if (labels > 1)
		errx(EXIT_FAILURE, "%d displays have the label \"%s\"; give a number", labels,
		     wanted);
	if (!labelled && wanted)
		errx(EXIT_FAILURE, "no display \"%s\"; see leddispctl list", wanted);
	if (!labelled)
		errx(EXIT_FAILURE, "there is no display; leddispctl list may say why");

	return labelled;
}

static int open_attribute(const char *display, const char *attribute, int flags)
{
	char path[PATH_MAX];

	errno = ENOENT;
	if (strchr(attribute, '/'))
		return -1;
	snprintf(path, sizeof(path), CLASS_DIR "/%s/%s", display, attribute);

	return open(path, flags);
}

/* Without its last newline. Returns false with errno set. */
bool display_get(const char *display, const char *attribute, char value[VALUE_SIZE])
{
	int fd = open_attribute(display, attribute, O_RDONLY);
	ssize_t size;

	if (fd < 0)
		return false;

	size = read(fd, value, VALUE_SIZE - 1);
	close(fd);
	if (size < 0)
		return false;
	value[size && value[size - 1] == '\n' ? size - 1 : size] = '\0';

	return true;
}

static const char *explain(const char *attribute)
{
	if (errno == ENOENT)
		return "this display has no such attribute";
	if (errno == EACCES)
		return "not allowed; it is read-only, or needs sudo or the group video";
	if (errno == EIO)
		return "failed; the kernel log names the fault";
	if (errno == EFBIG)
		return "too long; a row holds 1024 characters, and a message 4096 bytes";
	if (strcmp(attribute, "message"))
		return errno == EINVAL ? "not a value that it takes" : strerror(errno);
	if (errno == ERANGE)
		return "too many digits for this bank";

	return errno == EINVAL ? "this bank lacks a character or point in it" : strerror(errno);
}

/* In one write, as sysfs needs. Returns false after saying why. */
bool display_set(const char *display, const char *attribute, const char *value, size_t size)
{
	int fd = open_attribute(display, attribute, O_WRONLY);
	bool done = false;

	if (fd >= 0) {
		errno = EFBIG;
		/* An empty write would never reach the driver. */
		done = size <= VALUE_SIZE && write(fd, size ? value : "\n", size ?: 1) > 0;
	}
	if (!done)
		warnx("%s: %s: %s", display, attribute, explain(attribute));
	if (fd >= 0)
		close(fd);

	return done;
}

/* Decimal digits, and then just @suffix */
bool parse_number(const char *text, const char *suffix, u32 *number)
{
	char *end;
	unsigned long long value = strtoull(text, &end, 10);

	*number = value;

	return isdigit((u8)*text) && !strcmp(end, suffix) && value == *number;
}
