# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What the suite "recipes" asks for with "needs", in the manner of extras.sh.

fetch_recipes() { :; }

# Saves each example of recipes.rst as /page/HEADING.N, such as an-mqtt-topic.2, and builds the
# one in C. It also adds a user who is in the group video.
add_recipes() {
	mkdir -p "$1"/{etc,home,page}
	awk -v folder="$1/page" '
		/^-+$/ { heading = tolower(previous); gsub(/ /, "-", heading); number = 0 }
		/^[^ ]/ { file = /::$/ ? folder "/" heading "." ++number : "" }
		file && sub(/^    /, "") { print >file }
		{ previous = $0 }' "$TOP/Documentation/recipes.rst"
	"${CROSS}gcc" -Wall -Wextra -Werror -O2 -static -o "$1/page/clock" -x c "$1/page/c.1"

	printf '%s\n' root:x:0:0::/:/bin/sh member:x:1000:100::/tmp:/bin/sh >"$1/etc/passwd"
	printf '%s\n' root:x:0: video:x:44:member users:x:100: crontab:x:101: >"$1/etc/group"
}

fetch_mosquitto() {
	fetch_picked mosquitto 'mosquitto mosquitto-clients' usr/sbin/mosquitto \
		usr/bin/mosquitto_{pub,sub}
}

add_mosquitto() {
	add_picked mosquitto "$1"
	mkdir -p "$1/etc"
	echo '127.0.0.1 localhost' >"$1/etc/hosts"
}

# Debian 12 has PAM's modules in /lib, and Debian 13 in /usr/lib.
fetch_cron() {
	fetch_picked cron 'cron libpam-modules' usr/sbin/cron usr/bin/crontab \
		{,usr/}lib/aarch64-linux-gnu/security/pam_permit.so
}

add_cron() {
	add_picked cron "$1"
	mkdir -p "$1"/{etc/pam.d,run,var/spool/cron/crontabs}
	ln -s /run "$1/var/run"
	printf '%s required pam_permit.so\n' auth account session >"$1/etc/pam.d/cron"
}

# The player is cmus. It needs a locale for tags in UTF-8, and a description of its terminal.
fetch_player() {
	fetch_picked player 'playerctl dbus-daemon cmus libao4 libc-bin ncurses-base' \
		usr/bin/{playerctl,dbus-daemon,cmus,cmus-remote} usr/share/dbus-1/session.conf \
		usr/lib/cmus/{ip/wav,op/ao}.so usr/share/cmus usr/lib/locale/C.utf8 \
		{,usr/}lib/terminfo/v/vt100 usr/share/terminfo/v/vt100
}

add_player() {
	add_picked player "$1"
	mkdir -p "$1/etc"
	printf '%032d\n' 1 >"$1/etc/machine-id"
}
