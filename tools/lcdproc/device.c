// SPDX-License-Identifier: GPL-2.0
/* The LCDproc driver's display: opening it, and sending it screens. */

#include <fcntl.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <time.h>
#include <unistd.h>

#include "brightness.h"
#include "lib/codes.h"
#include "lib/sysfs.h"
#include "numbers.h"
#include "screen.h"

/* Hide a cursor that another program left on, and let the next one write from the top left. */
#define CODE_PARK_CURSOR	"\033[Lc\033[Lb\033[H"

#define CODES_SIZE		(SCREEN_SIZE(LEDDISP_MAX_CELLS) + sizeof(CODE_PARK_CURSOR CODE_ON))

/*
 * A steady screen is sent again this often. Reading the text back would not show all that another
 * program can change, such as pictures, marks and a shift. The same text again makes no flicker.
 */
#define REPAINT_MS		2000

/* A repaint has to wait for LCDd's next frame, so it falls due well before the text goes stale. */
#define REPAINTS_PER_TIMEOUT	3

#define MSEC_PER_SEC		1000LL
#define NSEC_PER_MSEC		1000000

LCDD_EXPORT const char *api_version = "0.5";
LCDD_EXPORT const char *symbol_prefix = "leddisp_";
LCDD_EXPORT int stay_in_foreground;
LCDD_EXPORT int supports_multiple;

/* The one display. Its node stays open, because LCDd gives up being root after it starts. */
static struct device {
	int node;
	char sysfs[PATH_MAX];
	char shown[CODES_SIZE];	/* the codes that were last sent */
	long long shown_at_ms;	/* when they were, or 0 before the first screen */
	bool failing;		/* the last write failed, and that has been reported */
} device;

static int refuse(const char *path, const char *why)
{
	report(LCDD_REPORT_ERROR, "leddisp: %s: %s", path, why);

	return -1;
}

LCDD_EXPORT int leddisp_init(struct lcdd_driver *driver)
{
	const char *path = config_get_string(LCDD_SECTION, "Device", 0, "/dev/leddisp0");
	char charset[VALUE_SIZE];
	struct winsize size;
	struct stat node;

	device = (struct device){ .node = open(path, O_WRONLY | O_CLOEXEC | O_NOCTTY) };
	if (device.node < 0 || fstat(device.node, &node))
		return refuse(path, strerror(errno));

	sprintf(device.sysfs, "/sys/dev/char/%u:%u", major(node.st_rdev), minor(node.st_rdev));
	if (!sysfs_get(device.sysfs, "charset", charset) || ioctl(device.node, TIOCGWINSZ, &size) ||
	    size.ws_col * size.ws_row > LEDDISP_MAX_CELLS)
		return refuse(path, "wrong device; give a leddisp display that shows text");
	if (!strstr(charset, "[utf-8]"))
		return refuse(path, "wrong charset; set its charset attribute to utf-8");

	screen_init(size.ws_col, size.ws_row, sysfs_has(device.sysfs, "cell_dots"));

	return brightness_open(device.sysfs, node.st_rdev);
}

LCDD_EXPORT void leddisp_close(struct lcdd_driver *driver)
{
	brightness_close();
	close(device.node);
}

LCDD_EXPORT void leddisp_clear(struct lcdd_driver *driver)
{
	screen_clear();
	numbers_clear();
}

static long long now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_BOOTTIME, &now);

	return now.tv_sec * MSEC_PER_SEC + now.tv_nsec / NSEC_PER_MSEC;
}

/* The timeout can be changed at any time, so it is read for each frame. */
static bool repaint_is_due(void)
{
	u32 timeout_ms = sysfs_number(device.sysfs, "timeout_ms");
	long long age_ms = now_ms() - device.shown_at_ms;

	return age_ms >= REPAINT_MS || (timeout_ms && age_ms >= timeout_ms / REPAINTS_PER_TIMEOUT);
}

/* LCDd calls this several times a second, whether or not anything has changed. */
LCDD_EXPORT void leddisp_flush(struct lcdd_driver *driver)
{
	char codes[CODES_SIZE], *end = codes;
	bool sent;

	numbers_draw();
	end += code_screen(codes, screen.cells, screen.columns, screen.rows);
	end = stpcpy(end, CODE_PARK_CURSOR);
	if (!device.failing && !strcmp(codes, device.shown) && !repaint_is_due())
		return;
	strcpy(device.shown, codes);

	/* Only the first screen turns the display on, so that a script can turn it off at night. */
	if (!device.shown_at_ms)
		end = stpcpy(end, CODE_ON);

	sent = write(device.node, codes, end - codes) == end - codes;
	if (sent)
		device.shown_at_ms = now_ms();
	else if (!device.failing)
		report(LCDD_REPORT_ERROR, "leddisp: cannot write: %s", strerror(errno));
	device.failing = !sent;
}

LCDD_EXPORT const char *leddisp_get_info(struct lcdd_driver *driver)
{
	return "leddisp " VERSION;
}
