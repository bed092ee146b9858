// SPDX-License-Identifier: GPL-2.0
/* HP HCMS-29xx and 39xx: chains of 5x7 displays that refresh themselves. */

#include <linux/bitfield.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/string.h>

#include "../io/lines.h"
#include "../text/font.h"

#define HCMS_IC_CHARS		4
#define HCMS_IC_BYTES		(HCMS_IC_CHARS * LEDDISP_GLYPH_WIDTH)

/* Control word 0 */
#define HCMS_PWM		GENMASK(3, 0)
#define HCMS_CURRENT		GENMASK(5, 4)
#define HCMS_AWAKE		BIT(6)
#define HCMS_ASLEEP		0
/* Control word 1: serial data out, and no prescaler */
#define HCMS_WORD_1		BIT(7)

/* At 3 V. Half of a 4 MHz period also covers every setup and hold time. */
#define HCMS_HALF_CLOCK_NS	125
#define HCMS_RESET_NS		50
#define HCMS_PASS_THROUGH_NS	30

#define HCMS_REFRESH_CYCLES	512
#define HCMS_LOGIC_UW		27500	/* 5 mA at 5.5 V */
#define HCMS_LED_MIN_UV		3100000
#define HCMS_LED_MAX_UV		5500000
#define HCMS_AMBIENT_MAX_C	85
#define HCMS_JUNCTION_MAX_C	150
#define HCMS_UW_PER_C		10000	/* 100 °C/W */

/**
 * struct hcms_part - what differs between part numbers
 * @width: characters in a row of one package
 * @rows: its rows, each a chain of its own
 * @limit_uw: the most that one IC may dissipate
 * @pixel_ua: the most peak current in a dot, at the highest setting
 */
struct hcms_part {
	unsigned int width;
	unsigned int rows;
	u32 limit_uw;
	u32 pixel_ua;
};

/**
 * struct hcms - a chain
 * @chip: the display
 * @data: DIN
 * @clock: CLK
 * @enable: CE
 * @select: RS
 * @blank: BL, if wired
 * @reset: RST, if wired
 * @rotated: it is mounted upside down
 * @ics: how many there are in it
 * @budget_uw: what the dots of one IC may dissipate
 * @dot_uw: the peak dissipation of one dot, at the highest current
 * @word: the control word 0 that every IC holds
 * @words_known: @word is true, and word 1 is set
 * @dots: what the dot registers hold, in the order sent
 * @dots_known: @dots is true
 */
struct hcms {
	struct leddisp_chip chip;
	struct leddisp_lines data;
	struct leddisp_lines clock;
	struct leddisp_lines enable;
	struct leddisp_lines select;
	struct leddisp_lines blank;
	struct leddisp_lines reset;
	bool rotated;
	unsigned int ics;
	u32 budget_uw;
	u32 dot_uw;
	u8 word;
	bool words_known;
	u8 *dots;
	bool dots_known;
};

static const u8 hcms_on_cycles[] = { 0, 1, 2, 3, 4, 5, 7, 9, 11, 14, 18, 22, 28, 36, 48, 60 };
static const u8 hcms_current_percent[] = { 73, 50, 31, 100 };

/* Current and PWM for brightness 1 upwards, each at least 6 % above the last */
static const u8 hcms_steps[] = {
	0x21, 0x11, 0x22, 0x01, 0x23, 0x31, 0x24, 0x02, 0x25, 0x32, 0x03, 0x15,
	0x27, 0x33, 0x28, 0x05, 0x34, 0x17, 0x06, 0x2a, 0x07, 0x36, 0x08, 0x37,
	0x09, 0x2d, 0x0a, 0x39, 0x2e, 0x0b, 0x2f, 0x0c, 0x3b, 0x1e, 0x0d, 0x3c,
	0x1f, 0x3d, 0x0f, 0x3e, 0x3f,
};

static struct hcms *to_hcms(struct leddisp_chip *chip)
{
	return container_of(chip, struct hcms, chip);
}

static void hcms_begin(struct hcms *hcms, bool control)
{
	if (hcms->chip.line_error)
		return;

	leddisp_line_set(&hcms->select, 0, control);
	leddisp_wait(&hcms->chip, HCMS_HALF_CLOCK_NS);
	leddisp_line_set(&hcms->enable, 0, true);
	leddisp_wait(&hcms->chip, HCMS_HALF_CLOCK_NS);
}

static void hcms_send(struct hcms *hcms, u8 byte, unsigned int setup_ns)
{
	for (u8 bit = BIT(7); bit; bit >>= 1) {
		leddisp_line_set(&hcms->data, 0, byte & bit);
		leddisp_wait(&hcms->chip, setup_ns);
		leddisp_line_set(&hcms->clock, 0, true);
		leddisp_wait(&hcms->chip, HCMS_HALF_CLOCK_NS);
		leddisp_line_set(&hcms->clock, 0, false);
	}
}

