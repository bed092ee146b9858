// SPDX-License-Identifier: GPL-2.0
/* leddispctl list: the displays that work, and the nodes that did not become one. */

#include <fcntl.h>
#include <ftw.h>
#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <unistd.h>

#include "leddispctl.h"
#include "text/utf8.h"

#define TREE_DIR	"/sys/firmware/devicetree/base"
#define PLATFORM_DIR	"/sys/bus/platform"
#define OPEN_DIRS	16
#define TEXT_SIZE	1024

/* nftw() passes nothing of ours along. */
static bool json;
static unsigned int problems;

static void print_json(const char *separator, const char *name, const char *value)
{
	struct leddisp_utf8 utf8 = { };

	printf("%s\"%s\": \"", separator, name);

	/* Through the decoder, since JSON has to be UTF-8 and a label need not be. */
	do {
		u32 chars[LEDDISP_UTF8_MAX];
		unsigned int count = leddisp_utf8_decode(&utf8, *value, chars);

		for (unsigned int i = 0; i < count && chars[i]; i++) {
			u8 bytes[LEDDISP_UTF8_MAX];

			if (chars[i] < ' ' || chars[i] == '"' || chars[i] == '\\')
				printf("\\u%04x", chars[i]);
			else
				fwrite(bytes, 1, leddisp_utf8_encode(chars[i], bytes), stdout);
		}
	} while (*value++);
	putchar('"');
}

static void print_display(const char *name, bool first)
{
	char model[VALUE_SIZE], label[VALUE_SIZE], chars[VALUE_SIZE], rows[VALUE_SIZE];
	bool labelled = display_get(name, "label", label);

	if (!display_get(name, "model", model) || !display_get(name, "num_chars", chars) ||
	    !display_get(name, "num_rows", rows))
		return;

	if (!json) {
		printf("/dev/%-10s %-10s %3sx%s%s%s\n", name, model, chars, rows,
		       labelled ? "  " : "", labelled ? label : "");
		return;
	}

	printf("%s\n  {\"number\": %s, \"node\": \"/dev/%s\"", first ? "" : ",",
	       name + strlen("leddisp"), name);
	print_json(", ", "model", model);
	if (labelled)
		print_json(", ", "label", label);
	else
		printf(", \"label\": null");
	printf(", \"chars\": %s, \"rows\": %s}", chars, rows);
}

/* The first string in a file */
static bool read_file(const char *directory, const char *name, char text[TEXT_SIZE])
{
	char path[PATH_MAX];
	ssize_t size;
	int fd;

	snprintf(path, sizeof(path), "%s/%s", directory, name);
	fd = open(path, O_RDONLY);
	if (fd < 0)
		return false;

	size = read(fd, text, TEXT_SIZE - 1);
	close(fd);
	text[max(size, 0)] = '\0';

	return true;
}

/* The sysfs directory of a node's device, or "" */
static void find_device(const char *node, char device[TEXT_SIZE])
{
	char path[PATH_MAX];
	glob_t links = { };

	*device = '\0';
	glob(PLATFORM_DIR "/devices/*/of_node", 0, NULL, &links);
	for (size_t i = 0; i < links.gl_pathc; i++) {
		const char *link = links.gl_pathv[i];

		if (realpath(link, path) && !strcmp(path, node))
			snprintf(device, TEXT_SIZE, "%.*s", (int)(strrchr(link, '/') - link), link);
	}
	globfree(&links);
}

/* The driver's last word on a device, if the kernel log can be read */
static void find_complaint(const char *module, const char *device, char problem[TEXT_SIZE])
{
	int fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK);
	char prefix[TEXT_SIZE + 32], record[8192], *text;
	ssize_t size;

	snprintf(prefix, sizeof(prefix), ";%s %s: ", module, device);
	while (fd >= 0 && (size = read(fd, record, sizeof(record) - 1)) > 0) {
		record[size] = '\0';
		text = strstr(record, prefix);
		if (!text || !strstr(text, ": expected"))
			continue;

		/* Step over "error -EINVAL: ". */
		text += strlen(prefix);
		if (!strncmp(text, "error -", strlen("error -")))
			text = strchr(text, ':') + 2;
		snprintf(problem, TEXT_SIZE, "%.*s", (int)strcspn(text, "\n"), text);
	}
	if (fd >= 0)
		close(fd);
}

/* Returns false if all is well. */
static bool diagnose(const char *node, const char *module, char problem[TEXT_SIZE],
		     char advice[TEXT_SIZE])
{
	char device[TEXT_SIZE], text[TEXT_SIZE];

	if (read_file(node, "status", text) && strncmp(text, "ok", 2))
		return false;

	find_device(node, device);
	if (!*device) {
		strcpy(problem, "the kernel made no device of this node");
		strcpy(advice, "put it directly under the root of the tree");
		return true;
	}

	if (read_file(device, "driver", text))
		return false;

	if (!read_file(PLATFORM_DIR "/drivers", module, text)) {
		snprintf(problem, TEXT_SIZE, "the module %s is not loaded", module);
		snprintf(advice, TEXT_SIZE,
			 "sudo modprobe %s; if there is none, see dkms status", module);
	} else if (read_file(device, "waiting_for_supplier", text) && *text == '1') {
		strcpy(problem, "it is waiting for its GPIO controller or supply");
		strcpy(advice, "load that driver, and see that its node is enabled");
	} else {
		strcpy(problem, "its driver did not take it");
		find_complaint(module, basename(device), problem);
		snprintf(advice, TEXT_SIZE, "fix the overlay and reboot; see sudo dmesg | grep %s",
			 module);
	}

	return true;
}

static int check_node(const char *node, const struct stat *stat, int type, struct FTW *walk)
{
	char compatible[TEXT_SIZE], problem[TEXT_SIZE], advice[TEXT_SIZE];
	struct part part;

	if (type != FTW_D || !read_file(node, "compatible", compatible) ||
	    !strchr(compatible, ',') || !part_find(compatible, &part))
		return 0;

	if (part.series->family == OVER_RANGE) {
		if (!strcmp(node + walk->base, "over-range"))
			return 0;
		strcpy(problem, "an over-range part is not a display by itself");
		strcpy(advice, "make it the child node over-range of a numeric bank");
	} else if (!diagnose(node, part.binding->module, problem, advice)) {
		return 0;
	}

	if (json) {
		print_json(problems ? ",\n  {" : "\n  {", "node", node + strlen(TREE_DIR));
		print_json(", ", "compatible", compatible);
		print_json(", ", "problem", problem);
		print_json(", ", "advice", advice);
		putchar('}');
	} else {
		printf("%s (%s) is not working: %s\n    try: %s\n", node + strlen(TREE_DIR),
		       compatible, problem, advice);
	}
	problems++;

	return 0;
}

int command_list(const struct options *options, int count, char **words)
{
	struct dirent **displays;

	json = options->json;
	count = display_scan(&displays);

	if (json)
		printf("{\"displays\": [");
	for (int i = 0; i < count; i++)
		print_display(displays[i]->d_name, !i);

	if (json)
		printf("],\n \"problems\": [");
	nftw(TREE_DIR, check_node, OPEN_DIRS, FTW_PHYS);

	if (json)
		puts("]}");
	else if (!count && !problems)
		puts("The device tree has no display. Add an overlay and reboot: see leddisp(7).");

	return problems ? EXIT_FAILURE : EXIT_SUCCESS;
}
