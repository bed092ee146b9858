// SPDX-License-Identifier: GPL-2.0
/* HP HCMS-29xx and 39xx: chains of 5x7 displays that refresh themselves. */

#include <linux/bitfield.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/string.h>

#include "../io/serial.h"
#include "../text/font.h"
#include "hcms29xx.h"

#define HCMS29XX_IC_BYTES		(HCMS29XX_IC_CHARS * LEDDISP_GLYPH_WIDTH)

/* Control word 0 */
#define HCMS29XX_PWM			GENMASK(3, 0)
#define HCMS29XX_CURRENT		GENMASK(5, 4)
#define HCMS29XX_AWAKE			BIT(6)
#define HCMS29XX_ASLEEP			0
/* Control word 1: serial data out, and no prescaler */
#define HCMS29XX_WORD_1			BIT(7)

/* These are the times at 3 V. Half of a 4 MHz period also covers every setup and hold time. */
#define HCMS29XX_HALF_CLOCK_NS		125
#define HCMS29XX_RESET_NS		50
#define HCMS29XX_PASS_THROUGH_NS	30

#define HCMS29XX_REFRESH_CYCLES		512
#define HCMS29XX_LOGIC_UW		27500	/* 5 mA at 5.5 V */
#define HCMS29XX_JUNCTION_MAX_C		150
#define HCMS29XX_UW_PER_C		10000	/* 100 °C/W */

/**
 * struct hcms29xx_series - the ratings of one IC
 * @limit_uw: the most that it may dissipate
 * @pixel_ua: the most peak current in a dot, at the highest setting
 */
struct hcms29xx_series {
	u32 limit_uw;
	u32 pixel_ua;
};

/**
 * struct hcms29xx_part - what differs between part numbers
 * @series: its ICs
 * @width: characters in a row of one package
 * @rows: its rows, each a chain of its own
 */
struct hcms29xx_part {
	const struct hcms29xx_series *series;
	unsigned int width;
	unsigned int rows;
};

/**
 * struct hcms29xx - a chain
 * @chip: the display
 * @serial: DIN and CLK
 * @enable: CE, unless an SPI controller drives it
 * @select: RS
 * @blank: BL, if wired
 * @reset: RST, if wired
 * @ics: the number of driver ICs in the chain, each for four characters
 * @budget_uw: what the dots of one IC may dissipate
 * @dot_uw: the peak dissipation of one dot, at the highest current
 * @word: the control word 0 that every IC holds
 * @words_known: @word can be trusted, and control word 1 has been sent
 * @dots: what the dot registers hold, in the order sent
 * @dots_known: @dots can be trusted
 */
struct hcms29xx {
	struct leddisp_chip chip;
	struct leddisp_serial serial;
	struct leddisp_lines enable;
	struct leddisp_lines select;
	struct leddisp_lines blank;
	struct leddisp_lines reset;
	unsigned int ics;
	u32 budget_uw;
	u32 dot_uw;
	u8 word;
	bool words_known;
	u8 *dots;
	bool dots_known;
};

static const u8 hcms29xx_on_cycles[] = { 0, 1, 2, 3, 4, 5, 7, 9, 11, 14, 18, 22, 28, 36, 48, 60 };
static const u8 hcms29xx_current_percent[] = { 73, 50, 31, 100 };

/* The current and PWM fields for brightness 1 and up, each at least 6 % brighter than the last */
static const u8 hcms29xx_steps[] = {
	0x21, 0x11, 0x22, 0x01, 0x23, 0x31, 0x24, 0x02, 0x25, 0x32, 0x03, 0x15,
	0x27, 0x33, 0x28, 0x05, 0x34, 0x17, 0x06, 0x2a, 0x07, 0x36, 0x08, 0x37,
	0x09, 0x2d, 0x0a, 0x39, 0x2e, 0x0b, 0x2f, 0x0c, 0x3b, 0x1e, 0x0d, 0x3c,
	0x1f, 0x3d, 0x0f, 0x3e, 0x3f,
};

