// SPDX-License-Identifier: GPL-2.0
/* The table of parts. A test holds it against the drivers' own. */

#include <stdio.h>

#include "parts.h"

#define MANY		LEDDISP_MAX_CELLS
#define HIGH		false
#define LOW		true

static const struct signal hcms2xxx_signals[] = {
	{ "column",	"COLUMN %u, through its switch", 1, 5, 5, LOW },
	{ "blank",	"V_B",		0, 0, 1, LOW },
	{ "clock",	"CLOCK",	0, 1, 1, HIGH },
	{ "data",	"DATA IN",	0, 1, 1, HIGH },
	{ }
};

static const struct setting hcms2xxx_settings[] = {
	{ "refresh-rate-hz", 50, 1000 },
	{ "rotation", 0, 180 },
	{ "column-microvolt", HCMS_COLUMN_MIN_UV, HCMS_COLUMN_MAX_UV },
	{ }
};

static const struct signal hcms29xx_signals[] = {
	{ "blank",	"BL",		0, 0, 1, HIGH },
	{ "enable",	"CE",		0, 1, 1, LOW },
	{ "reset",	"RST",		0, 0, 1, LOW },
	{ "rs",		"RS",		0, 1, 1, HIGH },
	{ "clock",	"CLK",		0, 1, 1, HIGH },
	{ "data",	"DIN",		0, 1, 1, HIGH },
	{ }
};

static const struct setting hcms29xx_settings[] = {
	{ "rotation", 0, 180 },
	{ "led-microvolt", 3100000, 5500000 },
	{ }
};

#define BUS_SIGNALS(address_lines, more...) { \
	{ "read",	"RD",		0, 0, 1, LOW }, \
	{ "write",	"WR",		0, 1, 1, LOW }, \
	{ "enable",	"enable %u",	1, 0, MANY / 4, LOW }, \
	{ "select",	"the decoder's input %u", 0, 0, 8, HIGH }, \
	{ "direction",	"the transceiver's direction", 0, 0, 1, HIGH }, \
	{ "reset",	"RST",		0, 0, 1, LOW }, \
	{ "address",	"A%u",		0, address_lines, address_lines, HIGH }, \
	{ "data",	"D%u",		0, 8, 8, HIGH }, \
	more \
}

static const struct signal mpd254x_signals[] = BUS_SIGNALS(3, { });
static const struct signal hdsp21xx_signals[] =
	BUS_SIGNALS(5, { "flash", "FL", 0, 0, 1, LOW }, { });

static const struct signal numeric_signals[] = {
	{ "latch",	"latch enable of digit %u", 1, 1, MANY, LOW },
	{ "dp",		"decimal point", 0, 0, 1, LOW },
	{ "data",	"data bit %u",	0, 4, 4, HIGH },
	{ }
};

static const struct signal hexadecimal_signals[] = {
	{ "blank",	"blanking %u",	1, 0, MANY, HIGH },
	{ "latch",	"latch enable of digit %u", 1, 1, MANY, LOW },
	{ "data",	"data bit %u",	0, 4, 4, HIGH },
	{ }
};

static const struct signal over_range_signals[] = {
	{ "plus",	"over-range plus, through its switch",	0, 1, 1, HIGH },
	{ "minus",	"over-range minus, through its switch",	0, 1, 1, HIGH },
	{ "one",	"over-range 1, through its switch",	0, 1, 1, HIGH },
	{ "dp",		"over-range point, through its switch",	0, 1, 1, HIGH },
	{ }
};

static const struct setting no_settings[] = { { } };

static const struct binding bindings[] = {
	[HCMS2XXX]	= { "leddisp-hcms2xxx", hcms2xxx_signals, hcms2xxx_settings, 255 },
	[HCMS29XX]	= { "leddisp-hcms29xx", hcms29xx_signals, hcms29xx_settings, 41 },
	[MPD254X]	= { "leddisp-mpd254x", mpd254x_signals, no_settings, 3 },
	[HDSP21XX]	= { "leddisp-hdsp21xx", hdsp21xx_signals, no_settings, 7 },
	[NUMERIC]	= { "leddisp-digits", numeric_signals, no_settings, 255 },
	[HEXADECIMAL]	= { "leddisp-digits", hexadecimal_signals, no_settings, 255 },
	[OVER_RANGE]	= { "leddisp-digits", over_range_signals, no_settings, 0 },
};

