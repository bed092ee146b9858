// SPDX-License-Identifier: GPL-2.0
/*
 * Banks of HP 5082-73xx, HDSP-076x and TI TIL311 digits, with a latch and decoder
 * in each. They have no brightness of their own, so they are switched on and off.
 */

#include <linux/hex.h>
#include <linux/math64.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "lines.h"
#include "pacer.h"

#define DIGIT_DATA_LINES	4

/* What the numeric parts make of the codes past 9 */
#define DIGIT_ALL_DOTS		0xa
#define DIGIT_MINUS		0xd
#define DIGIT_BLANK		0xf

/* A numeric part latches its point as if it were a fifth bit. */
#define DIGIT_CODE		GENMASK(3, 0)
#define DIGIT_POINT		BIT(4)
#define DIGIT_UNKNOWN		0xff

#define BANK_MAX_BRIGHTNESS	255
#define BANK_PERIOD_NS		(NSEC_PER_SEC / 200)

/* A pass that moves the data lines takes up to this many that do not. */
#define BANK_WORST_PASS		3
#define BANK_TIMING_TRIALS	4

enum { OVER_PLUS, OVER_MINUS, OVER_ONE, OVER_POINT, OVER_LINES };

/**
 * struct digit_part - one sort of digit
 * @kind: where its point is, or that it is hexadecimal
 * @pulse_ns: the shortest latch pulse that also covers the data's setup
 * @hold_ns: how long the data must stay after it
 */
struct digit_part {
	enum leddisp_kind kind;
	u16 pulse_ns;
	u16 hold_ns;
};

/**
 * struct bank - digits on one bus
 * @chip: the display
 * @part: what they are
 * @data: inputs 1, 2, 4 and 8
 * @latch: one for each digit
 * @point: the numeric parts' point, if wired
 * @blank: the hexadecimal parts' blanking: none, one, or one for each digit
 * @over: the over-range part's switches
 * @pacer: does the dimming. Whoever else touches anything below stops it first.
 * @period_ns: of the dimming
 * @cells: what to show while lit
 * @latched: what each digit holds
 * @on_ns: how much of each period to be lit for
 * @lit: this is that part of the period
 * @period_start: when the period began
 * @due: when @lit is next to change
 */
struct bank {
	struct leddisp_chip chip;
	const struct digit_part *part;
	struct leddisp_lines data;
	struct leddisp_lines latch;
	struct leddisp_lines point;
	struct leddisp_lines blank;
	struct leddisp_lines over[OVER_LINES];
	struct leddisp_pacer pacer;
	u64 period_ns;

	struct leddisp_cell *cells;
	u8 *latched;
	u64 on_ns;
	bool lit;
	ktime_t period_start;
	ktime_t due;
};

static struct bank *to_bank(struct leddisp_chip *chip)
{
	return container_of(chip, struct bank, chip);
}

/* The latch is transparent, so the bus comes first. */
static void bank_latch(struct bank *bank, unsigned int digit, u8 code)
{
	if (bank->latched[digit] == code)
		return;

	leddisp_lines_set(&bank->data, code & DIGIT_CODE);
	leddisp_line_set(&bank->point, 0, code & DIGIT_POINT);
	leddisp_line_set(&bank->latch, digit, true);
	leddisp_wait(&bank->chip, bank->part->pulse_ns);
	leddisp_line_set(&bank->latch, digit, false);
	leddisp_wait(&bank->chip, bank->part->hold_ns);
	bank->latched[digit] = code;
}

static struct leddisp_cell bank_visible(const struct bank *bank, unsigned int digit)
{
	return bank->lit ? bank->cells[digit] : LEDDISP_SPACE;
}

static u8 numeric_code(struct leddisp_cell cell)
{
	u8 point = cell.point ? DIGIT_POINT : 0;

	switch (cell.ch) {
	case ' ':
		return point | DIGIT_BLANK;
	case '-':
		return point | DIGIT_MINUS;
	case LEDDISP_BLOCK:
		return point | DIGIT_ALL_DOTS;
	default:
		return point | (cell.ch - '0');
	}
}

