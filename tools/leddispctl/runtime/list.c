// SPDX-License-Identifier: GPL-2.0
/* leddispctl list: print the displays, and explain those that are dark or missing. */

#include "leddispctl/add/add.h"

/* Returns what goes before the next object of the JSON array that has @count objects so far. */
static const char *json_start(unsigned int count)
{
	return count ? ",\n  {" : "\n  {";
}

static void print_display(const struct options *options, const char *device, unsigned int index)
{
	char model[VALUE_SIZE], label[VALUE_SIZE];
	u32 chars = sysfs_number(device, "num_chars"), rows = sysfs_number(device, "num_rows");
	bool labelled = sysfs_get(device, "label", label);
	const char *name = basename(device);

	if (!sysfs_get(device, "model", model))
		return;

	if (!options->json) {
		printf("/dev/%-10s %-10s %3ux%u%s%s\n", name, model, chars, rows,
		       labelled ? "  " : "", label);
		return;
	}

	printf("%s\"number\": %s, \"node\": \"/dev/%s\"", json_start(index),
	       name + strlen("leddisp"), name);
	print_json(", ", "model", model);
	if (labelled)
		print_json(", ", "label", label);
	else
		printf(", \"label\": null");
	printf(", \"chars\": %u, \"rows\": %u}", chars, rows);
}

/*
 * @compatible is NULL for a display that is only dark. That is no fault, so it goes to
 * standard error and leaves the list as scripts expect it.
 */
static void print_finding(const struct options *options, const char *node, const char *compatible,
			  const struct finding *finding, unsigned int index)
{
	fflush(stdout);
	if (options->json) {
		print_json(json_start(index), "node", node);
		if (compatible)
			print_json(", ", "compatible", compatible);
		print_json(", ", "problem", finding->problem);
		print_json(", ", "advice", finding->advice);
		putchar('}');
	} else if (compatible) {
		printf("%s (%s) is not working: %s\n    try: %s\n", node, compatible,
		       finding->problem, finding->advice);
	} else {
		fprintf(stderr, "%s is dark: %s\n    try: %s\n", node, finding->problem,
			finding->advice);
	}
}

/* Prints why each missing or broken display does not work, and returns how many there are. */
static unsigned int print_problems(const struct options *options, const glob_t *devices)
{
	glob_t files = saved_scan();
	const char *compatible;
	struct finding finding;
	unsigned int count = 0;

	for (size_t i = 0; i < devices->gl_pathc; i++) {
		const char *device = devices->gl_pathv[i];
		char model[VALUE_SIZE];

		if (why_no_node(device, &finding) && sysfs_get(device, "model", model))
			print_finding(options, device_node(device),
				      part_find(model) ? part_find(model)->compatible : model,
				      &finding, count++);
	}

	for (const struct tree_node *node = tree_nodes(); node; node = node->next)
		if (why_missing(node->path, &compatible, &finding))
			print_finding(options, node->path + strlen(TREE_DIR), compatible, &finding,
				      count++);

	for (size_t i = 0; i < files.gl_pathc; i++)
		if (why_not_restored(files.gl_pathv[i], &compatible, &finding))
			print_finding(options, files.gl_pathv[i], compatible, &finding, count++);

	return count;
}

int command_list(const struct options *options, int count, char **words)
{
	glob_t devices = device_scan();
	unsigned int dark = 0, problems;
	struct finding finding;

	if (options->json)
		printf("{\"displays\": [");
	for (size_t i = 0; i < devices.gl_pathc; i++)
		print_display(options, devices.gl_pathv[i], i);

	if (options->json)
		printf("],\n \"dark\": [");
	for (size_t i = 0; i < devices.gl_pathc; i++)
		if (why_dark(devices.gl_pathv[i], &finding))
			print_finding(options, device_node(devices.gl_pathv[i]), NULL, &finding,
				      dark++);

	if (options->json)
		printf("],\n \"problems\": [");
	problems = print_problems(options, &devices);

	if (options->json) {
		puts("]}");
	} else if (!devices.gl_pathc && !problems) {
		puts("The device tree has no display. Add an overlay and reboot: see leddisp(7).");
		fflush(stdout);
		fputs("Or make one now, with sudo leddispctl add: see leddispctl(1).\n", stderr);
		fputs("Either way, check the wiring first: see leddisp-wirecheck(1).\n", stderr);
		if (why_none(&finding))
			fprintf(stderr, "%s\n    try: %s\n", finding.problem, finding.advice);
	}

	return problems ? EXIT_FAILURE : EXIT_SUCCESS;
}
