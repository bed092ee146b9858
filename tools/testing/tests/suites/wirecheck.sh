# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# leddisp-wirecheck, with the simulator's picture for the user's eyes.
# needs: overlay_files

. ./guest.sh

mkfifo /tmp/keys /tmp/screen

start_checker() {
	leddisp-wirecheck "$@" </tmp/keys >/tmp/screen 2>&1 &
	checker=$!
	exec 3>/tmp/keys 4</tmp/screen
}

# Answer each question by looking. Sets $said, and $seen to the last look.
play_the_user() {
	start_checker "$@"
	said='' seen=''
	while IFS= read -r line <&4; do
		said="$said$line
"
		case $line in
		*'should see:')
			read -r wanted <&4
			seen="[$(text)]"
			# It speaks of the over-range part or of the digits, never both.
			case $name:$line in
			*over-range*) seen=$(echo "$seen" | tr -d ' ') ;;
			meter:*) seen="[${seen#???}" ;;
			esac
			;;
		*'should begin:')
			wanted=$(for _ in 1 2 3 4 5 6 7; do read -r row <&4 && echo "$row"; done)
			seen=$(simview dots "$name" 100)
			;;
		*'column supply on'*) wanted=$seen ;;
		*) continue ;;
		esac
		if [ "$seen" = "$wanted" ]; then echo y; else echo n; fi >&3
	done
	status=0
	wait $checker || status=$?
}

good_wiring_passes_and_ends_dark() {
	board "$1"
	shift
	[ $# != 0 ] || set -- -d "$name"
	play_the_user "$@"
	has "$said" 'The wiring is as the device tree says.'
	is $status 0
	is_dark
}
for display in scanned hot ttl serial blind readable smart numeric meter hex; do
	run good_wiring_passes_and_ends_dark $display
done
run good_wiring_passes_and_ends_dark serial --file /my.dtbo

# it_leads_to_the_fault BOARD FAULT SAID SEEN
it_leads_to_the_fault() {
	board "$1"
	control "$2"
	play_the_user -d "$1"
	is $status 1
	has "$(echo "$said" | tail -n 3)" "$3"
	has "$seen" "${4:-}"
	control power-cycle
}
run it_leads_to_the_fault scanned 'swap 3 5' 'COLUMN 2, through its switch (pin 2)' '...#. ...#.'
run it_leads_to_the_fault scanned 'invert 4' 'lit dot has its line inverted' '..#.. ..#..'
run it_leads_to_the_fault scanned 'invert 0' 'All lit: it is inverted' '##### #####'
run it_leads_to_the_fault scanned 'swap 0 1' 'the two are swapped'
run it_leads_to_the_fault scanned 'stuck 7 1' 'V_B (pin 8)'
run it_leads_to_the_fault serial 'stuck 4 0' 'BL (pin 8)'
run it_leads_to_the_fault blind 'swap 2 3' 'D2 (pin 17)' xxxx
run it_leads_to_the_fault blind 'invert 2' 'D0 to D6 is inverted' tttt
run it_leads_to_the_fault blind 'swap 8 9' 'ACBD: A0 and A1 are swapped' ACBD
run it_leads_to_the_fault numeric 'swap 1 3' 'data bit 1 (pin 1)' 888
run it_leads_to_the_fault numeric 'invert 2' '1, 2, 4 or 8: data bit 0, 1, 2 or 3 is inverted' 444
run it_leads_to_the_fault numeric 'swap 32 34' 'latch enable of digit 1' 007

a_readable_part_names_the_line_itself() {
	board "$1"
	control "$2"
	refused "$3" leddisp-wirecheck -d "$1"
	control power-cycle
}
run a_readable_part_names_the_line_itself readable 'stuck 3 1' 'line 3, which should reach D3 (pin 16)'
run a_readable_part_names_the_line_itself readable 'stuck 7 1' 'should reach D7'
run a_readable_part_names_the_line_itself readable 'invert 5' 'should reach D5'
run a_readable_part_names_the_line_itself readable 'swap 4 7' 'should reach D7'
run a_readable_part_names_the_line_itself readable 'swap-writes 1 6' 'should reach D6'
run a_readable_part_names_the_line_itself readable 'stuck 9 0' 'should reach A1'
run a_readable_part_names_the_line_itself readable 'stuck 33 1' 'Package 2 does not answer'
run a_readable_part_names_the_line_itself smart 'invert 1' 'should reach D1 (pin 20)'

stepping_moves_each_line_and_harms_nothing() {
	board "$1"
	start_checker -d "$1" step
	steps=0
	while read -r line <&4; do
		case $line in
		*'is active. It should reach'*) ;;
		*'column supply on'*) echo >&3 && continue ;;
		*) continue ;;
		esac
		sleep 0.1
		gpio=${line#* line }
		grep -q "gpio-$(($(gpio_base) + ${gpio%% *})) .*) out" /sys/kernel/debug/gpio
		echo >&3
		steps=$((steps + 1))
	done
	wait $checker
	is $steps "$2"
	is_dark
}
gpio_base() { sed -n "s|.*GPIOs \([0-9]*\)-.*platform/sim-$name,.*|\1|p" /sys/kernel/debug/gpio; }
run stepping_moves_each_line_and_harms_nothing hot 7
run stepping_moves_each_line_and_harms_nothing readable 16
run stepping_moves_each_line_and_harms_nothing meter 11

a_signal_leaves_the_display_dark() {
	board hot
	start_checker -d hot
	printf '\ny\ny\n' >&3
	sleep 0.3
	[ "$(light)" != 0 ]
	kill "-$1" $checker
	refused '' wait $checker
	is_dark
}
for signal in TERM HUP TSTP; do
	run a_signal_leaves_the_display_dark $signal
done

it_names_who_holds_a_line() {
	use serial
	refused 'sudo rmmod leddisp-hcms29xx' leddisp-wirecheck -d serial
	refused 'line 2 is held by serial' leddisp-wirecheck -f /my.dtbo
	has "$(leddisp-wirecheck -d serial list)" 'CE (pin 7); held by serial'
}
run it_names_who_holds_a_line

it_will_not_drive_a_part_that_may_have_no_power() {
	board switched
	refused 'give --powered' leddisp-wirecheck -d switched
	is "$(counter calls)" 0
	play_the_user -d switched --powered
	is $status 0
}
run it_will_not_drive_a_part_that_may_have_no_power

it_lights_no_part_that_has_no_power_to_spare() {
	board ttl_hot
	refused 'the logic alone reaches the power limit' leddisp-wirecheck -d ttl_hot
	is "$(counter calls)" 0
}
run it_lights_no_part_that_has_no_power_to_spare

it_explains_what_it_cannot_read() {
	refused 'choose one with --display' leddisp-wirecheck
	refused 'not a compiled tree' leddisp-wirecheck -f /main
	refused 'No such file' leddisp-wirecheck -f /missing
}
run it_explains_what_it_cannot_read
