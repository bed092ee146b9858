// SPDX-License-Identifier: GPL-2.0
/* HP HDSP-210x, 211x, 250x and 253x: eight characters on a bus, with user glyphs. */

#include <linux/delay.h>
#include <linux/module.h>
#include <linux/string.h>
#include <linux/timekeeping.h>

#include "../io/bus.h"
#include "../text/fold.h"
#include "../text/font.h"
#include "hdsp21xx.h"

#define HDSP_GLYPHS		16

#define HDSP_GLYPH_NUMBER	0x00
#define HDSP_GLYPH_ROWS		0x08
#define HDSP_CONTROL		0x10
#define  HDSP_DARK		GENMASK(2, 0)	/* 0 is the brightest */
#define  HDSP_FLASH		BIT(3)
#define  HDSP_BLINK		BIT(4)
#define  HDSP_TEST_PASSED	BIT(5)
#define  HDSP_START_TEST	BIT(6)
#define  HDSP_CLEAR		BIT(7)
#define HDSP_CHARACTERS		0x18
#define  HDSP_USER_GLYPH	BIT(7)
/* This address is written with FL low. */
#define HDSP_FLASH_BITS		0x00

/*
 * The first user glyphs are the protocol's custom glyphs. From this number on, each cell has
 * one of its own, for a picture or for a character that the ROM lacks.
 */
#define HDSP_CELL_GLYPHS	LEDDISP_CUSTOM_GLYPHS

/* A clear or reset takes three cycles of the part's slowest clock, and one more to begin. */
#define HDSP_SETTLE_US		150
#define HDSP_SELF_TEST_MS	9400	/* 262144 cycles at 28 kHz */

/* The part is rated for this many dots a character. No character in its ROM has more. */
#define HDSP_RATED_DOTS		20

/* A cache of one package's registers. A memset() to 0xff marks them all as unknown. */
struct hdsp_package {
	u16 control;
	u16 characters[HDSP_CHARS];
	u16 flash[HDSP_CHARS];
	struct leddisp_glyph glyphs[HDSP_GLYPHS];
};

/**
 * struct hdsp - a cascade
 * @chip: the display
 * @bus: its lines
 * @flash: FL, if wired
 * @packages: the cached registers of each package
 * @brightness: the brightness that all the packages have now
 */
struct hdsp {
	struct leddisp_chip chip;
	struct leddisp_bus bus;
	struct leddisp_lines flash;
	struct hdsp_package *packages;
	unsigned int brightness;
};

static const u8 hdsp_percent[HDSP_MAX_BRIGHTNESS + 1] = { 0, 13, 20, 27, 40, 53, 80, 100 };

static const struct leddisp_bus_timing hdsp_timing = {
	.address = 10, .enable = 40, .write = 100, .read = 120, .hold = 20, .recovery = 60,
	.reset = 300,
};

static struct hdsp *to_hdsp(struct leddisp_chip *chip)
{
	return container_of(chip, struct hdsp, chip);
}

/* If A3 is tied high, a control word would be stored as the first character. */
static bool hdsp_reaches_control(const struct hdsp *hdsp)
{
	return hdsp->bus.address.count >= HDSP_CONTROL_LINES;
}

static bool hdsp_has_d7(const struct hdsp *hdsp)
{
	return hdsp->bus.data.count > HDSP_ASCII_LINES;
}

static void hdsp_write_all(struct hdsp *hdsp, u8 address, u8 value)
{
	for (unsigned int number = 0; number < hdsp->bus.packages; number++)
		leddisp_bus_write(&hdsp->bus, number, address, value);
}

static int hdsp_expect_all(struct hdsp *hdsp, u8 address, u8 mask, u8 value)
{
	for (unsigned int number = 0; number < hdsp->bus.packages; number++)
		if (leddisp_bus_expect(&hdsp->bus, number, address, mask, value))
			return -EIO;

	return 0;
}

/* Make @glyph the user glyph @number of one package. Returns its character code. */
static u8 hdsp_define(struct hdsp *hdsp, unsigned int package, u8 number,
		      const struct leddisp_glyph *glyph)
{
	struct leddisp_glyph *cached = &hdsp->packages[package].glyphs[number];

	if (memcmp(cached, glyph, sizeof(*glyph)))
		leddisp_bus_write(&hdsp->bus, package, HDSP_GLYPH_NUMBER, number);
	for (unsigned int y = 0; y < LEDDISP_GLYPH_HEIGHT; y++)
		if (cached->rows[y] != glyph->rows[y])
			leddisp_bus_write(&hdsp->bus, package, HDSP_GLYPH_ROWS + y, glyph->rows[y]);
	*cached = *glyph;

	return HDSP_USER_GLYPH | number;
}