/*
 * The clock is low, so this is when what was sent takes effect. After an error
 * that could be any brightness, so CE and RS stay as they are for hcms_forget().
 */
static void hcms_end(struct hcms *hcms)
{
	if (!hcms->chip.line_error)
		leddisp_line_set(&hcms->enable, 0, false);
}

/* A copy for each IC reaches them all, whichever data-out mode each is in. */
static void hcms_send_word(struct hcms *hcms, u8 word)
{
	/* Until word 1 is set, a bit may have to pass straight through every IC. */
	unsigned int setup_ns = HCMS_HALF_CLOCK_NS +
				(hcms->words_known ? 0 : hcms->ics * HCMS_PASS_THROUGH_NS);

	hcms_begin(hcms, true);
	for (unsigned int ic = 0; ic < hcms->ics; ic++)
		hcms_send(hcms, word, setup_ns);
	hcms_end(hcms);
}

static void hcms_set_word(struct hcms *hcms, u8 word)
{
	if (word != hcms->word || !hcms->words_known)
		hcms_send_word(hcms, word);
	hcms->word = word;
}

static void hcms_send_dots(struct hcms *hcms)
{
	hcms_begin(hcms, false);
	for (unsigned int i = 0; i < hcms->ics * HCMS_IC_BYTES; i++)
		hcms_send(hcms, hcms->dots[i], HCMS_HALF_CLOCK_NS);
	hcms_end(hcms);
	hcms->dots_known = true;
}

/* Returns whether any dot is lit. */
static bool hcms_draw(struct hcms *hcms, const struct leddisp_frame *frame)
{
	unsigned int cells = hcms->ics * HCMS_IC_CHARS;

	for (unsigned int sent = 0; sent < cells; sent++) {
		u8 columns[LEDDISP_GLYPH_WIDTH], *held = hcms->dots + sent * sizeof(columns);

		leddisp_font_columns(frame, hcms->rotated ? cells - 1 - sent : sent, hcms->rotated,
				     columns);
		hcms->dots_known &= !memcmp(held, columns, sizeof(columns));
		memcpy(held, columns, sizeof(columns));
	}

	return memchr_inv(hcms->dots, 0, hcms->ics * HCMS_IC_BYTES);
}

/* The mean dissipation of one dot */
static u32 hcms_dot_uw(const struct hcms *hcms, u8 word)
{
	return hcms->dot_uw * hcms_current_percent[FIELD_GET(HCMS_CURRENT, word)] / 100 *
	       hcms_on_cycles[FIELD_GET(HCMS_PWM, word)] / HCMS_REFRESH_CYCLES;
}

/* The word for the frame's brightness, or for the highest step within the power limit */
static u8 hcms_safe_word(const struct hcms *hcms, const struct leddisp_frame *frame)
{
	for (unsigned int step = frame->brightness; step; step--)
		if (frame->peak_dots * (hcms_dot_uw(hcms, hcms_steps[step - 1]) + 1) <=
		    hcms->budget_uw)
			return HCMS_AWAKE | hcms_steps[step - 1];

	return HCMS_ASLEEP;
}

static int hcms_show(struct leddisp_chip *chip, const struct leddisp_frame *frame)
{
	struct hcms *hcms = to_hcms(chip);
	bool lit = frame->brightness && hcms_draw(hcms, frame);
	u8 word = lit ? hcms_safe_word(hcms, frame) : HCMS_ASLEEP;

	/* Dim before more dots are lit, and brighten only after they have gone. */
	if (hcms_dot_uw(hcms, word) < hcms_dot_uw(hcms, hcms->word))
		hcms_set_word(hcms, word);
	if (word != HCMS_ASLEEP && !hcms->dots_known)
		hcms_send_dots(hcms);
	hcms_set_word(hcms, word);

	if (!hcms->words_known)
		hcms_send_word(hcms, HCMS_WORD_1);
	hcms->words_known = true;
	leddisp_line_set(&hcms->blank, 0, word == HCMS_ASLEEP);

	/* The part may still be at any brightness, so the next frame must dim it first. */
	if (chip->line_error)
		hcms->word = hcms_steps[ARRAY_SIZE(hcms_steps) - 1];

	return leddisp_take_line_error(chip);
}