static_assert(ARRAY_SIZE(hcms29xx_steps) == HCMS29XX_MAX_BRIGHTNESS);

static struct hcms29xx *to_hcms29xx(struct leddisp_chip *chip)
{
	return container_of(chip, struct hcms29xx, chip);
}

static void hcms29xx_begin(struct hcms29xx *hcms, bool control)
{
	if (hcms->chip.interrupted)
		return;

	leddisp_line_set(&hcms->select, 0, control);
	leddisp_wait(&hcms->chip, HCMS29XX_HALF_CLOCK_NS);
	leddisp_line_set(&hcms->enable, 0, true);
	leddisp_wait(&hcms->chip, HCMS29XX_HALF_CLOCK_NS);
}

static void hcms29xx_send(struct hcms29xx *hcms, const u8 *bytes, unsigned int count, u32 extra_ns)
{
	hcms->serial.half_clock_ns = HCMS29XX_HALF_CLOCK_NS + hcms->chip.signal_delay_ns + extra_ns;
	leddisp_serial_send(&hcms->serial, bytes, count, 0);
}

/*
 * Raise CE, which makes the part latch what was sent. A transfer that an error has cut short
 * could set any brightness, so then CE stays low until hcms29xx_invalidate() has flushed it.
 */
static void hcms29xx_end(struct hcms29xx *hcms)
{
	if (hcms->chip.interrupted)
		return;

	leddisp_line_set(&hcms->enable, 0, false);
	leddisp_wait(&hcms->chip, HCMS29XX_HALF_CLOCK_NS);
}

/* Send one copy of the word for each IC. That reaches all of them in either data-out mode. */
static void hcms29xx_send_word(struct hcms29xx *hcms, u8 word)
{
	/* Until word 1 is set, a bit may have to pass straight through every IC. */
	u32 extra_ns = hcms->words_known ? 0 : hcms->ics * HCMS29XX_PASS_THROUGH_NS;
	u8 words[LEDDISP_MAX_CELLS / HCMS29XX_IC_CHARS];

	memset(words, word, hcms->ics);
	hcms29xx_begin(hcms, true);
	hcms29xx_send(hcms, words, hcms->ics, extra_ns);
	hcms29xx_end(hcms);
}

static void hcms29xx_set_word(struct hcms29xx *hcms, u8 word)
{
	if (word != hcms->word || !hcms->words_known)
		hcms29xx_send_word(hcms, word);
	hcms->word = word;
}

static void hcms29xx_send_dots(struct hcms29xx *hcms)
{
	hcms29xx_begin(hcms, false);
	hcms29xx_send(hcms, hcms->dots, hcms->ics * HCMS29XX_IC_BYTES, 0);
	hcms29xx_end(hcms);
	hcms->dots_known = true;
}

/* Returns whether any dot is lit. */
static bool hcms29xx_draw(struct hcms29xx *hcms, const struct leddisp_frame *frame)
{
	unsigned int cells = hcms->ics * HCMS29XX_IC_CHARS;

	for (unsigned int sent = 0; sent < cells; sent++) {
		u8 columns[LEDDISP_GLYPH_WIDTH], *cached = hcms->dots + sent * sizeof(columns);

		leddisp_font_columns(&hcms->chip.caps, frame, sent, columns);
		hcms->dots_known &= !memcmp(cached, columns, sizeof(columns));
		memcpy(cached, columns, sizeof(columns));
	}

	return memchr_inv(hcms->dots, 0, hcms->ics * HCMS29XX_IC_BYTES);
}

/* Returns the mean dissipation of one dot when control word 0 is @word. */
static u32 hcms29xx_dot_uw(const struct hcms29xx *hcms, u8 word)
{
	return hcms->dot_uw * hcms29xx_current_percent[FIELD_GET(HCMS29XX_CURRENT, word)] / 100 *
	       hcms29xx_on_cycles[FIELD_GET(HCMS29XX_PWM, word)] / HCMS29XX_REFRESH_CYCLES;
}