/* The frame's brightness, or less if a package would draw more than it is rated for */
static unsigned int hdsp_safe_brightness(const struct leddisp_frame *frame)
{
	unsigned int brightness = frame->brightness;

	while (frame->peak_dots * hdsp_percent[brightness] > HDSP_CHARS * HDSP_RATED_DOTS * 100)
		brightness--;

	return brightness;
}

static void hdsp_set_control(struct hdsp *hdsp, unsigned int brightness, bool blink)
{
	u8 control = (HDSP_DARK - brightness) | (blink ? HDSP_BLINK : 0) |
		     (hdsp->flash.count ? HDSP_FLASH : 0);

	if (!hdsp_reaches_control(hdsp))
		return;

	for (unsigned int number = 0; number < hdsp->bus.packages; number++)
		leddisp_bus_update(&hdsp->bus, number, HDSP_CONTROL,
				   &hdsp->packages[number].control, control);
	hdsp->brightness = brightness;
}

static u8 hdsp_code(struct hdsp *hdsp, const struct leddisp_frame *frame, unsigned int cell)
{
	u32 ch = frame->cells[cell].ch;
	int code = leddisp_rom_code(hdsp->chip.caps.rom, ch);
	struct leddisp_glyph glyph;

	if (!frame->brightness && !hdsp_reaches_control(hdsp))
		return ' ';
	if (code >= 0)
		return code;

	/* The ROM lacks only the block and the caret, for which it has an upward arrow. */
	if (!hdsp->chip.caps.custom_glyphs)
		return ch == LEDDISP_BLOCK ? '#' : '^';

	glyph = leddisp_cell_glyph(frame->cells[cell], frame->glyphs);

	return hdsp_define(hdsp, cell / HDSP_CHARS,
			   ch < LEDDISP_CUSTOM_GLYPHS ? ch : HDSP_CELL_GLYPHS + cell % HDSP_CHARS,
			   &glyph);
}

static void hdsp_show(struct leddisp_chip *chip, const struct leddisp_frame *frame)
{
	unsigned int brightness = hdsp_safe_brightness(frame);
	unsigned int cells = leddisp_cells(&chip->caps);
	struct hdsp *hdsp = to_hdsp(chip);

	/* Dim before more dots are lit, and brighten only after they have gone. */
	hdsp_set_control(hdsp, min(brightness, hdsp->brightness), frame->blink);

	for (unsigned int i = 0; i < cells; i++) {
		struct hdsp_package *package = &hdsp->packages[i / HDSP_CHARS];
		bool flash = frame->cells[i].style == LEDDISP_BLINK;
		unsigned int x = i % HDSP_CHARS;

		leddisp_bus_update(&hdsp->bus, i / HDSP_CHARS, HDSP_CHARACTERS + x,
				   &package->characters[x], hdsp_code(hdsp, frame, i));

		if (!hdsp->flash.count || package->flash[x] == flash)
			continue;

		leddisp_line_set(&hdsp->flash, 0, true);
		leddisp_bus_update(&hdsp->bus, i / HDSP_CHARS, HDSP_FLASH_BITS + x,
				   &package->flash[x], flash);
		leddisp_line_set(&hdsp->flash, 0, false);
	}

	hdsp_set_control(hdsp, brightness, frame->blink);

	/* After a failure the old text may remain, so the next frame must start from dark. */
	if (chip->interrupted)
		hdsp->brightness = 0;

	leddisp_frame_sent(chip);
}

static void hdsp_invalidate(struct leddisp_chip *chip)
{
	struct hdsp *hdsp = to_hdsp(chip);

	leddisp_bus_resend(&hdsp->bus);
	leddisp_lines_resend(&hdsp->flash);
	memset(hdsp->packages, 0xff, hdsp->bus.packages * sizeof(*hdsp->packages));
}

/* Fill every package with spaces, clear its flash bits and darken it. */
static void hdsp_clear(struct hdsp *hdsp)
{
	hdsp_write_all(hdsp, HDSP_CONTROL, HDSP_CLEAR | HDSP_DARK);
	fsleep(HDSP_SETTLE_US);
}

