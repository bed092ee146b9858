# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2317 # It cannot see that "in_background" calls its arguments.
# Many programs on one display: leddispctl alert, and show with --row, --wait and --latest.

. ./guest.sh

# feed FORMAT OPTION...: show gets all of these lines at once.
feed() {
	# shellcheck disable=SC2059
	printf "$1" >/tmp/input
	shift
	leddispctl show "$@" </tmp/input
}

# ends_within MS STATUS PID
ends_within() {
	took_ms ends_with "$2" "$3" >/tmp/took
	within "$(cat /tmp/took)" 0 "$1"
}

# Writes a larger number ten times a second.
count_up() {
	local now=1000

	while echo $((now += 1)) >"$node"; do
		sleep 0.1
	done
}

# an_alert_covers_a_clock_that_is_still_writing DISPLAY TEXT SHOWN
an_alert_covers_a_clock_that_is_still_writing() {
	use "$1"
	in_background count_up
	in_background leddispctl alert --for 1 "$2"
	sleep 0.1
	is "$(watch 700)" "$3"
	ends_with 0 $job
	within "$(watch 200 | sed 's/|.*//')" 1009 1015
}
run an_alert_covers_a_clock_that_is_still_writing status ALARM 'ALARM   '
run_full an_alert_covers_a_clock_that_is_still_writing bank -1.5 ' -1.5'

# a_killed_alert_leaves_nothing DISPLAY HIGHLIGHT SHOWN...: what the blinking alert shows
a_killed_alert_leaves_nothing() {
	use "$1"
	[ "$2" = none ] || put highlight "$2"
	leddispctl show 1234
	before=$(text; leddispctl get)
	in_background leddispctl alert 5678 --blink --for 100
	sleep 0.1
	shift 2
	alternates "$@"
	kill -KILL $job
	ends_with 137 $job
	is "$(watch 700; leddispctl get)" "$before"
}
run_full a_killed_alert_leaves_nothing status blink 5678____ ________
run_full a_killed_alert_leaves_nothing status cursor 5678____ ________
run_full a_killed_alert_leaves_nothing bank blink 5678 ____
run_full a_killed_alert_leaves_nothing dimmable none 5678 ____

an_alerts_time_stops_while_it_is_covered() {
	use status
	leddispctl show clock
	overlap() {
		took_ms leddispctl alert --for 1 first >/tmp/took &
		sleep 0.4
		leddispctl alert --for 1.5 second
		wait
	}
	watch_while 3000 overlap
	has "$seen" 'first   |second  |first   |clock   '
	near "$(cat /tmp/took)" 2500 4
}
run_full an_alerts_time_stops_while_it_is_covered

# Each alert needs 10 steps for its end to come into view, and one more.
an_alert_stays_until_its_own_end_has_been_read() {
	use status
	put scroll_step_ms 100
	leddispctl show clock
	near "$(took_ms leddispctl alert --for 0 abcdefghijklmnopqr)" 1100 5
	overlap() {
		leddispctl alert --for 0 abcdefghijklmnopqr &
		sleep 0.35
		leddispctl alert --for 1.5 ABCDEFGHIJKLMNOPQR
		wait
	}
	watch_while 3200 overlap
	has "$seen" '|defghijk|ABCDEFGH|'
	has "$seen" '|defghijk|efghijkl|'
	has "$seen" '|klmnopqr|'
	is "${seen##*|}" 'clock   '
}
run_full an_alert_stays_until_its_own_end_has_been_read

a_covered_alert_sleeps_and_ends_with_its_display() {
	use status
	in_background leddispctl alert first 2>/tmp/log
	first=$job
	sleep 0.1
	in_background leddispctl alert --for 100 second 2>/dev/null
	sleep 0.1
	before=$(wakeups $first)
	sleep 10
	within $(($(wakeups $first) - before)) 0 6
	unbind
	ends_within 2100 1 $first
	has "$(cat /tmp/log)" 'the display has gone'
}
run_full a_covered_alert_sleeps_and_ends_with_its_display

