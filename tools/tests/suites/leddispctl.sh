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

help_version_and_usage_errors_work() {
	exits 0 leddispctl --help
	has "$output" 'usage: leddispctl'
	is "$(leddispctl help)" "$output"
	is "$(leddispctl help show | grep -c -e show -e --rate)" 2
	exits 0 leddispctl --version
	exits 2 leddispctl
	exits 2 leddispctl frobnicate
	has "$output" 'give one of list show clear'
	exits 2 leddispctl set brightness
	has "$output" 'give ATTRIBUTE VALUE'
	exits 2 leddispctl --no-such-option list
	exits 1 leddispctl show text
	has "$output" 'there is no display'
}
run help_version_and_usage_errors_work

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
	has "$output" '/broken (hp,hcms-2010) is not working: rotation: must be 0 or 180'
	has "$output" 'try: sudo modprobe leddisp-digits'
	has "$output" '/nested/hidden (hp,hcms-2010) is not working: the kernel made no device'
	has "$output" '/foreign (avago,hcms-2912) is not working: no driver has that compatible
    try: make it "hp,hcms-2912"'
	has "$output" '/misspelt (hp,hcms2912) is not working: no driver has that compatible
    try: make it "hp,hcms-2912"'
	is "$(leddispctl list 2>/dev/null | grep -vc 'not working\|try:')" 2

	exits 1 leddispctl list --json
	has "$output" '{"displays": [
  {"number": 0, "node": "/dev/leddisp0", "model": "hdsp-2112", "label": "front \u0022A\u0022", "chars": 8, "rows": 1},'
	has "$output" '{"node": "/broken", "compatible": "hp,hcms-2010", "problem": "rotation: must be 0 or 180"'
}
run list_says_what_is_wrong

# list_says_why_a_module_is_missing WORDS FILE...
list_says_why_a_module_is_missing() {
	wanted=$1
	shift
	rmmod leddisp_digits
	trap 'rm -r /lib; insmod /modules/leddisp-digits.ko' EXIT
	mkdir -p "/lib/modules/$(uname -r)"
	(cd "/lib/modules/$(uname -r)"; touch modules.dep "$@")
	has "$(leddispctl list)" "was not built for Linux $(uname -r)
    try: $wanted"
}
sweep 3 list_says_why_a_module_is_missing 'sudo apt install linux-headers-'
sweep 3 list_says_why_a_module_is_missing 'sudo dkms autoinstall' build
sweep 3 list_says_why_a_module_is_missing 'a 32-bit system cannot build' /lib/ld-linux-armhf.so.3

list_names_each_column_that_spi_shares() {
	use on_select
	exits 1 leddispctl list
	is "$(echo "$output" | sed -n 's/ (hp,hcms-2010) is not working: column / /p' | sort)" \
		'/on_name 5 is on GPIO 6, which the SPI controller /spi@2 can hold on
/on_number 3 is on GPIO 4, which the SPI controller /spi@2 can hold on
/on_select 4 is on GPIO 5, which the SPI controller /spi@1 can hold on'
}
run list_names_each_column_that_spi_shares

# Do what list says after these words.
take_advice() { sh -c "$(leddispctl list 2>&1 | grep -A 1 -F "$1" | sed -n 's/^ *try: //; s/sudo //g; 2p')"; }

# list_hands_a_display_back_from_spidev bound|unbound loaded|unloaded: as a killed checker leaves it
list_hands_a_display_back_from_spidev() {
	board lent
	device=$(device_of lent)
	echo spidev >"$device/driver_override"
	[ "$1" = unbound ] || attach "$device"
	if [ "$2" = unloaded ]; then
		rmmod leddisp_hcms29xx
		modules=/lib/modules/$(uname -r)
		mkdir -p "$modules"
		cp /modules/leddisp-hcms29xx.ko "$modules"
		echo leddisp-hcms29xx.ko: >"$modules/modules.dep"
		echo 1 >$SPI/drivers_autoprobe
		trap 'autoprobe 0; modprobe leddisp-hcms29xx; rm -r /lib' EXIT
	fi

	take_advice '(hp,hcms-2902) is not working: it is lent to spidev' >/dev/null
	has "$(readlink "$device/driver")" leddisp-hcms29xx
	leddispctl show back
	shows back
	is "$(leddispctl list | grep -c spi-lent)" 0
}
run list_hands_a_display_back_from_spidev bound unloaded
sweep 2 list_hands_a_display_back_from_spidev bound loaded
sweep 2 list_hands_a_display_back_from_spidev unbound loaded