static void hdsp_setup(struct leddisp_chip *chip)
{
	struct hdsp *hdsp = to_hdsp(chip);

	leddisp_bus_reset(&hdsp->bus);
	fsleep(HDSP_SETTLE_US);
	hdsp->brightness = 0;

	/* Without the clear bit, the first frame writes every register that can be reached. */
	if (!hdsp_reaches_control(hdsp) || !hdsp_has_d7(hdsp))
		return;

	hdsp_clear(hdsp);
	for (unsigned int number = 0; number < hdsp->bus.packages; number++) {
		struct hdsp_package *package = &hdsp->packages[number];

		package->control = HDSP_DARK;
		memset16(package->characters, ' ', HDSP_CHARS);
		memset16(package->flash, 0, HDSP_CHARS);
	}
}

static int hdsp_test_registers(struct hdsp *hdsp)
{
	unsigned int glyphs = hdsp->chip.caps.custom_glyphs ? HDSP_GLYPHS : 0;
	struct leddisp_bus *bus = &hdsp->bus;
	int ret;

	hdsp_clear(hdsp);
	ret = leddisp_bus_test_memory(bus, HDSP_CHARACTERS, HDSP_CHARS, U8_MAX);

	for (unsigned int glyph = 0; !ret && glyph < glyphs; glyph++) {
		hdsp_write_all(hdsp, HDSP_GLYPH_NUMBER, glyph);
		ret = leddisp_bus_test_memory(bus, HDSP_GLYPH_ROWS, LEDDISP_GLYPH_HEIGHT,
					      LEDDISP_GLYPH_ROW);
	}

	if (!ret && hdsp->flash.count) {
		leddisp_line_set(&hdsp->flash, 0, true);
		ret = leddisp_bus_test_memory(bus, HDSP_FLASH_BITS, HDSP_CHARS, BIT(0));
		leddisp_line_set(&hdsp->flash, 0, false);
	}
	if (ret)
		return ret;

	/* The part makes these spaces itself, so they reveal swapped or inverted data lines. */
	hdsp_clear(hdsp);

	ret = hdsp_expect_all(hdsp, HDSP_CHARACTERS, U8_MAX, ' ');
	if (ret)
		return ret;

	return leddisp_bus_test_memory(bus, HDSP_CONTROL, 1, HDSP_DARK | HDSP_FLASH | HDSP_BLINK);
}

static int hdsp_self_test(struct leddisp_chip *chip)
{
	struct hdsp *hdsp = to_hdsp(chip);
	int ret;

	ret = hdsp_test_registers(hdsp);
	if (ret)
		return ret;

	/* The part must be left alone while it checks its ROM. It ends up blank. */
	hdsp_write_all(hdsp, HDSP_CONTROL, HDSP_START_TEST);
	leddisp_cool_down(chip, ktime_add_ms(ktime_get(), HDSP_SELF_TEST_MS));
	if (!leddisp_lines_resume(chip))
		return 0;

	/* A line failed in mid-cycle. End it now, since the cooldown delays the next frame. */
	leddisp_bus_resend(&hdsp->bus);

	return -EIO;
}

static int hdsp_self_test_end(struct leddisp_chip *chip)
{
	struct leddisp_bus *bus = &to_hdsp(chip)->bus;

	for (unsigned int number = 0; number < bus->packages; number++) {
		int control = leddisp_bus_read(bus, number, HDSP_CONTROL);

		if (control < 0)
			return control;

		/* The data lines have passed already, so this is the part's own verdict. */
		if (!(control & HDSP_TEST_PASSED)) {
			dev_err(chip->dev, "self test: package %u of %u failed its own test of its ROM\n",
				number + 1, bus->packages);
			return -EIO;
		}
	}

	return 0;
}

static const struct leddisp_ops hdsp_ops = {
	.invalidate	= hdsp_invalidate,
	.setup		= hdsp_setup,
	.show		= hdsp_show,
	.self_test	= hdsp_self_test,
	.self_test_end	= hdsp_self_test_end,
};