an_alert_says_why_it_is_refused() {
	use bank
	leddispctl show 12
	refused 'it takes 0-9' leddispctl alert FIRE
	refused 'too many digits' leddispctl alert 12345
	refused 'give seconds' leddispctl alert --for soon 1
	refused 'give seconds' leddispctl alert --for nan 1
	shows '  12'
	for number in 1 2 3 4 5 6 7 8; do
		in_background leddispctl alert $number
		sleep 0.05
	done
	refused 'no room for another layer' leddispctl alert 9
	shows '   8'
	is "$(leddispctl get --json layers)" '{"layers": 8}'
}
run_full an_alert_says_why_it_is_refused

# an_alert_is_plain_text CHARSET TEXT SHOWN
an_alert_is_plain_text() {
	use status
	put charset "$1"
	# shellcheck disable=SC2059
	in_background leddispctl alert "$(printf "$2")"
	sleep 0.1
	shows "$3"
}
run_full an_alert_is_plain_text utf-8 '\033[Lo\033[31mA\fB\033[Ld\nC' 'A B C   '
run_full an_alert_is_plain_text hd44780 '2°C 5€' '2°C 5EUR'

# Makes the display look as it does under the driver of release 1.1.0, which has no layers.
hide_the_new_attributes() {
	mkdir /tmp/real /tmp/old
	real=$(readlink -f "$sys")
	mount --bind "$real" /tmp/real
	ln -s /tmp/real/* /tmp/old
	rm /tmp/old/layers /tmp/old/scroll_passes /tmp/old/timeout_ms
	mount --bind /tmp/old "$real"
	trap 'umount "$real" /tmp/real; rm -r /tmp/old; rmdir /tmp/real' EXIT
}

an_older_driver_still_gets_show_wait() {
	use status
	put scroll_step_ms 100
	hide_the_new_attributes
	near "$(took_ms leddispctl show --wait 123456789)" 1200 5
	near "$(took_ms leddispctl show --wait short)" 2000 3
	refused 'driver is too old' leddispctl alert FIRE
	shows 'short   '
}
run_full an_older_driver_still_gets_show_wait

# The driver takes the second title for an update of the first, which it has scrolled a little.
each_title_starts_from_its_beginning() {
	use status
	put scroll_step_ms 100
	leddispctl show 'Track 0 of the album'
	sleep 0.75
	watch_while 5000 feed 'Track 1 of the album\nTrack 2 of the album\n' --wait
	ends_with 0 $job
	has "$seen" 'Track 1 |rack 1 o|'
	has "${seen%%Track 2*}" '|he album|'
	has "$seen" '|Track 2 |rack 2 o|'
	has "${seen#*Track 2}" '|he album|'
}
run_full each_title_starts_from_its_beginning

a_line_that_came_while_covered_is_read_afterwards() {
	use status
	put scroll_step_ms 100
	leddispctl show 'Track 1 of the album'
	sleep 0.75
	in_background leddispctl alert --for 3 ALARM
	sleep 0.1
	watch_while 5500 feed 'Track 2 of the album\nend\n' --wait
	ends_with 0 $job
	has "$seen" 'ALARM   |Track 2 |rack 2 o|'
	has "$seen" '|he album|'
	is "${seen##*|}" 'end     '
}
run_full a_line_that_came_while_covered_is_read_afterwards

show_wait_follows_a_change_of_speed() {
	use status
	put scroll_step_ms 50
	slow_down() { sleep 0.1; put scroll_step_ms 400; }
	in_background slow_down
	watch_while 9000 feed 'abcdefghijklmnopqr\nend\n' --wait
	ends_with 0 $job
	has "$seen" '|klmnopqr|'
	is "${seen##*|}" 'end     '
}
run_full show_wait_follows_a_change_of_speed

# show_wait_ends_if_the_pass_never_comes COMMAND
show_wait_ends_if_the_pass_never_comes() {
	use status
	put scroll_step_ms 100
	in_background leddispctl show --wait abcdefghijklmnopqr
	sleep 0.3
	$1
	ends_within 5000 0 $job
}
run_full show_wait_ends_if_the_pass_never_comes 'put message other'
run_full show_wait_ends_if_the_pass_never_comes 'put scroll_step_ms 0'

latest_skips_the_titles_that_came_meanwhile() {
	use status
	skip_quickly() {
		for number in 1 2 3 4 5 6 7 8 9 10; do
			echo "Title $number"
			sleep 0.1
		done
		sleep "$1"
	}
	play() { skip_quickly "$1" | leddispctl show --wait --latest; }
	watch_while 2500 play "$1"
	is "${seen#        |}" 'Title 1 |Title 10'
	ends_with 0 $job
}
run_full latest_skips_the_titles_that_came_meanwhile 0
run_full latest_skips_the_titles_that_came_meanwhile 4

# This is more than a pipe holds, so the writer would wait if show did not keep reading.
latest_never_holds_up_its_writer() {
	use status
	play() { { echo first; sleep 0.1; seq 30000; touch /tmp/written; } | leddispctl show --latest; }
	in_background play
	sleep 1.5
	shows 'first   '
	rm /tmp/written
	ends_with 0 $job
	shows '30000   '
}
run_full latest_never_holds_up_its_writer

eight_lines_of_600_bytes_are_shown() {
	use eight
	put scroll_step_ms 0
	for letter in a b c d e f g h; do
		echo "$letter$(repeated - 599)"
	done >/tmp/lines
	leddispctl show </tmp/lines
	shows 'a---/b---/c---/d---/e---/f---/g---/h---'
	cmp "$node" /tmp/lines
	leddispctl show "$(tac /tmp/lines)"
	echo next >"$node"
	shows 'next/g---/f---/e---/d---/c---/b---/a---'
	refused 'too long' leddispctl show "$(cat /tmp/lines)$(repeated - 425)"
	shows 'next/g---/f---/e---/d---/c---/b---/a---'
}
run_full eight_lines_of_600_bytes_are_shown

a_row_is_replaced_alone() {
	use two
	leddispctl show "$(printf 'top\nfar too long')"
	send '\033[5m\033]unfinished'
	leddispctl show b --row 2
	is "$(watch 600)" 'top /b   '
	feed 'one\ntwo\n' --row=1
	shows 'two /b   '
	leddispctl show --row 1 "$(printf 'x\ny')"
	shows 'x y /b   '
	leddispctl show --row 2 ''
	shows 'x y /    '
	for row in 0 3 -1 x; do
		refused 'give 1 to 2' leddispctl show --row $row z
	done
}
run a_row_is_replaced_alone

a_row_of_digits_is_checked() {
	use bank
	leddispctl show --row 1 3.14159
	shows 3.141
	refused 'too many digits' leddispctl show --row 1 12345
	leddispctl show --row 1 ''
	is_dark
}
run_full a_row_of_digits_is_checked

# Its 6 cells and the gap take 9 steps, however long the other row is.
a_row_waits_only_for_itself() {
	use two
	put scroll_step_ms 100
	leddispctl show "$(repeated long 200)"
	near "$(took_ms leddispctl show --wait --row 2 abcdef)" 900 5
}
run_full a_row_waits_only_for_itself

list_and_get_know_a_stale_display() {
	use status
	leddispctl set timeout-ms 200
	leddispctl show 21.5
	sleep 0.3
	shows --------
	has "$(leddispctl get --json)" \
		'"state": "stale", "layers": 0, "timeout_ms": 200, "scroll_passes": 0, "message": '
	has "$(leddispctl list 2>&1)" 'nothing was written within its timeout_ms'
	refused 'give 0 to start' leddispctl set scroll_passes 1
	refused read-only leddispctl set layers 1
	leddispctl set timeout_ms 0
	leddispctl show 21.5
	in_background leddispctl alert ''
	sleep 0.1
	has "$(leddispctl list 2>&1)" 'covers it with a layer'
}
run_full list_and_get_know_a_stale_display
