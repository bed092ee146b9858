// SPDX-License-Identifier: GPL-2.0
/* Write an overlay as source that dtc alone can compile. */

#include <stdio.h>

#include "overlay.h"

static void print_string(const char *name, const char *value)
{
	if (!value)
		return;

	printf("\t\t%s = \"", name);
	for (; *value; value++)
		printf((u8)*value < ' ' || strchr("\"\\", *value) ? "\\%03o" : "%c", *value);
	puts("\";");
}

static void print_part(const struct overlay *overlay, const struct part *part, const char *indent)
{
	printf("%scompatible = \"%s\";\n", indent, part->compatible);

	for (const struct signal *signal = part->binding->signals; signal->name; signal++) {
		unsigned int count = overlay_count(overlay, signal), index = 0;

		if (count)
			printf("%s%s-gpios =\n", indent, signal->name);

		for (const struct overlay_line *line = overlay->lines; index < count; line++) {
			char where[128];

			if (line->signal != signal)
				continue;
			part_describe_line(part, signal, index++, where, sizeof(where));
			printf("%s\t<&%s %u %d>%c\t/* %s */\n", indent, line->controller,
			       line->offset, line->active_low, index < count ? ',' : ';', where);
		}
	}
}

void overlay_print(const struct overlay *overlay)
{
	puts("/* Compile with: dtc -@ -o NAME.dtbo NAME.dts. A last cell of 1 is active low. */");
	puts("/dts-v1/;\n/plugin/;\n\n&{/} {");

	/* No two displays share a line, so this gives each a name of its own. */
	printf("\t%s-%s-%u {\n", overlay->part.binding->module, overlay->lines->controller,
	       overlay->lines->offset);
	print_part(overlay, &overlay->part, "\t\t");

	if (overlay->part.series->width > 1)
		printf("\t\tdisplay-width-chars = <%u>;\n", overlay->width);
	printf("\t\tdisplay-height-chars = <%u>;\n", overlay->rows);
	for (unsigned int i = 0; i < overlay->number_count; i++)
		printf("\t\t%s = <%u>;\n", overlay->numbers[i].name, overlay->numbers[i].value);
	print_string("label", overlay->label);
	print_string("default-message", overlay->text);
	print_string("default-charset", overlay->charset);
	print_string("default-scroll-mode", overlay->scroll_mode);
	if (overlay->supply)
		printf("\t\tvcc-supply = <&%s>;\n", overlay->supply);
	if (overlay->retain)
		puts("\t\tretain-state-shutdown;");

	if (overlay->over_range.series) {
		puts("\n\t\tover-range {");
		print_part(overlay, &overlay->over_range, "\t\t\t");
		puts("\t\t};");
	}
	puts("\t};\n};");
}