/* Returns the word for the frame's brightness, or the brightest one within the power limit. */
static u8 hcms29xx_safe_word(const struct hcms29xx *hcms, const struct leddisp_frame *frame)
{
	for (unsigned int step = frame->brightness; step; step--)
		if (frame->peak_dots * (hcms29xx_dot_uw(hcms, hcms29xx_steps[step - 1]) + 1) <=
		    hcms->budget_uw)
			return HCMS29XX_AWAKE | hcms29xx_steps[step - 1];

	return HCMS29XX_ASLEEP;
}

static void hcms29xx_show(struct leddisp_chip *chip, const struct leddisp_frame *frame)
{
	struct hcms29xx *hcms = to_hcms29xx(chip);
	bool lit = frame->brightness && hcms29xx_draw(hcms, frame);
	u8 word = lit ? hcms29xx_safe_word(hcms, frame) : HCMS29XX_ASLEEP;

	/* Dim before more dots are lit, and brighten only after they have gone. */
	if (hcms29xx_dot_uw(hcms, word) < hcms29xx_dot_uw(hcms, hcms->word))
		hcms29xx_set_word(hcms, word);
	if (word != HCMS29XX_ASLEEP && !hcms->dots_known)
		hcms29xx_send_dots(hcms);
	hcms29xx_set_word(hcms, word);

	if (!hcms->words_known)
		hcms29xx_send_word(hcms, HCMS29XX_WORD_1);
	hcms->words_known = true;

	/* SPI raises CE even after a failed transfer, so then darken by BL and RST. */
	leddisp_lines_blank(&hcms->blank, 0, word == HCMS29XX_ASLEEP || chip->interrupted);
	leddisp_lines_blank(&hcms->reset, 0, chip->interrupted);

	leddisp_frame_sent(chip);
}

static void hcms29xx_invalidate(struct leddisp_chip *chip)
{
	struct hcms29xx *hcms = to_hcms29xx(chip);

	hcms->words_known = false;
	leddisp_lines_resend(&hcms->reset);
	leddisp_lines_resend(&hcms->select);
	leddisp_serial_resend(&hcms->serial);
	leddisp_lines_resend(&hcms->enable);
	leddisp_lines_resend(&hcms->blank);
	leddisp_line_set(&hcms->reset, 0, false);

	/* If a transfer of dots was cut short, finish it with dark ones. */
	if (test_bit(0, hcms->enable.active) && !test_bit(0, hcms->select.active)) {
		memset(hcms->dots, 0, hcms->ics * HCMS29XX_IC_BYTES);
		hcms29xx_send_dots(hcms);
	}

	/* After an error the part may hold any dots and brightness, so put it to sleep first. */
	if (READ_ONCE(chip->error))
		hcms29xx_set_word(hcms, HCMS29XX_ASLEEP);
	hcms->dots_known = false;
}

static void hcms29xx_setup(struct leddisp_chip *chip)
{
	struct hcms29xx *hcms = to_hcms29xx(chip);

	leddisp_line_set(&hcms->reset, 0, true);
	leddisp_wait(chip, HCMS29XX_RESET_NS);
	leddisp_line_set(&hcms->reset, 0, false);
	hcms29xx_set_word(hcms, HCMS29XX_ASLEEP);
}

static const struct leddisp_ops hcms29xx_ops = {
	.invalidate	= hcms29xx_invalidate,
	.setup		= hcms29xx_setup,
	.show		= hcms29xx_show,
};