#define HCMS2XXX_PINS	" data=12 clock=10 blank=8 column=1,2,3,4,5"
#define HCMS29XX_PINS_4	" data=4 rs=5 clock=6 enable=7 blank=8 reset=12"
#define HCMS29XX_PINS_8	" data=14 rs=15 clock=17 enable=18 blank=19 reset=24"
#define MPD_PINS \
	" read=1 reset=4 enable=6 address=9,8,7 write=11 data=19,18,17,16,15,14,13,12"
#define HDSP_PINS	" reset=1 flash=2 address=3,4,5,6,10 write=13"
#define DIGIT_PINS	" data=8,1,2,3 latch=5 dp=4 blank=4"

static const struct series all_series[] = {
	{ HCMS2XXX, "hp,hcms-2010 hp,hcms-2011 hp,hcms-2012 hp,hcms-2013 ",
	  HCMS2XXX_PINS, .width = 4, .max_ambient_c = 100, .power = &hcms_201x },
	{ HCMS2XXX, "hp,hcms-2310 hp,hcms-2311 hp,hcms-2312 hp,hcms-2313 hp,hcms-2314 ",
	  HCMS2XXX_PINS, .width = 4, .max_ambient_c = 100, .power = &hcms_231x },
	{ HCMS2XXX, "hp,hcms-2351 hp,hcms-2352 hp,hcms-2353 hp,hcms-2354 ",
	  HCMS2XXX_PINS, .width = 4, .max_ambient_c = 100, .power = &hcms_235x },
	{ HCMS2XXX, "hp,hdsp-2000 hp,hdsp-2001 hp,hdsp-2002 hp,hdsp-2003 ",
	  HCMS2XXX_PINS, .width = 4, .max_ambient_c = 85, .power = &hdsp_200x },
	{ HCMS2XXX, "osram,hdsp2000lp osram,hdsp2001lp osram,hdsp2002lp osram,hdsp2003lp ",
	  HCMS2XXX_PINS, .width = 4, .max_ambient_c = 85, .power = &hdsp_200xlp },
	{ HCMS29XX, "hp,hcms-2901 hp,hcms-2902 hp,hcms-2903 hp,hcms-2904 hp,hcms-2905 ",
	  HCMS29XX_PINS_4, .width = 4, .max_ambient_c = 85 },
	{ HCMS29XX, "hp,hcms-2961 hp,hcms-2962 hp,hcms-2963 hp,hcms-2964 hp,hcms-2965 ",
	  HCMS29XX_PINS_4, .width = 4, .max_ambient_c = 85 },
	{ HCMS29XX, "hp,hcms-2911 hp,hcms-2912 hp,hcms-2913 hp,hcms-2914 hp,hcms-2915 ",
	  HCMS29XX_PINS_8, .width = 8, .max_ambient_c = 85 },
	{ HCMS29XX, "hp,hcms-2971 hp,hcms-2972 hp,hcms-2973 hp,hcms-2974 hp,hcms-2975 ",
	  HCMS29XX_PINS_8, .width = 8, .max_ambient_c = 85 },
	{ HCMS29XX, "hp,hcms-2921 hp,hcms-2922 hp,hcms-2923 hp,hcms-2924 hp,hcms-2925 ",
	  "", .width = 8, .rows = 2, .max_ambient_c = 85 },
	{ HCMS29XX, "hp,hcms-3902 hp,hcms-3904 hp,hcms-3906 hp,hcms-3907 ",
	  HCMS29XX_PINS_4, .width = 4, .max_ambient_c = 85 },
	{ HCMS29XX, "hp,hcms-3962 hp,hcms-3964 hp,hcms-3966 hp,hcms-3967 ",
	  HCMS29XX_PINS_4, .width = 4, .max_ambient_c = 85 },
	{ HCMS29XX, "hp,hcms-3912 hp,hcms-3914 hp,hcms-3916 hp,hcms-3917 ",
	  HCMS29XX_PINS_8, .width = 8, .max_ambient_c = 85 },
	{ HCMS29XX, "hp,hcms-3972 hp,hcms-3974 hp,hcms-3976 hp,hcms-3977 ",
	  HCMS29XX_PINS_8, .width = 8, .max_ambient_c = 85 },
	{ MPD254X, "siemens,mpd2545 siemens,mpd2547 siemens,mpd2548 ",
	  MPD_PINS, .width = 4 },
	{ MPD254X, "siemens,pd2435 siemens,pd2436 siemens,pd2437 ",
	  MPD_PINS, .width = 4 },
	{ MPD254X, "siemens,pd3535 siemens,pd3536 siemens,pd3537 ",
	  MPD_PINS, .width = 4 },
	{ MPD254X, "siemens,pd4435 siemens,pd4436 siemens,pd4437 ",
	  MPD_PINS, .width = 4 },
	{ HDSP21XX, "hp,hdsp-2107 hp,hdsp-2110 hp,hdsp-2111 hp,hdsp-2112 hp,hdsp-2113 ",
	  HDSP_PINS " enable=17 read=18 data=19,20,23,24,25,26,27,28", .width = 8 },
	{ HDSP21XX, "hp,hdsp-2500 hp,hdsp-2501 hp,hdsp-2502 hp,hdsp-2503 ",
	  HDSP_PINS " enable=17 read=18 data=19,20,23,24,25,26,27,28", .width = 8 },
	{ HDSP21XX, "hp,hdsp-2530 hp,hdsp-2531 hp,hdsp-2532 hp,hdsp-2533 hp,hdsp-2534 ",
	  HDSP_PINS " enable=14 read=19 data=20,21,25,26,27,28,29,30", .width = 8 },
	{ NUMERIC, "hp,5082-7300 hp,5082-7356 hp,hdsp-0760 hp,hdsp-0770 hp,hdsp-0860 ",
	  DIGIT_PINS, .width = 1 },
	{ NUMERIC, "hp,hdsp-0960 ",
	  DIGIT_PINS, .width = 1 },
	{ NUMERIC, "hp,5082-7302 hp,5082-7357 hp,hdsp-0761 hp,hdsp-0771 hp,hdsp-0861 ",
	  DIGIT_PINS, .width = 1, .point_left = true },
	{ NUMERIC, "hp,hdsp-0961 ",
	  DIGIT_PINS, .width = 1, .point_left = true },
	{ HEXADECIMAL, "hp,5082-7340 hp,5082-7359 hp,hdsp-0762 hp,hdsp-0772 hp,hdsp-0862 ",
	  DIGIT_PINS, .width = 1 },
	{ HEXADECIMAL, "hp,hdsp-0962 ",
	  DIGIT_PINS, .width = 1 },
	{ HEXADECIMAL, "ti,til311 ",
	  " data=3,2,13,12 latch=5 blank=8", .width = 1 },
	{ OVER_RANGE, "hp,5082-7304 hp,5082-7358 hp,hdsp-0763 hp,hdsp-0863 hp,hdsp-0963 ",
	  " plus=1 minus=8 one=2+3 dp=4", .width = 1 },
};

