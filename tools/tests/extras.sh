# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What a suite can ask for with "needs". fetch_NAME runs once beforehand;
# add_NAME ROOT puts it in the guest.

# The host's compiler, for suites that run here
fetch_compiler() { need gcc libc6-dev; }

fill_lcdproc() { unpack "$1" arm64 lcdproc coreutils libc6; }
fetch_lcdproc() { cached "$CACHE/guest/$RELEASE-lcdproc" "fetching lcdproc" fill_lcdproc; }

# add_libraries ROOT FROM NAME...
add_libraries() {
	local root=$1 from=$2 name
	shift 2

	mkdir -p "$root/lib"
	for name in ld-linux-aarch64.so.1 libc.so.6 "$@"; do
		cp -L "$(find "$from" -name "$name" -path '*/aarch64-linux-gnu/*')" "$root/lib"
	done
}

# Debian's LCDd, with the configuration and the script from the manual
add_lcdproc() {
	local from=$CACHE/guest/$RELEASE-lcdproc

	add_libraries "$1" "$from" libm.so.6
	cp "$from/usr/sbin/LCDd" "$from/usr/bin/stdbuf" "$from/usr/libexec/coreutils/libstdbuf.so" "$1/bin"
	(cd "$from" && cp --parents usr/lib/*/lcdproc/{rawserial,text}.so "$1")
	mkdir -p "$1/etc"
	sed -n '/^    \[server\]/,/^[^ ]/s/^    //p' "$TOP/Documentation/protocol.rst" \
		>"$1/etc/LCDd.conf"
	sed -n '/^    stdbuf/,/^    done/p' "$TOP/Documentation/protocol.rst" >"$1/lcdd-text.sh"
	echo 'nobody:x:65534:65534::/:/bin/false' >"$1/etc/passwd"
	echo '127.0.0.1 localhost' >"$1/etc/hosts"
}

fetch_samples() { need ncurses-base ncurses-bin; }

# What real programs print. Each directory is a series of writes.
add_samples() {
	local samples=$1/samples terminal

	mkdir -p "$samples"/{date,grep}
	LC_ALL=C date -u -d @1000000000 >"$samples/date/1"
	echo 'disk OK, fan OK' | grep --color=always OK >"$samples/grep/1"
	for terminal in linux screen-256color tmux-256color vt100 xterm-256color; do
		mkdir "$samples/$terminal"
		tput -T $terminal bold >"$samples/$terminal/1"
		echo OK >"$samples/$terminal/2"
		tput -T $terminal sgr0 >"$samples/$terminal/3"
	done

	local text='Café 21°C ±2 “über” 5€'
	mkdir "$samples"/{utf8,notepad,ansi,decomposed,unterminated}
	printf '%s\n' "$text" >"$samples/utf8/1"
	printf '\xef\xbb\xbf%s\r\n' "$text" >"$samples/notepad/1"
	printf '%s\r\n' "$text" | iconv -f UTF-8 -t CP1252 >"$samples/ansi/1"
	printf 'Cafe\xcc\x81 21°C ±2 “u\xcc\x88ber” 5€\n' >"$samples/decomposed/1"
	printf '%s' "$text" | iconv -f UTF-8 -t CP1252 >"$samples/unterminated/1"
}

# Debian does not build charlcd. The debug kernel has it, but is ten times slower.
fill_reference() {
	cp "$SOURCE"/drivers/auxdisplay/{charlcd.[ch],hd44780.c,hd44780_common.[ch]} "$1"
	echo 'obj-m := charlcd.o hd44780.o hd44780_common.o' >"$1/Kbuild"
	kbuild "$1" modules
}

fetch_reference() {
	use_source
	use_stock
	cached "$KERNEL/reference" "building the kernel's charlcd" fill_reference
}

add_reference() { cp "$KERNEL"/reference/*.ko "$1/modules"; }