static void bank_drive_over_range(struct bank *bank, struct leddisp_cell cell)
{
	bool all = cell.ch == LEDDISP_BLOCK;

	/* The plus switch lights only the upright of the sign. */
	leddisp_line_set(&bank->over[OVER_PLUS], 0, all || cell.plus);
	leddisp_line_set(&bank->over[OVER_MINUS], 0, all || cell.plus || cell.minus);
	leddisp_line_set(&bank->over[OVER_ONE], 0, cell.ch != ' ');
	leddisp_line_set(&bank->over[OVER_POINT], 0, cell.point);
}

static void bank_drive_numeric(struct bank *bank)
{
	if (bank->chip.traits.over_range)
		bank_drive_over_range(bank, bank_visible(bank, bank->latch.count));

	for (unsigned int digit = 0; digit < bank->latch.count; digit++)
		bank_latch(bank, digit, numeric_code(bank_visible(bank, digit)));
}

/* An empty digit that cannot be darkened by itself shows 0. */
static void bank_drive_hex(struct bank *bank)
{
	bool each = bank->blank.count == bank->latch.count, any = false;

	for (unsigned int digit = 0; digit < bank->latch.count; digit++)
		any |= bank_visible(bank, digit).ch != ' ';

	for (unsigned int digit = 0; digit < bank->latch.count; digit++) {
		int value = hex_to_bin(bank_visible(bank, digit).ch);
		bool dark = each ? value < 0 : bank->blank.count && !any;

		if (!dark)
			bank_latch(bank, digit, max(value, 0));
		if (each)
			leddisp_line_set(&bank->blank, digit, dark);
	}

	if (!each)
		leddisp_line_set(&bank->blank, 0, !any);
}

static void bank_drive(struct bank *bank, bool lit)
{
	bank->lit = lit;
	if (bank->part->kind == LEDDISP_HEX)
		bank_drive_hex(bank);
	else
		bank_drive_numeric(bank);
}

static ktime_t bank_step(struct leddisp_pacer *pacer)
{
	struct bank *bank = container_of(pacer, struct bank, pacer);
	ktime_t now = ktime_get();

	if (bank->lit) {
		bank->due = bank->period_start + bank->period_ns;
	} else {
		/* Keep to the beat, unless that would mean catching up. */
		bank->period_start = now - bank->due < bank->period_ns / 8 ? bank->due : now;
		bank->due = now + bank->on_ns;
	}
	bank_drive(bank, !bank->lit);

	return bank->due;
}

static bool bank_dims(const struct bank *bank)
{
	return bank->on_ns && bank->on_ns < bank->period_ns;
}

static void bank_show(struct leddisp_chip *chip, const struct leddisp_frame *frame)
{
	struct bank *bank = to_bank(chip);
	bool was_dimming = bank_dims(bank), any = false;

	leddisp_pacer_stop(&bank->pacer);

	for (unsigned int i = 0; i < bank->latch.count + chip->traits.over_range; i++) {
		bank->cells[i] = frame->cells[i];
		any |= !leddisp_cell_is_dark(frame->cells[i]);
	}
	bank->on_ns = div_u64(any * frame->brightness * bank->period_ns,
			      chip->traits.max_brightness ?: 1);

	/* New text must not disturb the beat, or frequent writes would flicker. */
	if (!bank_dims(bank) || !was_dimming) {
		bank->lit = bank->on_ns;
		bank->period_start = ktime_get();
		bank->due = bank->period_start + bank->on_ns;
	}
	bank_drive(bank, bank->lit);

	if (bank_dims(bank))
		leddisp_pacer_start(&bank->pacer, bank->due);
}

static void bank_stop(struct leddisp_chip *chip)
{
	struct bank *bank = to_bank(chip);

	leddisp_pacer_stop(&bank->pacer);
	bank_drive(bank, bank->on_ns);
}

static void bank_forget(struct bank *bank)
{
	memset(bank->latched, DIGIT_UNKNOWN, bank->latch.count);
	bank->on_ns = 0;
}

static void bank_setup(struct leddisp_chip *chip)
{
	struct bank *bank = to_bank(chip);

	leddisp_pacer_stop(&bank->pacer);
	bank_forget(bank);
	bank_drive(bank, false);
}

static const struct leddisp_ops bank_ops = {
	.setup	= bank_setup,
	.show	= bank_show,
	.stop	= bank_stop,
};

