// SPDX-License-Identifier: GPL-2.0
/* HP HCMS-201x, 231x, 235x and HDSP-200x: 5x7 displays that the host has to multiplex. */

#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/seq_file.h>

#include "../text/font.h"
#include "hcms2xxx-scan.h"

#define HCMS_MAX_REFRESH_HZ	1000
#define HCMS_MAX_BRIGHTNESS	255

/* A column may run this far over its plan before it has to be paid for. */
#define HCMS_SAFE_PERCENT	98

#define PPM			1000000

/**
 * struct hcms - a chain of packages
 * @chip: the display
 * @scan: its multiplexer
 * @rotated: it is mounted upside down
 * @full_load_ppm: from hcms_full_load_ppm()
 */
struct hcms {
	struct leddisp_chip chip;
	struct hcms_scan scan;
	bool rotated;
	u32 full_load_ppm;
};

static struct hcms *to_hcms(struct leddisp_chip *chip)
{
	return container_of(chip, struct hcms, chip);
}

static void hcms_draw(struct hcms *hcms, const struct leddisp_frame *frame)
{
	unsigned int cells = leddisp_cells(&hcms->chip.traits);
	struct hcms_picture *picture = &hcms->scan.draft;

	for (unsigned int sent = 0; sent < cells; sent++) {
		u8 columns[HCMS_COLUMNS];

		/* What is sent first ends up farthest from the host. */
		leddisp_font_columns(frame, hcms->rotated ? sent : cells - 1 - sent,
				     hcms->rotated, columns);

		for (unsigned int x = 0; x < HCMS_COLUMNS; x++) {
			picture->dots[x * cells + sent] = columns[x];
			picture->lit_columns |= !!columns[x] << x;
		}
	}
}

/* @percent of the on-time that takes a package with @dots to its limit */
static u32 hcms_on_ns(const struct hcms *hcms, unsigned int dots, unsigned int percent)
{
	u64 full_load_ns = div_u64((u64)hcms->scan.slots.length_ns * hcms->full_load_ppm, PPM);

	return min_t(u64, div_u64(full_load_ns * HCMS_PACKAGE_DOTS * percent, dots * 100), U32_MAX);
}

static int hcms_show(struct leddisp_chip *chip, const struct leddisp_frame *frame)
{
	struct hcms *hcms = to_hcms(chip);
	struct hcms_picture *picture = &hcms->scan.draft;
	u32 slot_ns = hcms->scan.slots.length_ns;
	unsigned int dots = frame->peak_dots;

	picture->lit_columns = 0;
	if (frame->brightness && dots && hcms->full_load_ppm) {
		u32 asked_ns = hcms_scan_longest_on_ns(&hcms->scan) * frame->brightness /
			       HCMS_MAX_BRIGHTNESS;

		hcms_draw(hcms, frame);
		picture->on_ns = min(asked_ns, hcms_on_ns(hcms, dots, HCMS_PLANNED_PERCENT));
		/* However few its dots, a column that overstays its slot by much must rest. */
		picture->safe_ns = min(hcms_on_ns(hcms, dots, HCMS_SAFE_PERCENT),
				       slot_ns + slot_ns / 8);
	}

	return hcms_scan_show(&hcms->scan);
}

static void hcms_stop(struct leddisp_chip *chip)
{
	hcms_scan_stop(&to_hcms(chip)->scan);
}