/* Returns false after the last. */
bool part_by_number(unsigned int number, struct part *part)
{
	for (const struct series *series = all_series;
	     series < all_series + ARRAY_SIZE(all_series); series++) {
		for (const char *name = series->compatibles; *name; name = strchr(name, ' ') + 1) {
			if (number--)
				continue;

			snprintf(part->compatible, sizeof(part->compatible), "%.*s",
				 (int)strcspn(name, " "), name);
			part->series = series;
			part->binding = &bindings[series->family];
			return true;
		}
	}

	return false;
}

static const char *skip_punctuation(const char *name)
{
	return name + strspn(name, " -");
}

static bool same_number(const char *a, const char *b)
{
	for (;; a++, b++) {
		a = skip_punctuation(a);
		b = skip_punctuation(b);
		if (tolower((u8)*a) != tolower((u8)*b) || !*a)
			return !*a && !*b;
	}
}

/* By its compatible, or by its number as the package has it: "MPD 2545" */
bool part_find(const char *name, struct part *part)
{
	for (unsigned int number = 0; part_by_number(number, part); number++)
		if (!strcmp(name, part->compatible) ||
		    same_number(name, strchr(part->compatible, ',') + 1))
			return true;

	return false;
}

/* Such as "D3 (pin 16)" */
void part_describe_line(const struct part *part, const struct signal *signal, unsigned int index,
			char *text, size_t size)
{
	char title[64], key[16];
	const char *pin;

	snprintf(title, sizeof(title), signal->title, signal->first + index);
	snprintf(key, sizeof(key), " %s=", signal->name);
	pin = strstr(part->series->pinout, key);
	if (!pin) {
		snprintf(text, size, "%s", title);
		return;
	}

	/* Lines that come one a package all go to the same pin. */
	for (pin += strlen(key); index-- && pin[strcspn(pin, ", ")] == ',';)
		pin += strcspn(pin, ", ") + 1;
	snprintf(text, size, "%s (pin %.*s)", title, (int)strcspn(pin, ", "), pin);
}