static int hcms29xx_read_power(struct hcms29xx *hcms, const struct hcms29xx_series *series)
{
	u32 led_uv = hcms29xx_led_supply.max, ambient_c = 0, derated_uw;
	struct device *dev = hcms->chip.dev;
	int ret;

	ret = leddisp_read_property(dev, &hcms29xx_led_supply, &led_uv);
	if (ret)
		return ret;

	ret = leddisp_read_u32(dev, "max-ambient-celsius", 0, HCMS29XX_AMBIENT_MAX_C, &ambient_c);
	if (ret)
		return ret;

	derated_uw = (HCMS29XX_JUNCTION_MAX_C - ambient_c) * HCMS29XX_UW_PER_C;
	hcms->budget_uw = min(series->limit_uw, derated_uw) - HCMS29XX_LOGIC_UW;
	hcms->dot_uw = DIV_ROUND_UP(led_uv, 1000) * series->pixel_ua / 1000;

	return 0;
}

static int hcms29xx_probe(struct leddisp_chip *chip, const void *match_data)
{
	const struct hcms29xx_part *part = match_data;
	struct hcms29xx *hcms = to_hcms29xx(chip);
	const struct leddisp_lines_wanted wanted[] = {
		{ &hcms->blank, "blank" },
		{ &hcms->enable, "enable" },
		{ &hcms->reset, "reset" },
		{ &hcms->select, "rs" },
	};
	struct device *dev = chip->dev;
	int ret;

	if (!device_property_present(dev, "display-height-chars"))
		chip->caps.rows = part->rows;
	chip->caps.max_brightness = HCMS29XX_MAX_BRIGHTNESS;
	chip->caps.styles = LEDDISP_ALL_STYLES;
	chip->caps.limit_cells = HCMS29XX_IC_CHARS;
	chip->caps.custom_glyphs = true;

	ret = devm_leddisp_lines_get_all(chip, wanted, ARRAY_SIZE(wanted));
	if (ret)
		return ret;

	ret = leddisp_read_width(chip, part->width);
	if (ret)
		return ret;

	ret = hcms29xx_read_power(hcms, part->series);
	if (ret)
		return ret;

	hcms->ics = leddisp_cells(&chip->caps) / HCMS29XX_IC_CHARS;
	hcms->dots = devm_kcalloc(dev, hcms->ics, HCMS29XX_IC_BYTES, GFP_KERNEL);
	if (!hcms->dots)
		return -ENOMEM;

	hcms->serial.bits = BITS_PER_BYTE;
	hcms->serial.most_bytes = hcms->ics * HCMS29XX_IC_BYTES;
	hcms->serial.half_clock_ns = HCMS29XX_HALF_CLOCK_NS + chip->signal_delay_ns;

	return devm_leddisp_serial_init(chip, &hcms->serial);
}

/* No figure for the 29xx's pixel current is known, so this is the 39xx's plus a tenth. */
static const struct hcms29xx_series hcms_29xx = { .limit_uw = 1200000, .pixel_ua = 18800 };
static const struct hcms29xx_series hcms_39xx = { .limit_uw = 766000, .pixel_ua = 17100 };

static const struct of_device_id hcms29xx_of_match[] = {
#define PART(number, vendor, series, width, rows) \
	{ .compatible = vendor "," number, \
	  .data = &(const struct hcms29xx_part){ &(series), width, rows } },
#include "hcms29xx-parts.h"
#undef PART
	{ }
};
MODULE_DEVICE_TABLE(of, hcms29xx_of_match);

static const struct spi_device_id hcms29xx_spi_ids[] = {
#define PART(number, ...)	{ .name = number },
#include "hcms29xx-parts.h"
#undef PART
	{ }
};
MODULE_DEVICE_TABLE(spi, hcms29xx_spi_ids);

static struct leddisp_driver hcms29xx_driver = {
	.name		= "leddisp-hcms29xx",
	.of_match	= hcms29xx_of_match,
	.spi_ids	= hcms29xx_spi_ids,
	.signals	= hcms29xx_signals,
	.ops		= &hcms29xx_ops,
	.size		= sizeof(struct hcms29xx),
	.probe		= hcms29xx_probe,
};
module_leddisp_driver(hcms29xx_driver);

MODULE_AUTHOR("The leddisp project");
MODULE_DESCRIPTION("HP HCMS-29xx and HCMS-39xx LED displays");
MODULE_LICENSE("GPL");
