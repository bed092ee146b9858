// SPDX-License-Identifier: GPL-2.0
/* leddispctl: options, and the choice of a command. */

#include <err.h>
#include <getopt.h>
#include <limits.h>

#include "parts/names.h"
#include "leddispctl.h"

#define USAGE_WIDTH	22

static command_t command_help;

/* A command takes @min to @max words, and the options whose letters are in @options. */
static const struct command {
	const char *name;
	command_t *run;
	int min, max;
	const char *options, *arguments, *purpose;
} commands[] = {
	{ "list", command_list, 0, 0, "j", "",
	  "the displays; and why one is missing or dark" },
	{ "show", command_show, 0, INT_MAX, "dlRw", "[TEXT...]",
	  "show plain text, or each line of standard input" },
	{ "clear", command_clear, 0, 0, "d", "", "show nothing" },
	{ "alert", command_alert, 1, INT_MAX, "bdf", "TEXT...",
	  "cover the display with a text for a while" },
	{ "pages", command_pages, 1, 1, "dfm", "FOLDER",
	  "show each file, or each program's output, in turn" },
	{ "draw", command_draw, 0, 1, "diLr", "[FILE]",
	  "show a PNG, GIF, JPEG, BMP, XBM or Netpbm image" },
	{ "get", command_get, 0, 1, "djp", "[ATTRIBUTE]", "print an attribute, or all of them" },
	{ "set", command_set, 2, 2, "d", "ATTRIBUTE VALUE",
	  "set one; brightness also takes 40%, 10%+ or 1-" },
	{ "add", command_add, 1, INT_MAX, "S", "PART [NAME=VALUE...]",
	  "make a display now, with no overlay" },
	{ "remove", command_remove, 1, 1, "", "DISPLAY",
	  "remove an added display, and forget its saved file" },
	{ "restore", command_restore, 0, 1, "", "[LABEL]",
	  "add the saved displays; or one afresh, after an edit" },
	{ "wiring", command_wiring, 1, INT_MAX, "s", "PART [NAME=VALUE...]",
	  "where each pin goes on a Raspberry Pi, and config.txt" },
	{ "overlay", command_overlay, 0, INT_MAX, "", "[PART [NAME=VALUE...]]",
	  "list the parts, or what one takes; or write an overlay" },
	{ "help", command_help, 0, 1, "", "[COMMAND]", "this, or the part of it for one command" },
};

static const struct option long_options[] = {
	{ "display", required_argument, NULL, 'd' },
	{ "blink", no_argument, NULL, 'b' },
	{ "for", required_argument, NULL, 'f' },
	{ "invert", no_argument, NULL, 'i' },
	{ "json", no_argument, NULL, 'j' },
	{ "latest", no_argument, NULL, 'l' },
	{ "loop", no_argument, NULL, 'L' },
	{ "max-age", required_argument, NULL, 'm' },
	{ "percent", no_argument, NULL, 'p' },
	{ "rate", required_argument, NULL, 'r' },
	{ "row", required_argument, NULL, 'R' },
	{ "save", no_argument, NULL, 'S' },
	{ "svg", no_argument, NULL, 's' },
	{ "wait", no_argument, NULL, 'w' },
	{ "help", no_argument, NULL, 'h' },
	{ "version", no_argument, NULL, 'V' },
	/* As prefixes these match two options. They keep meaning --latest, --rate and --svg. */
	{ "l", no_argument, NULL, 'l' },
	{ "r", required_argument, NULL, 'r' },
	{ "s", no_argument, NULL, 's' },
	{ }
};

/* These are in the same order as long_options. */
static const char *const option_help[] = {
	"-d, --display=DISPLAY  by number, label or node; the default is the first",
	"    --blink            make the alert blink",
	"    --for=SECONDS      the least time for an alert or a page; the default is 5",
	"    --invert           light an image's background, and not its drawing",
	"-j, --json             list or get as JSON",
	"    --latest           as --wait, but skip to the newest line that has come",
	"    --loop             repeat an animation until stopped",
	"    --max-age=SECONDS  skip a page that was written longer ago",
	"-p, --percent          get brightness as a percentage",
	"    --rate=NUMBER      images in a second; the default is a GIF's own, or 10",
	"    --row=NUMBER       replace only this row, counted from 1",
	"    --save             bring the added display back at every boot",
	"    --svg              draw the wiring",
	"    --wait             show each line for long enough to be read",
	"-h, --help",
	"-V, --version",
};

static const struct command *find_command(const char *name)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(name, commands[i].name))
			return &commands[i];

	fprintf(stderr, "leddispctl: there is no command \"%s\"; give one of", name);
	for (unsigned int i = 0; i < ARRAY_SIZE(commands); i++)
		fprintf(stderr, " %s", commands[i].name);
	fputc('\n', stderr);
	exit(EXIT_USAGE);
}