# list_says_why_it_is_dark COMMAND WORDS STATE
list_says_why_it_is_dark() {
	use panel
	leddispctl show 1
	is "$(leddispctl list 2>&1 | grep -c 'is dark') $(get state)" '0 on'
	eval "$1"
	is_dark
	has "$(leddispctl get)" "state=$3"
	has "$(leddispctl list --json)" '"dark": [
  {"node": "/dev/leddisp0", "problem": "'
	take_advice "/dev/leddisp0 is dark: $2"
	shows '1       '
}
sweep 3 list_says_why_it_is_dark 'send "\033[Ld"' 'a program has switched it off' off
sweep 3 list_says_why_it_is_dark 'put brightness 0' 'its brightness is 0' on
sweep 3 list_says_why_it_is_dark 'leddispctl clear' 'it has no text' empty

list_says_that_a_part_is_too_hot() {
	use ttl_hot
	leddispctl show 1
	has "$(leddispctl list 2>&1)" 'is dark: at its max-ambient-celsius'
	dmesg -c >/dev/null
}
run list_says_that_a_part_is_too_hot

list_says_that_a_part_is_testing_itself() {
	use readable
	put self_test 1 &
	sleep 1
	has "$(leddispctl list 2>&1)" 'is dark: the part is cooling down, or testing itself'
	wait
}
run list_says_that_a_part_is_testing_itself

list_names_a_plain_file_in_the_nodes_place() {
	mkdir -p /etc
	echo video:x:44: >/etc/group
	echo early >/dev/leddisp0
	trap 'rm -f /dev/leddisp0' EXIT
	use panel
	echo P1 1 1 1 | refused 'is not the display' leddispctl draw
	take_advice '/dev/leddisp0 (hp,hdsp-2112) is not working: a plain file has its place'
	echo late >/dev/leddisp0
	shows 'late    '
}
run list_names_a_plain_file_in_the_nodes_place

# list_says_why_there_is_no_display WORDS FILE...: in a tree with nothing but those
list_says_why_there_is_no_display() {
	wanted=$1
	shift
	mount -t tmpfs none /sys/firmware/devicetree
	trap 'umount /sys/firmware/devicetree; rm -r /boot' EXIT
	mkdir -p /boot/firmware/overlays
	printf 'dtoverlay=%s\n' '' leddisp-digits,til311 '' >/boot/firmware/config.txt
	[ $# = 0 ] || mkdir -p "$@"
	exits 0 leddispctl list
	has "$output" "$wanted"
}
run list_says_why_there_is_no_display 'this machine has no device tree'
run list_says_why_there_is_no_display 'there is no such overlay' /sys/firmware/devicetree/base
run list_says_why_there_is_no_display 'under [all], and reboot' /sys/firmware/devicetree/base \
	/boot/firmware/overlays/leddisp-digits.dtbo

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

	ln -sf /dev/leddisp1 /tmp/link
	for path in /dev/leddisp1 /tmp/link /sys/class/leddisp/leddisp1/; do
		is "$(leddispctl -d $path get label)" log
	done
}
run a_display_is_chosen_by_number_or_label

no_word_is_dropped_in_silence() {
	use panel
	is "$(leddispctl show Disk -p full --json -x -d 0 2>&1)" ''
	is "$(get message)" 'Disk -p full --json -x'
	is "$(leddispctl -p show Disk 2>&1)" 'leddispctl: --percent does nothing for show'
	has "$(leddispctl -d 9 -d 0 show Disk 2>&1)" '-d is given twice'
	shows 'Disk    '
	exits 2 leddispctl clear Disk
}
run no_word_is_dropped_in_silence

# blank_lines_clear_only_if_they_come_alone DISPLAY COMMAND SHOWN
blank_lines_clear_only_if_they_come_alone() {
	use "$1"
	leddispctl show old
	eval "$2" | leddispctl show
	is "$(text | tr -d ' ')" "$3"
}
run blank_lines_clear_only_if_they_come_alone panel "printf 'Hello\\n\\n'" Hello
run blank_lines_clear_only_if_they_come_alone panel "printf 'Hello\\r\\n \\r\\n\\r\\n'" Hello
run blank_lines_clear_only_if_they_come_alone panel '{ echo Hello; sleep 0.005; echo; }' Hello
run blank_lines_clear_only_if_they_come_alone panel '{ echo Hello; sleep 0.2; echo; }' ''
run blank_lines_clear_only_if_they_come_alone panel echo ''
run blank_lines_clear_only_if_they_come_alone rows "printf 'a\\nb\\n\\n'" a/b
run blank_lines_clear_only_if_they_come_alone rows "printf 'a\\n\\nb\\n'" /b

show_waits_for_each_line_to_be_read() {
	use panel
	put scroll_step_ms 100
	printf 'one\nA long second line\nend\n' | leddispctl show --wait &
	seen=$(watch 5000)
	wait $!
	has "$seen" 'one     |A long s| long se|'
	has "$seen" '|ond line|'
	has "$seen" ' A long |'
	is "${seen##*|}" 'end     '

	near "$(took_ms leddispctl show --wait short)" 2000 3
	near "$(took_ms leddispctl show --wait 123456789)" 1200 5
	within "$(took_ms leddispctl show 123456789)" 0 100
}
run show_waits_for_each_line_to_be_read

# a_refusal_says_what_is_right DISPLAY WORDS ADVICE
a_refusal_says_what_is_right() {
	use "$1"
	# shellcheck disable=SC2086 # several words
	exits 1 leddispctl $2
	has "$output" "$3"
}
run a_refusal_says_what_is_right rows 'set brightness 50' 'give 0 to 41, or 0% to 100%'
run a_refusal_says_what_is_right rows 'set highlight invert' 'one of blink cursor blink-cursor alternate'
run a_refusal_says_what_is_right rows 'set blink quickly' 'give 0 or 1'
run a_refusal_says_what_is_right rows 'set scroll-step-ms slow' 'give milliseconds'
run a_refusal_says_what_is_right rows 'set model x' 'read-only'
run a_refusal_says_what_is_right meter 'get charset' 'it has model num_chars'
run a_refusal_says_what_is_right meter 'show hi' 'it takes 0-9, a sign'
run a_refusal_says_what_is_right hex 'show 1.5' 'it takes 0-9, A-F'

text_is_never_an_escape() {
	use panel
	leddispctl show "$(printf '\033[Ldab')"
	shows 'ab      '
	printf '\033[Ld\001c\n' | leddispctl show
	shows ' c      '
	leddispctl show ''
	is_dark
}
run text_is_never_an_escape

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
	leddispctl set lamp-test 1
	is "$(leddispctl --json get lamp-test)" '{"lamp_test": 1}'
	has "$(leddispctl --json get)" \
		'{"model": "hdsp-2112", "label": "front \u0022A\u0022", "num_chars": 8, "num_rows": 1,'
	has "$(leddispctl get -j)" '"highlight": "blink", "scroll_step_ms": 500,'
	exits 1 leddispctl set brightness 101%
	exits 1 leddispctl set self_test 1
	has "$output" 'no such attribute'
	exits 1 leddispctl show "$(printf '%5000s' x)"
	has "$output" 'too long'
}
run attributes_are_got_and_set

