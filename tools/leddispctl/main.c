// SPDX-License-Identifier: GPL-2.0
/* leddispctl: options, and the choice of a command. */

#include <err.h>
#include <getopt.h>
#include <limits.h>
#include <stdio.h>

#include "leddispctl.h"

static const char *const help[] = {
	"usage: leddispctl [OPTION...] COMMAND [ARGUMENT...]",
	"",
	"  list                   the displays, and any that did not start, with advice",
	"  show [TEXT...]         show plain text, or each line of standard input",
	"  draw [FILE]            show a PBM image or animation; black is lit",
	"  get [ATTRIBUTE]        print an attribute, or all of them",
	"  set ATTRIBUTE VALUE    set one; brightness also takes a percentage",
	"  overlay PART NAME=VALUE...",
	"                         write the source of a device-tree overlay",
	"  overlay [PART]         list the parts, or what one takes",
	"",
	"  -d, --display=DISPLAY  by number or label; the default is the first",
	"  -j, --json             list as JSON",
	"  -p, --percent          get brightness as a percentage",
	"      --rate=NUMBER      images that draw shows in a second; the default is 10",
	"  -h, --help",
	"  -V, --version",
	"",
	"Put -- before text that starts with a dash. See leddispctl(1).",
};

static const struct {
	const char *name;
	int (*run)(const struct options *options, int count, char **words);
	int min, max;
} commands[] = {
	{ "list", command_list, 0, 0 },
	{ "show", command_show, 0, INT_MAX },
	{ "draw", command_draw, 0, 1 },
	{ "get", command_get, 0, 1 },
	{ "set", command_set, 2, 2 },
	{ "overlay", command_overlay, 0, INT_MAX },
};

/* Options may stand anywhere, but -5 is a reading and not one of them. */
static int parse_options(int argc, char **argv, struct options *options, char **words)
{
	static const struct option long_options[] = {
		{ "display", required_argument, NULL, 'd' },
		{ "json", no_argument, NULL, 'j' },
		{ "percent", no_argument, NULL, 'p' },
		{ "rate", required_argument, NULL, 'r' },
		{ "help", no_argument, NULL, 'h' },
		{ "version", no_argument, NULL, 'V' },
		{ }
	};
	int count = 0, option;

	while (optind < argc) {
		const char *word = argv[optind];

		if (word[0] == '-' && (isdigit((u8)word[1]) || word[1] == '.')) {
			words[count++] = argv[optind++];
			continue;
		}

		option = getopt_long(argc, argv, "-d:jphV", long_options, NULL);
		if (option == -1)
			break;

		switch (option) {
		case 1:
			words[count++] = optarg;
			break;
		case 'd':
			options->display = optarg;
			break;
		case 'j':
			options->json = true;
			break;
		case 'p':
			options->percent = true;
			break;
		case 'r':
			options->rate = optarg;
			break;
		case 'h':
			for (unsigned int i = 0; i < ARRAY_SIZE(help); i++)
				puts(help[i]);
			exit(EXIT_SUCCESS);
		case 'V':
			puts("leddispctl " VERSION);
			exit(EXIT_SUCCESS);
		default:
			errx(EXIT_USAGE, "see leddispctl --help");
		}
	}

	while (optind < argc)
		words[count++] = argv[optind++];

	return count;
}

int main(int argc, char **argv)
{
	struct options options = { };
	char **words = calloc(argc, sizeof(*words));
	int count, status;

	if (!words)
		err(EXIT_FAILURE, NULL);

	count = parse_options(argc, argv, &options, words) - 1;
	if (count < 0)
		errx(EXIT_USAGE, "no command; see leddispctl --help");

	for (unsigned int i = 0; i < ARRAY_SIZE(commands); i++) {
		if (strcmp(words[0], commands[i].name))
			continue;
		if (count < commands[i].min || count > commands[i].max)
			errx(EXIT_USAGE, "wrong arguments for %s; see leddispctl --help", words[0]);

		status = commands[i].run(&options, count, words + 1);
		if (fflush(stdout) || ferror(stdout))
			err(EXIT_FAILURE, "standard output");
		free(words);
		return status;
	}

	errx(EXIT_USAGE, "no command \"%s\"; see leddispctl --help", words[0]);
}
