# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Light that holds still, and an even pace.

. ./guest.sh

HEAVY='i.l: BBBB#@#@ \342\226\210\342\226\210\342\226\210\342\226\210\342\226\210\342\226\210 .,i'

# levels COUNT: samples the brightness of a lit dot COUNT times, 50 ms apart.
levels() {
	for _ in $(seq "$1"); do
		case $name in
		scanned | rotated)
			expose 0.02
			counter longest_pulse_ns
			counter shortest_pulse_ns
			;;
		*)
			sleep 0.03
			light 1
			;;
		esac
	done | grep -vx 0
}

# one_level_for_a_whole_blink BOARD PERCENT TEXT
one_level_for_a_whole_blink() {
	use "$1"
	put brightness $(($(get max_brightness) * $2 / 100))
	send "$3\033[LB"
	has "$(watch 600)" █
	# shellcheck disable=SC2046 # many numbers
	differ_by_under 3 $(levels 14)
}

# one_level_for_a_whole_scroll BOARD PERCENT MODE
one_level_for_a_whole_scroll() {
	use "$1"
	put scroll_mode "$3"
	put brightness $(($(get max_brightness) * $2 / 100))
	put scroll_step_ms 60
	send "$HEAVY"
	# shellcheck disable=SC2046 # many numbers
	differ_by_under 3 $(levels 32)
}

for percent in 100 30; do
	sweep 5 one_level_for_a_whole_blink scanned $percent 888
	sweep 5 one_level_for_a_whole_blink hcms39xx $percent 888
	sweep 5 one_level_for_a_whole_blink hdsp21xx $percent 8888888
	for display in scanned rotated hcms39xx hdsp21xx; do
		sweep 5 one_level_for_a_whole_scroll $display $percent cell
	done
done

one_level_for_a_whole_scroll_by_the_dot() { one_level_for_a_whole_scroll "$1" 100 dot; }
for display in scanned hcms39xx hdsp21xx; do
	sweep 3 one_level_for_a_whole_scroll_by_the_dot $display
done

the_limit_caps_brightness_and_does_not_scale_it() {
	use scanned
	put brightness 64
	put message ....
	expose 0.02
	asked=$(counter longest_pulse_ns)
	put message ████
	expose 0.02
	near "$(counter longest_pulse_ns)" "$asked" 1

	put brightness 128
	expose 0.02
	capped=$(counter longest_pulse_ns)
	put brightness 255
	expose 0.02
	near "$(counter longest_pulse_ns)" "$capped" 1
}
run the_limit_caps_brightness_and_does_not_scale_it

a_slow_writer_does_not_disturb_the_dimming() {
	use expander
	put brightness 64
	put message 888888
	# shellcheck disable=SC2016 # the inner shell expands it
	sh -c 'renice -n 19 $$; while :; do echo 777777; echo 888888; done >$0' "$node" &
	writer=$!
	meter load "$sim" 1500 >/dev/null
	lit=$(counter longest_lit_ns) dark=$(counter longest_dark_ns)
	kill $writer
	# Wait for the writer, or its last write could land after the test's next one.
	wait $writer || true
	within "$lit" 1 2500000
	within "$dark" 1 7000000
	send '\f999999'
	shows 999999
}
run_full a_slow_writer_does_not_disturb_the_dimming

# 7 and 8 have no bit in common, and 1 and 7 few, so the digits take unequal times to write.
dimmed_digits_are_even_and_the_log_gives_the_dimmest() {
	use "$1"
	dimmest=$(dmesg | sed -n 's/.*goes down to \([0-9]*\) %.*/\1/p')
	put message "$2"
	before=0
	for brightness in 1 48 80 127 128 200 254; do
		put brightness $brightness
		lights=$(simview light "$name" 1500)
		# shellcheck disable=SC2086 # a number for each digit
		differ_by_under 3 $lights
		now=${lights%% *}
		within "$now" $((before + 1)) "$ALWAYS_ON"
		before=$now

		case $brightness in
		1) [ "$1" = quick ] || within $((now * 100 / ALWAYS_ON)) $((dimmest - 1)) "$dimmest" ;;
		254) ;;
		*) near "$now" $((ALWAYS_ON * brightness / 255)) 5 ;;
		esac
	done
}
run_full dimmed_digits_are_even_and_the_log_gives_the_dimmest expander 7.8.7711
run_full dimmed_digits_are_even_and_the_log_gives_the_dimmest one_by_one 7.8.7711
run_full dimmed_digits_are_even_and_the_log_gives_the_dimmest quick 7.8.7711
run_full dimmed_digits_are_even_and_the_log_gives_the_dimmest hex 7878ABCD

scrolling_keeps_its_step() {
	use mpd254x
	put scroll_step_ms "$1"
	put message ABCDEFGHIJKLMNOPQRSTUVWXYZ
	before=''
	for at in $(for _ in $(seq 40); do
		usleep $(($1 * 300))
		counter last_change_ns
	done | uniq); do
		[ -z "$before" ] || near $((at - before)) $(($1 * 1000000)) 2
		before=$at steps=$((${steps:-0} + 1))
	done
	within "$steps" 12 20
}
run scrolling_keeps_its_step 300
run scrolling_keeps_its_step 50
