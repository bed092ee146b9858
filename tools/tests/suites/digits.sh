# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The digit models against their truth tables, and the driver against the models.

. ./guest.sh

# Prints the first digit's dots, with one hexadecimal digit for each row.
shape() {
	simview dots "$name" | cut -c "$1" | tr '.#' 01 | while read -r row; do
		printf %X $((0x$row >> 9 & 8 | 0x$row >> 6 & 4 | 0x$row >> 3 & 2 | 0x$row & 1))
	done
}

# the_model_decodes BOARD COLUMNS SHAPE...: codes 0 to 15 in turn
the_model_decodes() {
	board "$1"
	columns=$2 code=0
	shift 2
	for wanted; do
		control play "0=$((code & 1)) 1=$((code >> 1 & 1)) 2=$((code >> 2 & 1))" \
			"3=$((code >> 3)) 32=0 +100 32=1 +50 0=$((~code & 1))"
		is "$(shape "$columns")" "$wanted"
		code=$((code + 1))
	done
	is $code 16
}
DIGITS='6999996 1111111 E11688F E11611E 899F111 F88E11E 688E996 F111111 6996996 6997116'
NUMERIC="$DIGITS F99F99F 0000000 0000000 000F000 0000000 0000000"
# shellcheck disable=SC2086 # a word for each code
{
	sweep 3 the_model_decodes right 1-4 $NUMERIC
	sweep 3 the_model_decodes left 2-5 $NUMERIC
	sweep 3 the_model_decodes bare 1-4 $DIGITS 699F999 E99E99E 7888887 E99999E F88E88F F88E888
}

sweep 3 the_model_checks right 'enable pulse width' '32=0 +T 32=1' 100 99
sweep 3 the_model_checks right 'data setup' '32=0 +100 0=1 +T 32=1' 50 49
sweep 3 the_model_checks right 'data hold' '32=0 +100 32=1 +T 4=0' 50 49

# numbers BOARD [SENT SHOWN]...
numbers() {
	use "$1"
	shift
	while [ $# != 0 ]; do
		send '%s\n' "$1"
		shows "$2"
		shift 2
	done
}
run numbers right 1234 1234 5678 5678 -9.0 ' -9.0' 3.14159 3.141 12:34 12.34 .5 '   .5' '' '    '
run numbers right 12,345 12.34
run numbers expander 1.234 1.234 -56 ' -56'
run numbers wires 1.234 1.234 -56 ' -56'
run numbers left 1.5 '  1.5' 0.12345 .1234
run numbers meter -1.999 -1.999 0.999 '  .999' +12 '+  12' 1000 ' 1000'
run numbers each 0x89abCDEF 89ABCDEF '1 f' '     1 F'
run numbers shared 1f 001F 'c0 ' 00C0 '' '    '
run numbers bare 1f 001F '' 0000
run numbers rows 12 '  12/    ' -345 '  12/-345'

# a_number_that_cannot_be_shown_is_refused BOARD SENT ERROR SHOWN
a_number_that_cannot_be_shown_is_refused() {
	use "$1"
	echo 12 >"$node"
	refused "$3" send '%s\n' "$2"
	shows "$4"
	is "$(get message)" ''
	put message 12
	refused "$3" put message "$2"
	shows "$4"
	printf 7 >"$node"
	has "$(text)" 7
}
run a_number_that_cannot_be_shown_is_refused right 12345 'out of range' ----
run a_number_that_cannot_be_shown_is_refused right 1e3 'Invalid argument' ----
run a_number_that_cannot_be_shown_is_refused pointless 1.5 'Invalid argument' ----
run a_number_that_cannot_be_shown_is_refused meter 2000 'out of range' '  ---'
run a_number_that_cannot_be_shown_is_refused shared 12345 'out of range' '    '
run a_number_that_cannot_be_shown_is_refused bare -1 'Invalid argument' 0012

a_repeat_counts_as_its_digits() {
	use meter
	send '1\033[3b\n'
	shows ' 1111'
	refused 'out of range' send '1\033[5b\n'
	shows '  ---'
}
run a_repeat_counts_as_its_digits

counting_down_leaves_no_old_digit() {
	use right
	for count in 1000 999 10 9; do
		printf '\r%d' $count >"$node"
		shows "$(printf %4d $count)"
	done
}
run counting_down_leaves_no_old_digit

only_these_attributes_exist() {
	use "$1"
	is "$(cd "$sys" && for file in blink brightness highlight lamp_test scroll_step_ms self_test \
		/sys/class/leds/*; do
		[ ! -e "$file" ] || echo "${file##*[/:]}"
	done | xargs)" "$2"
}
run only_these_attributes_exist right 'blink brightness highlight lamp_test backlight'
run only_these_attributes_exist each 'blink brightness highlight lamp_test backlight'
run only_these_attributes_exist shared 'blink brightness lamp_test backlight'
run only_these_attributes_exist bare lamp_test

hex_digits_can_only_blink() {
	use each
	is "$(get highlight)" '[blink]'
	refused 'Invalid argument' put highlight cursor
}
run hex_digits_can_only_blink

dimming_is_linear() {
	use "$1"
	put message "$2"
	for brightness in 255 192 128 32; do
		put brightness $brightness
		cells=$(simview light "$name" 200)
		for cell in ${cells:?}; do
			near "$cell" $((ALWAYS_ON * brightness / 255)) 5
		done
	done
}
run dimming_is_linear right 1234
run dimming_is_linear meter -1.234
run dimming_is_linear shared BEEF

dimming_runs_at_200_hz_through_writes() {
	use right
	put brightness 64
	echo 8 >"$node"
	control begin
	for _ in $(seq 300); do
		echo 8 >"$node"
		usleep 1000
	done
	near $(($(counter writes) * 500000000 / $(counter exposure_ns))) 200 3
}
run dimming_runs_at_200_hz_through_writes

the_lamp_test_takes_in_the_over_range_part() {
	use meter
	put lamp_test 1
	shows +1.█.█.█.
}
run the_lamp_test_takes_in_the_over_range_part

a_bank_that_cannot_go_dark_shows_zeros() {
	use bare
	shows 0000
	send 'BEEF\033[Ld'
	shows 0000
	put lamp_test 1
	has "$(watch 800)" 'BBBB|1111|BBBB'
	unbind
	shows 0000
}
run a_bank_that_cannot_go_dark_shows_zeros

only_changes_are_sent() {
	use "$1"
	writes 4 put message 1234
	writes 0 put message 1234
	writes 1 put message 1934
	writes 0 send '5\r1934'
	runs_no_timer
}
run only_changes_are_sent right
run only_changes_are_sent expander
run only_changes_are_sent shared

a_dimmed_but_empty_bank_runs_no_timer() {
	use right
	put brightness 100
	runs_no_timer
}
run a_dimmed_but_empty_bank_runs_no_timer

run a_wrong_node_names_its_property numeric_blank blank-gpios
run a_wrong_node_names_its_property hex_point dp-gpios
run a_wrong_node_names_its_property two_blanks blank-gpios
run a_wrong_node_names_its_property ragged latch-gpios
run a_wrong_node_names_its_property hex_over over-range
run a_wrong_node_names_its_property wrong_over 'over-range compatible'
run a_wrong_node_names_its_property bare_over plus-gpios
run a_wrong_node_names_its_property word default-message
run a_wrong_node_names_its_property undimmable default-brightness