/* The quickest of a few passes, with what is dark on a numeric part and 0 on the rest */
static u64 bank_time_pass(struct bank *bank)
{
	u8 code = bank->part->kind == LEDDISP_HEX ? 0 : DIGIT_BLANK;
	u64 best_ns = U64_MAX;

	for (unsigned int trial = 0; trial < BANK_TIMING_TRIALS; trial++) {
		ktime_t start = ktime_get();

		bank_forget(bank);
		for (unsigned int digit = 0; digit < bank->latch.count; digit++)
			bank_latch(bank, digit, code);
		best_ns = min_t(u64, best_ns, ktime_get() - start);
	}

	return best_ns;
}

static int bank_init_pacer(struct bank *bank)
{
	struct leddisp_pacer *pacer = &bank->pacer;

	pacer->step = bank_step;
	pacer->step_ns = bank_time_pass(bank) * BANK_WORST_PASS;
	pacer->can_sleep = bank->data.can_sleep || bank->latch.can_sleep ||
			   bank->point.can_sleep || bank->blank.can_sleep;
	for (unsigned int i = 0; i < OVER_LINES; i++)
		pacer->can_sleep |= bank->over[i].can_sleep;

	/* A period has two passes. Blanking a whole bank takes but one line. */
	bank->period_ns = max_t(u64, BANK_PERIOD_NS,
				bank->blank.count == 1 ? 0 : 2 * pacer->step_ns);
	if (bank->period_ns > BANK_PERIOD_NS && bank->chip.traits.max_brightness)
		dev_info(bank->chip.dev, "the lines are slow, so dimming runs at %llu Hz\n",
			 div64_u64(NSEC_PER_SEC, bank->period_ns));

	return devm_leddisp_pacer_init(bank->chip.dev, pacer);
}

static const struct of_device_id over_range_of_match[] __maybe_unused = {
	{ .compatible = "hp,5082-7304" },
	{ .compatible = "hp,5082-7358" },
	{ .compatible = "hp,hdsp-0763" },
	{ .compatible = "hp,hdsp-0863" },
	{ .compatible = "hp,hdsp-0963" },
	{ }
};

static int bank_get_over_range(struct bank *bank, struct fwnode_handle *node)
{
	static const char *const names[OVER_LINES] = { "plus", "minus", "one", "dp" };
	struct leddisp_chip *chip = &bank->chip;
	int ret = 0;

	if (bank->part->kind == LEDDISP_HEX || chip->traits.rows > 1)
		return dev_err_probe(chip->dev, -EINVAL,
				     "over-range: expected only with one row of numeric digits\n");

	if (!of_match_node(over_range_of_match, to_of_node(node)))
		return dev_err_probe(chip->dev, -EINVAL,
				     "over-range compatible: expected an over-range part\n");

	for (unsigned int i = 0; !ret && i < OVER_LINES; i++)
		ret = devm_leddisp_node_lines_get(chip, node, &bank->over[i], names[i], 1, 1,
						  LEDDISP_LINES_SWITCHES);
	chip->traits.over_range = true;

	return ret;
}

static int bank_get_lines(struct bank *bank)
{
	bool hex = bank->part->kind == LEDDISP_HEX;
	struct leddisp_chip *chip = &bank->chip;
	struct fwnode_handle *over_range;
	int ret;

	ret = devm_leddisp_lines_get(chip, &bank->blank, "blank", 0, hex ? LEDDISP_MAX_CELLS : 0,
				     LEDDISP_LINES_ACTIVE) ?:
	      devm_leddisp_lines_get(chip, &bank->latch, "latch", 1, LEDDISP_MAX_CELLS, 0) ?:
	      devm_leddisp_lines_get(chip, &bank->point, "dp", 0, !hex, 0) ?:
	      devm_leddisp_lines_get(chip, &bank->data, "data", DIGIT_DATA_LINES,
				     DIGIT_DATA_LINES, 0);
	if (ret)
		return ret;

	if (bank->latch.count % chip->traits.rows)
		return dev_err_probe(chip->dev, -EINVAL,
				     "latch-gpios: expected a multiple of display-height-chars\n");

	if (bank->blank.count > 1 && bank->blank.count != bank->latch.count)
		return dev_err_probe(chip->dev, -EINVAL,
				     "blank-gpios: expected one GPIO, or one for each digit\n");

	over_range = device_get_named_child_node(chip->dev, "over-range");
	if (over_range)
		ret = bank_get_over_range(bank, over_range);
	fwnode_handle_put(over_range);

	return ret;
}