static int hdsp_check_lines(struct hdsp *hdsp)
{
	struct device *dev = hdsp->chip.dev;

	/* CE must rise between cycles. Without a GPIO it is tied to WR, and cannot serve a read. */
	if (hdsp->bus.read.count && !hdsp->bus.enable.count)
		return dev_err_probe(dev, -EINVAL,
				     "enable-gpios: reading needs CE on a GPIO; add it, or remove read-gpios\n");
	if (hdsp->bus.read.count && !hdsp_has_d7(hdsp))
		return dev_err_probe(dev, -EINVAL,
				     "read-gpios: a read would drive D7 against its tie; wire D7, or tie RD high\n");
	if (hdsp->flash.count && !hdsp_reaches_control(hdsp))
		return dev_err_probe(dev, -EINVAL,
				     "flash-gpios: flashing needs the control word; wire A3, or tie FL high\n");

	return 0;
}

static void hdsp_describe(struct hdsp *hdsp)
{
	struct leddisp_capabilities *caps = &hdsp->chip.caps;
	bool has_control = hdsp_reaches_control(hdsp);

	/* The self test darkens the part through the control word before it lights random dots. */
	hdsp->chip.can_read &= has_control;

	caps->max_brightness = has_control ? HDSP_MAX_BRIGHTNESS : 1;
	caps->styles = LEDDISP_ALL_STYLES;
	caps->hw_styles = hdsp->flash.count ? BIT(LEDDISP_BLINK) : 0;
	caps->hw_blink = has_control;
	caps->custom_glyphs = hdsp->bus.address.count == HDSP_ADDRESS_LINES && hdsp_has_d7(hdsp);

	/* Only user glyphs can exceed the rating. The ROM's are within it at full brightness. */
	if (caps->custom_glyphs)
		caps->limit_cells = HDSP_CHARS;
	else
		caps->lamp_test = LEDDISP_ROM_LAMP_TEST;
}

static int hdsp_probe(struct leddisp_chip *chip, const void *rom)
{
	struct hdsp *hdsp = to_hdsp(chip);
	struct device *dev = chip->dev;
	int ret;

	ret = devm_leddisp_bus_init(chip, &hdsp->bus, &hdsp_timing, HDSP_CHARS);
	if (ret)
		return ret;

	ret = devm_leddisp_lines_get(chip, &hdsp->flash, "flash");
	if (ret)
		return ret;

	ret = hdsp_check_lines(hdsp);
	if (ret)
		return ret;

	hdsp->packages = devm_kcalloc(dev, hdsp->bus.packages, sizeof(*hdsp->packages), GFP_KERNEL);
	if (!hdsp->packages)
		return -ENOMEM;

	chip->caps.rom = rom;
	hdsp_describe(hdsp);

	return 0;
}

static const struct leddisp_rom hdsp_21xx = { {
	0x25c0, 0x00bf, 0x0000, 0x00d1, 0x00f1, 0x03b1, 0x03b2, 0x03b4,	/* ◀¿xÑñαβδ */
	0x0394, 0x03b7, 0x03b8, 0x03bb, 0x00b5, 0x03c0, 0x03c3, 0x03a3,	/* ΔηθλµπσΣ */
	0x03c4, 0x03a6, 0x03a9, 0x00c5, 0x00e5, 0x00c4, 0x00e4, 0x00d6,	/* τΦΩÅåÄäÖ */
	0x00f6, 0x00dc, 0x00fc, 0x2192, 0x221a, 0x00b2, 0x00a3, 0x00a5,	/* öÜü→√²£¥ */
}, .caret = 0x2191, .dots = HDSP_RATED_DOTS };

/* No chart of the 253x's characters is known, so only its ASCII is used. */
static const struct leddisp_rom hdsp_253x = { .dots = HDSP_RATED_DOTS };

static const struct of_device_id hdsp_of_match[] = {
#define PART(number, vendor, series)	{ .compatible = vendor "," number, .data = &(series) },
#include "hdsp21xx-parts.h"
#undef PART
	{ }
};
MODULE_DEVICE_TABLE(of, hdsp_of_match);

static struct leddisp_driver hdsp_driver = {
	.name		= "leddisp-hdsp21xx",
	.of_match	= hdsp_of_match,
	.signals	= hdsp21xx_signals,
	.ops		= &hdsp_ops,
	.size		= sizeof(struct hdsp),
	.probe		= hdsp_probe,
};
module_leddisp_driver(hdsp_driver);

MODULE_AUTHOR("The leddisp project");
MODULE_DESCRIPTION("HP HDSP-21xx and HDSP-25xx LED displays");
MODULE_LICENSE("GPL");
