# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# leddispctl and the example scripts.
# needs: examples

. ./guest.sh

# exits STATUS COMMAND...: sets $output.
exits() {
	local wanted=$1 status=0
	shift
	output=$("$@" 2>&1) || status=$?
	is $status "$wanted"
}

it_has_the_usual_manners() {
	exits 0 leddispctl --help
	has "$output" 'usage: leddispctl'
	exits 0 leddispctl --version
	exits 2 leddispctl
	exits 2 leddispctl frobnicate
	exits 2 leddispctl set brightness
	exits 2 leddispctl --no-such-option list
	exits 1 leddispctl show text
	has "$output" 'there is no display'
}
run it_has_the_usual_manners

it_knows_the_parts_that_the_drivers_do() {
	is "$(leddispctl overlay | sort)" \
		"$(cat /modules/leddisp-*.ko | strings | sed -n 's/^alias=of:N.T.C\(.*,.*[0-9a-z]\)$/\1/p
			/^hp,\(5082-73\(04\|58\)\|hdsp-0..3\)$/p' | sort -u)"
}
run it_knows_the_parts_that_the_drivers_do

list_says_what_is_wrong() {
	use panel
	use rows
	echo broken >$PLATFORM/drivers_probe 2>/dev/null || true
	rmmod leddisp_digits
	trap 'insmod /modules/leddisp-digits.ko; dmesg -c >/dev/null' EXIT

	exits 1 leddispctl list
	has "$output" '/dev/leddisp0   hdsp-2112    8x1  front "A"'
	has "$output" '/dev/leddisp1   hcms-2902    4x2  log'
	has "$output" '/broken (hp,hcms-2010) is not working: rotation: expected 0 or 180'
	has "$output" 'try: sudo modprobe leddisp-digits'
	has "$output" '/nested/hidden (hp,hcms-2010) is not working: the kernel made no device'
	is "$(echo "$output" | wc -l)" 8

	exits 1 leddispctl list --json
	has "$output" '{"displays": [
  {"number": 0, "node": "/dev/leddisp0", "model": "hdsp-2112", "label": "front \u0022A\u0022", "chars": 8, "rows": 1},'
	has "$output" '{"node": "/broken", "compatible": "hp,hcms-2010", "problem": "rotation: expected 0 or 180"'
}
run list_says_what_is_wrong

a_display_is_chosen_by_number_or_label() {
	use panel
	use rows
	leddispctl show first
	is "$(simview text panel)" 'first   '
	leddispctl -d 1 show a b
	shows 'a b /    '
	leddispctl show --display=log -- "$(printf -- '-x\ny')"
	shows '-x  /y   '
	exits 1 leddispctl -d 2 show none
}
run a_display_is_chosen_by_number_or_label

text_is_never_an_escape() {
	use panel
	leddispctl show "$(printf '\033[Ldab')"
	shows ' [Ldab  '
	printf '\033[Ld\001c\n' | leddispctl show
	shows ' [Ld c  '
	leddispctl show ''
	is_dark
}
run text_is_never_an_escape

input_is_converted() {
	use panel
	# shellcheck disable=SC2059 # the bytes are the format
	printf "$2" | leddispctl show
	is "$(get message)" "$3"
}
run input_is_converted UTF-16LE '\377\376a\0\r\0\n\0\344\0\254\040\075\330\000\336\r\0\n\0' 'ä€😀'
run input_is_converted UTF-16BE '\376\377\0O\0K\001\012' OKĊ
run input_is_converted Windows-1252 '\377 \344\r\n' 'ÿ ä'
run input_is_converted 'UTF-8 with a mark' '\357\273\277\303\244\r\n' ä
run input_is_converted 'old Macintosh' 'one\rtwo\r' two

lines_show_as_they_come() {
	use rows
	mkfifo /tmp/lines
	leddispctl show </tmp/lines &
	exec 3>/tmp/lines
	for step in 'one:one /    ' 'two:one /two ' ':two /    ' 'end:    /end '; do
		echo "${step%:*}" >&3
		shows "${step#*:}"
	done
	exec 3>&-
	wait $!
}
run lines_show_as_they_come

numbers_are_shown_or_explained() {
	use meter
	leddispctl show -1.5
	shows ' -1.5'
	exits 1 leddispctl show 12345
	has "$output" 'too many digits'
	exits 1 sh -c 'printf "oops\n42\n" | leddispctl show'
	shows '  42'
}
run numbers_are_shown_or_explained

attributes_are_got_and_set() {
	use panel
	for step in 100%:7 50%:4 1%:1 0%:0 3:3; do
		leddispctl set brightness "${step%:*}"
		is "$(leddispctl get brightness)" "${step#*:}"
	done
	is "$(leddispctl get brightness --percent)" 43%
	has "$(leddispctl get)" 'max_brightness=7'
	exits 1 leddispctl set brightness 101%
	exits 1 leddispctl set self_test 1
	has "$output" 'no such attribute'
	exits 1 leddispctl show "$(printf '%5000s' x)"
	has "$output" 'too long'
}
run attributes_are_got_and_set

# the_example_runs SCRIPT DISPLAY PATTERN
the_example_runs() {
	use "$2"
	echo 47512 >/tmp/sensor
	SENSOR=/tmp/sensor "/examples/$1.sh" &
	sleep 0.3
	kill $!
	get message | grep -qx "$3" || fail "it shows $(get message)"
}
run the_example_runs clock panel '..:..:..'
run the_example_runs clock meter '[0-9]\{4\}'
run the_example_runs cpu-temperature panel 47°C
run the_example_runs cpu-temperature meter 47
run the_example_runs ip-address panel 'no network'