static void bank_describe(struct bank *bank)
{
	struct leddisp_traits *traits = &bank->chip.traits;

	traits->kind = bank->part->kind;
	traits->width = bank->latch.count / traits->rows;
	traits->points = bank->point.count;

	if (traits->kind != LEDDISP_HEX)
		traits->styles = LEDDISP_ALL_STYLES;
	else if (bank->blank.count == bank->latch.count)
		traits->styles = BIT(LEDDISP_BLINK);

	if (traits->kind != LEDDISP_HEX || bank->blank.count)
		traits->max_brightness = BANK_MAX_BRIGHTNESS;
}

static int bank_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct bank *bank;
	int ret;

	bank = devm_kzalloc(dev, sizeof(*bank), GFP_KERNEL);
	if (!bank)
		return -ENOMEM;

	bank->chip.ops = &bank_ops;
	bank->part = device_get_match_data(dev);
	if (!bank->part)
		return -ENODEV;

	ret = devm_leddisp_prepare(dev, &bank->chip) ?: bank_get_lines(bank);
	if (ret)
		return ret;
	bank_describe(bank);

	bank->cells = devm_kcalloc(dev, bank->latch.count + 1, sizeof(*bank->cells), GFP_KERNEL);
	bank->latched = devm_kmalloc(dev, bank->latch.count, GFP_KERNEL);
	if (!bank->cells || !bank->latched)
		return -ENOMEM;

	return bank_init_pacer(bank) ?: devm_leddisp_register(&bank->chip);
}

#define HP_TIMING	.pulse_ns = 100, .hold_ns = 50

static const struct digit_part point_right = { .kind = LEDDISP_POINT_RIGHT, HP_TIMING };
static const struct digit_part point_left = { .kind = LEDDISP_POINT_LEFT, HP_TIMING };
static const struct digit_part hexadecimal = { .kind = LEDDISP_HEX, HP_TIMING };
static const struct digit_part til311 = { .kind = LEDDISP_HEX, .pulse_ns = 50, .hold_ns = 40 };

static const struct of_device_id bank_of_match[] = {
	{ .compatible = "hp,5082-7300", .data = &point_right },
	{ .compatible = "hp,5082-7302", .data = &point_left },
	{ .compatible = "hp,5082-7340", .data = &hexadecimal },
	{ .compatible = "hp,5082-7356", .data = &point_right },
	{ .compatible = "hp,5082-7357", .data = &point_left },
	{ .compatible = "hp,5082-7359", .data = &hexadecimal },
	{ .compatible = "hp,hdsp-0760", .data = &point_right },
	{ .compatible = "hp,hdsp-0761", .data = &point_left },
	{ .compatible = "hp,hdsp-0762", .data = &hexadecimal },
	{ .compatible = "hp,hdsp-0770", .data = &point_right },
	{ .compatible = "hp,hdsp-0771", .data = &point_left },
	{ .compatible = "hp,hdsp-0772", .data = &hexadecimal },
	{ .compatible = "hp,hdsp-0860", .data = &point_right },
	{ .compatible = "hp,hdsp-0861", .data = &point_left },
	{ .compatible = "hp,hdsp-0862", .data = &hexadecimal },
	{ .compatible = "hp,hdsp-0960", .data = &point_right },
	{ .compatible = "hp,hdsp-0961", .data = &point_left },
	{ .compatible = "hp,hdsp-0962", .data = &hexadecimal },
	{ .compatible = "ti,til311", .data = &til311 },
	{ }
};
MODULE_DEVICE_TABLE(of, bank_of_match);

static struct platform_driver bank_driver = {
	.driver = {
		.name		= "leddisp-digits",
		.of_match_table	= bank_of_match,
	},
	.probe = bank_probe,
};
module_platform_driver(bank_driver);

MODULE_AUTHOR("The leddisp project");
MODULE_DESCRIPTION("Banks of HP numeric and hexadecimal LED digits");
MODULE_LICENSE("GPL");