# The display has 41 levels, and a step stops at either end.
brightness_moves_in_steps() {
	use rows
	put brightness 20
	for step in 1+:21 2-:19 10%+:23 10%-:19 1%+:20 0%+:20 4294967295+:41 1+:41 200%-:0 1-:0; do
		leddispctl set brightness "${step%:*}"
		is "$step $(get brightness)" "$step ${step#*:}"
	done
	exits 0 leddispctl set brightness +10
	is "$(get brightness)" 10
	has "$output" 'for a step up, give 10+'
	for wrong in -1 1+- 1+% %+ 1.5+; do
		refused 'or a step such as' leddispctl set brightness $wrong
	done
	is "$(get brightness)" 10
}
run brightness_moves_in_steps

# start_example SCRIPT [ARGUMENT]: in a group of its own, which ends with the test
start_example() {
	echo 47512 >/tmp/sensor
	SENSOR=/tmp/sensor setsid "/examples/$1.sh" ${2:+"$2"} 2>/tmp/complaints &
	example=$!
	trap 'kill -- -$example 2>/dev/null || true' EXIT
}

# the_example_runs SCRIPT DISPLAY PATTERN
the_example_runs() {
	use "$2"
	start_example "$1"
	sleep 0.5
	get message | grep -qx "$3" || fail "it shows $(get message)"
}
run the_example_runs clock panel '..:..:..'
run the_example_runs clock meter '[0-9]\{4\}'
run the_example_runs clock six '..:..:..'
run the_example_runs clock hex '[0-9]\{6\}'
run the_example_runs cpu-temperature panel 47°C
run the_example_runs cpu-temperature meter 47
run the_example_runs ip-address panel 'no network'

every_example_works() {
	use "$1"
	for script in clock cpu-graph cpu-temperature ip-address percent-bar; do
		leddispctl clear
		(
			start_example $script "$([ $script != percent-bar ] || echo 100)"
			sleep 0.5
			is "$script $(get state) $(cat /tmp/complaints)" "$script on "
			[ $script = percent-bar ] || kill -0 "$example"
		)
	done
}
ip link set lo up
ip address add 192.0.2.107/32 dev lo scope global
for display in panel rows scanned short segments meter one six hex; do
	sweep 4 every_example_works $display
done

the_address_goes_by_on_a_digit_bank() {
	use meter
	start_example ip-address
	is "$(watch 7500)" ' 192|   0|   2| 107'
}
run the_address_goes_by_on_a_digit_bank

# Each round of a plain "sleep 1" is long by the time that these slow lines take.
the_clock_shows_each_second() {
	use slow
	start_example clock
	sleep 1
	seen=$(watch 15000)
	echo "$seen" | tr '|' '\n' | awk -F: 'NR > 1 && $3 + 0 != (last + 1) % 60 { exit 1 }
		{ last = $3 } END { if (NR < 15) exit 1 }' || fail "$seen"
}
run_full the_clock_shows_each_second