static int hcms_counters_show(struct seq_file *file, void *unused)
{
	hcms_scan_debug_show(&to_hcms(file->private)->scan, file);

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(hcms_counters);

static const struct leddisp_ops hcms_ops = {
	.show		= hcms_show,
	.stop		= hcms_stop,
	.debugfs	= &hcms_counters_fops,
};

static int hcms_read_timing(struct hcms *hcms, const struct hcms_series *series)
{
	u32 delay_ns = hcms->chip.signal_delay_ns;
	u32 hz = HCMS_DEFAULT_REFRESH_HZ, most_hz;
	struct device *dev = hcms->chip.dev;
	struct hcms_scan *scan = &hcms->scan;
	int ret;

	if (!leddisp_pacer_is_precise())
		return dev_err_probe(dev, -EOPNOTSUPP,
				     "cannot multiplex without high-resolution timers; is highres=off set?\n");

	ret = leddisp_read_u32(dev, "refresh-rate-hz", HCMS_MIN_REFRESH_HZ, HCMS_MAX_REFRESH_HZ,
			       &hz);
	if (ret)
		return ret;

	scan->slots.length_ns = NSEC_PER_SEC / (hz * HCMS_COLUMNS);
	scan->shifter.half_clock_ns = hcms_half_clock_ns(series, series->period_ns, delay_ns);

	most_hz = hcms_fastest_refresh_hz(series, delay_ns, leddisp_cells(&hcms->chip.traits));
	if (hz > most_hz)
		return dev_err_probe(dev, -EINVAL,
				     "refresh-rate-hz: expected at most %u with this display-width-chars and signal-delay-ns\n",
				     most_hz);

	return 0;
}

static int hcms_read_power(struct hcms *hcms, const struct hcms_series *series)
{
	u32 column_uv = HCMS_COLUMN_MAX_UV, ambient_c = 0;
	struct device *dev = hcms->chip.dev;
	int ret;

	ret = leddisp_read_u32(dev, "column-microvolt", HCMS_COLUMN_MIN_UV, HCMS_COLUMN_MAX_UV,
			       &column_uv) ?:
	      leddisp_read_u32(dev, "max-ambient-celsius", 0, series->max_ambient_c, &ambient_c);
	if (ret)
		return ret;

	hcms->full_load_ppm = hcms_full_load_ppm(series, column_uv, ambient_c);
	if (!hcms->full_load_ppm) {
		dev_warn(dev, "max-ambient-celsius: at %u the logic alone reaches the power limit, so the display stays dark\n",
			 ambient_c);
		return 0;
	}

	/* Enough for the package's limit, and for a column's duty of a fifth */
	hcms->scan.slots.rest_factor = max_t(u32, DIV_ROUND_UP(PPM, hcms->full_load_ppm),
					     HCMS_COLUMNS);

	return 0;
}

/* What darkens the chain comes first. */
static int hcms_get_lines(struct leddisp_chip *chip, struct hcms_scan *scan)
{
	return devm_leddisp_lines_get(chip, &scan->switches.columns, "column", HCMS_COLUMNS,
				      HCMS_COLUMNS, LEDDISP_LINES_SWITCHES) ?:
	       devm_leddisp_lines_get(chip, &scan->switches.blank, "blank", 0, 1,
				      LEDDISP_LINES_ACTIVE) ?:
	       devm_leddisp_lines_get(chip, &scan->shifter.clock, "clock", 1, 1, 0) ?:
	       devm_leddisp_lines_get(chip, &scan->shifter.data, "data", 1, 1, 0);
}

static int hcms_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	const struct hcms_series *series = device_get_match_data(dev);
	struct leddisp_chip *chip;
	struct hcms *hcms;

	if (!series)
		return -ENODEV;

	hcms = devm_kzalloc(dev, sizeof(*hcms), GFP_KERNEL);
	if (!hcms)
		return -ENOMEM;

	chip = &hcms->chip;
	chip->ops = &hcms_ops;
	chip->traits.max_brightness = HCMS_MAX_BRIGHTNESS;
	chip->traits.styles = LEDDISP_ALL_STYLES;
	chip->traits.limit_cells = HCMS_PACKAGE_CHARS;
	chip->traits.custom_glyphs = true;
	hcms->scan.chip = chip;

	return devm_leddisp_prepare(dev, chip) ?:
	       hcms_get_lines(chip, &hcms->scan) ?:
	       leddisp_read_width(chip, HCMS_PACKAGE_CHARS) ?:
	       leddisp_read_rotation(dev, &hcms->rotated) ?:
	       hcms_read_timing(hcms, series) ?:
	       hcms_read_power(hcms, series) ?:
	       devm_hcms_scan_init(&hcms->scan) ?:
	       devm_leddisp_register(chip);
}

static const struct of_device_id hcms_of_match[] = {
	{ .compatible = "hp,hcms-2010", .data = &hcms_201x },
	{ .compatible = "hp,hcms-2011", .data = &hcms_201x },
	{ .compatible = "hp,hcms-2012", .data = &hcms_201x },
	{ .compatible = "hp,hcms-2013", .data = &hcms_201x },
	{ .compatible = "hp,hcms-2310", .data = &hcms_231x },
	{ .compatible = "hp,hcms-2311", .data = &hcms_231x },
	{ .compatible = "hp,hcms-2312", .data = &hcms_231x },
	{ .compatible = "hp,hcms-2313", .data = &hcms_231x },
	{ .compatible = "hp,hcms-2314", .data = &hcms_231x },
	{ .compatible = "hp,hcms-2351", .data = &hcms_235x },
	{ .compatible = "hp,hcms-2352", .data = &hcms_235x },
	{ .compatible = "hp,hcms-2353", .data = &hcms_235x },
	{ .compatible = "hp,hcms-2354", .data = &hcms_235x },
	{ .compatible = "hp,hdsp-2000", .data = &hdsp_200x },
	{ .compatible = "hp,hdsp-2001", .data = &hdsp_200x },
	{ .compatible = "hp,hdsp-2002", .data = &hdsp_200x },
	{ .compatible = "hp,hdsp-2003", .data = &hdsp_200x },
	{ .compatible = "osram,hdsp2000lp", .data = &hdsp_200xlp },
	{ .compatible = "osram,hdsp2001lp", .data = &hdsp_200xlp },
	{ .compatible = "osram,hdsp2002lp", .data = &hdsp_200xlp },
	{ .compatible = "osram,hdsp2003lp", .data = &hdsp_200xlp },
	{ }
};
MODULE_DEVICE_TABLE(of, hcms_of_match);

static struct platform_driver hcms_driver = {
	.driver = {
		.name		= "leddisp-hcms2xxx",
		.of_match_table	= hcms_of_match,
	},
	.probe = hcms_probe,
};
module_platform_driver(hcms_driver);

MODULE_AUTHOR("The leddisp project");
MODULE_DESCRIPTION("HP HCMS-2xxx LED displays");
MODULE_LICENSE("GPL");