static void hcms_forget(struct leddisp_chip *chip)
{
	struct hcms *hcms = to_hcms(chip);

	hcms->words_known = false;
	leddisp_lines_resend(&hcms->reset);
	leddisp_lines_resend(&hcms->select);
	leddisp_lines_resend(&hcms->clock);
	leddisp_lines_resend(&hcms->data);
	leddisp_lines_resend(&hcms->enable);
	leddisp_lines_resend(&hcms->blank);

	/* Push the bits of a transfer that was cut short out of the chain, with safe ones. */
	if (test_bit(0, hcms->enable.active) && test_bit(0, hcms->select.active)) {
		hcms_send_word(hcms, HCMS_ASLEEP);
	} else if (test_bit(0, hcms->enable.active)) {
		memset(hcms->dots, 0, hcms->ics * HCMS_IC_BYTES);
		hcms_send_dots(hcms);
	}
	hcms->dots_known = false;
}

static void hcms_setup(struct leddisp_chip *chip)
{
	struct hcms *hcms = to_hcms(chip);

	leddisp_line_set(&hcms->reset, 0, true);
	leddisp_wait(chip, HCMS_RESET_NS);
	leddisp_line_set(&hcms->reset, 0, false);
	hcms_set_word(hcms, HCMS_ASLEEP);
}

static const struct leddisp_ops hcms_ops = {
	.forget	= hcms_forget,
	.setup	= hcms_setup,
	.show	= hcms_show,
};

static int hcms_read_power(struct hcms *hcms, const struct hcms_part *part)
{
	u32 led_uv = HCMS_LED_MAX_UV, ambient_c = 0;
	struct device *dev = hcms->chip.dev;
	int ret;

	ret = leddisp_read_u32(dev, "led-microvolt", HCMS_LED_MIN_UV, HCMS_LED_MAX_UV, &led_uv) ?:
	      leddisp_read_u32(dev, "max-ambient-celsius", 0, HCMS_AMBIENT_MAX_C, &ambient_c);
	if (ret)
		return ret;

	hcms->dot_uw = DIV_ROUND_UP(led_uv, 1000) * part->pixel_ua / 1000;
	hcms->budget_uw = min(part->limit_uw, (HCMS_JUNCTION_MAX_C - ambient_c) * HCMS_UW_PER_C) -
			  HCMS_LOGIC_UW;

	return 0;
}

static int hcms_get_lines(struct hcms *hcms)
{
	struct leddisp_chip *chip = &hcms->chip;

	return devm_leddisp_lines_get(chip, &hcms->blank, "blank", 0, 1, LEDDISP_LINES_ACTIVE) ?:
	       devm_leddisp_lines_get(chip, &hcms->enable, "enable", 1, 1, 0) ?:
	       devm_leddisp_lines_get(chip, &hcms->reset, "reset", 0, 1, 0) ?:
	       devm_leddisp_lines_get(chip, &hcms->select, "rs", 1, 1, 0) ?:
	       devm_leddisp_lines_get(chip, &hcms->clock, "clock", 1, 1, 0) ?:
	       devm_leddisp_lines_get(chip, &hcms->data, "data", 1, 1, 0);
}

static int hcms_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	const struct hcms_part *part = device_get_match_data(dev);
	struct leddisp_chip *chip;
	struct hcms *hcms;
	int ret;

	if (!part)
		return -ENODEV;

	hcms = devm_kzalloc(dev, sizeof(*hcms), GFP_KERNEL);
	if (!hcms)
		return -ENOMEM;

	chip = &hcms->chip;
	chip->ops = &hcms_ops;
	chip->traits.rows = part->rows;
	chip->traits.max_brightness = ARRAY_SIZE(hcms_steps);
	chip->traits.styles = LEDDISP_ALL_STYLES;
	chip->traits.limit_cells = HCMS_IC_CHARS;
	chip->traits.custom_glyphs = true;

	ret = devm_leddisp_prepare(dev, chip) ?:
	      hcms_get_lines(hcms) ?:
	      leddisp_read_width(chip, part->width) ?:
	      leddisp_read_rotation(dev, &hcms->rotated) ?:
	      hcms_read_power(hcms, part);
	if (ret)
		return ret;

	hcms->ics = leddisp_cells(&chip->traits) / HCMS_IC_CHARS;
	hcms->dots = devm_kcalloc(dev, hcms->ics, HCMS_IC_BYTES, GFP_KERNEL);
	if (!hcms->dots)
		return -ENOMEM;

	return devm_leddisp_register(chip);
}

/* For want of the 29xx's own pixel current: the 39xx's and a tenth more. */
#define HCMS_29XX	.limit_uw = 1200000, .pixel_ua = 18800
#define HCMS_39XX	.limit_uw = 766000, .pixel_ua = 17100