static int command_help(const struct options *options, int count, char **words)
{
	const struct command *only = count ? find_command(words[0]) : NULL;

	puts("usage: leddispctl [OPTION...] COMMAND [ARGUMENT...]\n");
	for (unsigned int i = 0; i < ARRAY_SIZE(commands); i++) {
		const struct command *each = &commands[i];
		int room;

		if (only && each != only)
			continue;
		room = USAGE_WIDTH + 2 - printf("  %s %s", each->name, each->arguments);
		printf("%s%*s %s\n", room < 0 ? "\n" : "", room < 0 ? USAGE_WIDTH + 2 : room, "",
		       each->purpose);
	}

	putchar('\n');
	for (unsigned int i = 0; i < ARRAY_SIZE(option_help); i++)
		if (!only || strchr(only->options, long_options[i].val))
			printf("  %s\n", option_help[i]);
	puts("\nPut -- before text that starts with a dash. See leddispctl(1).");

	return EXIT_SUCCESS;
}

/* Returns whether @word is the whole name of an option whose letter is in @letters. */
static bool names_option(const char *word, const char *letters)
{
	size_t length = strcspn(word, "=");

	for (const struct option *option = long_options; option->name; option++)
		if (strchr(letters, option->val) && length == strlen(option->name) &&
		    !strncmp(word, option->name, length))
			return true;

	return false;
}

/*
 * Returns whether @word is an argument rather than an option. A negative number is an argument, and
 * so is anything after the first word of a text, except the options that show or alert takes.
 */
static bool is_text(const char *word, int count, char **words)
{
	if (word[0] != '-' || isdigit((u8)word[1]) || word[1] == '.')
		return true;
	if (count < 2 || (strcmp(words[0], "show") && strcmp(words[0], "alert")) || !word[1])
		return false;
	if (word[1] != '-')
		return !strchr("dhV", word[1]);

	/* Here, only --display, --wait, --help and --version may be shortened. */
	return !strchr("dwhv", word[2]) && !names_option(word + 2, find_command(words[0])->options);
}

static const char **option_value(struct options *options, int letter)
{
	const char **const values[] = {
		['d'] = &options->display, ['j'] = &options->json, ['p'] = &options->percent,
		['r'] = &options->rate, ['s'] = &options->svg, ['w'] = &options->wait,
		['S'] = &options->save, ['b'] = &options->blink, ['f'] = &options->duration,
		['l'] = &options->latest, ['m'] = &options->max_age, ['R'] = &options->row,
		['i'] = &options->invert, ['L'] = &options->loop,
	};

	return values[letter];
}

static const char *option_name(int letter)
{
	const struct option *option = long_options;

	while (option->val != letter)
		option++;

	return letter == 'd' ? "-d" : text_format("--%s", option->name);
}

/* Options may stand anywhere. The other arguments go to @words, and their number is returned. */
static int parse_options(int argc, char **argv, struct options *options, char **words)
{
	int count = 0, option;

	while (optind < argc) {
		if (is_text(argv[optind], count, words)) {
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
		case 'h':
			exit(command_help(options, 0, NULL));
		case 'V':
			puts("leddispctl " VERSION);
			exit(EXIT_SUCCESS);
		case '?':
			errx(EXIT_USAGE, "put -- before text that starts with a dash, or see %s",
			     "leddispctl --help");
		default:
			if (optarg && *option_value(options, option))
				warnx("%s is given twice; the last one counts",
				      option_name(option));
			*option_value(options, option) = optarg ?: "";
		}
	}

	while (optind < argc)
		words[count++] = argv[optind++];

	return count;
}

int main(int argc, char **argv)
{
	char **words = calloc(argc, sizeof(*words));
	const struct command *command;
	struct options options = { };
	int count, status;

	if (!words)
		err(EXIT_FAILURE, NULL);

	count = parse_options(argc, argv, &options, words) - 1;
	if (count < 0)
		errx(EXIT_USAGE, "no command was given; see leddispctl --help");

	command = find_command(words[0]);
	if (strstr(command->arguments, "PART"))
		count = name_join(count, words + 1);
	if (count < command->min || count > command->max)
		errx(EXIT_USAGE, "%s: wrong number of arguments; give %s", command->name,
		     *command->arguments ? command->arguments : "none");

	/* Scripts may pass the same options to every command, so this is no error. */
	for (const struct option *option = long_options; option->val != 'h'; option++)
		if (*option_value(&options, option->val) && !strchr(command->options, option->val))
			warnx("--%s does nothing for %s", option->name, command->name);

	status = command->run(&options, count, words + 1);
	if (fflush(stdout) || ferror(stdout))
		err(EXIT_FAILURE, "standard output");
	free(words);

	return status;
}