static const struct hcms_part hcms_29xx_4 = { .width = 4, .rows = 1, HCMS_29XX };
static const struct hcms_part hcms_29xx_8 = { .width = 8, .rows = 1, HCMS_29XX };
static const struct hcms_part hcms_29xx_16 = { .width = 8, .rows = 2, HCMS_29XX };
static const struct hcms_part hcms_39xx_4 = { .width = 4, .rows = 1, HCMS_39XX };
static const struct hcms_part hcms_39xx_8 = { .width = 8, .rows = 1, HCMS_39XX };

static const struct of_device_id hcms_of_match[] = {
	{ .compatible = "hp,hcms-2901", .data = &hcms_29xx_4 },
	{ .compatible = "hp,hcms-2902", .data = &hcms_29xx_4 },
	{ .compatible = "hp,hcms-2903", .data = &hcms_29xx_4 },
	{ .compatible = "hp,hcms-2904", .data = &hcms_29xx_4 },
	{ .compatible = "hp,hcms-2905", .data = &hcms_29xx_4 },
	{ .compatible = "hp,hcms-2911", .data = &hcms_29xx_8 },
	{ .compatible = "hp,hcms-2912", .data = &hcms_29xx_8 },
	{ .compatible = "hp,hcms-2913", .data = &hcms_29xx_8 },
	{ .compatible = "hp,hcms-2914", .data = &hcms_29xx_8 },
	{ .compatible = "hp,hcms-2915", .data = &hcms_29xx_8 },
	{ .compatible = "hp,hcms-2921", .data = &hcms_29xx_16 },
	{ .compatible = "hp,hcms-2922", .data = &hcms_29xx_16 },
	{ .compatible = "hp,hcms-2923", .data = &hcms_29xx_16 },
	{ .compatible = "hp,hcms-2924", .data = &hcms_29xx_16 },
	{ .compatible = "hp,hcms-2925", .data = &hcms_29xx_16 },
	{ .compatible = "hp,hcms-2961", .data = &hcms_29xx_4 },
	{ .compatible = "hp,hcms-2962", .data = &hcms_29xx_4 },
	{ .compatible = "hp,hcms-2963", .data = &hcms_29xx_4 },
	{ .compatible = "hp,hcms-2964", .data = &hcms_29xx_4 },
	{ .compatible = "hp,hcms-2965", .data = &hcms_29xx_4 },
	{ .compatible = "hp,hcms-2971", .data = &hcms_29xx_8 },
	{ .compatible = "hp,hcms-2972", .data = &hcms_29xx_8 },
	{ .compatible = "hp,hcms-2973", .data = &hcms_29xx_8 },
	{ .compatible = "hp,hcms-2974", .data = &hcms_29xx_8 },
	{ .compatible = "hp,hcms-2975", .data = &hcms_29xx_8 },
	{ .compatible = "hp,hcms-3902", .data = &hcms_39xx_4 },
	{ .compatible = "hp,hcms-3904", .data = &hcms_39xx_4 },
	{ .compatible = "hp,hcms-3906", .data = &hcms_39xx_4 },
	{ .compatible = "hp,hcms-3907", .data = &hcms_39xx_4 },
	{ .compatible = "hp,hcms-3912", .data = &hcms_39xx_8 },
	{ .compatible = "hp,hcms-3914", .data = &hcms_39xx_8 },
	{ .compatible = "hp,hcms-3916", .data = &hcms_39xx_8 },
	{ .compatible = "hp,hcms-3917", .data = &hcms_39xx_8 },
	{ .compatible = "hp,hcms-3962", .data = &hcms_39xx_4 },
	{ .compatible = "hp,hcms-3964", .data = &hcms_39xx_4 },
	{ .compatible = "hp,hcms-3966", .data = &hcms_39xx_4 },
	{ .compatible = "hp,hcms-3967", .data = &hcms_39xx_4 },
	{ .compatible = "hp,hcms-3972", .data = &hcms_39xx_8 },
	{ .compatible = "hp,hcms-3974", .data = &hcms_39xx_8 },
	{ .compatible = "hp,hcms-3976", .data = &hcms_39xx_8 },
	{ .compatible = "hp,hcms-3977", .data = &hcms_39xx_8 },
	{ }
};
MODULE_DEVICE_TABLE(of, hcms_of_match);

static struct platform_driver hcms_driver = {
	.driver = {
		.name		= "leddisp-hcms29xx",
		.of_match_table	= hcms_of_match,
	},
	.probe = hcms_probe,
};
module_platform_driver(hcms_driver);

MODULE_AUTHOR("The leddisp project");
MODULE_DESCRIPTION("HP HCMS-29xx and HCMS-39xx LED displays");
MODULE_LICENSE("GPL");
