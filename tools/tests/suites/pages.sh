# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2317 # It cannot see that "in_background" calls its arguments.
# leddispctl pages: the files and programs of a folder take turns on a display.
# nodes: sharing

. ./guest.sh

new_folder() { rm -rf /tmp/pages; mkdir /tmp/pages; cd /tmp/pages || exit; }

# program NAME COMMANDS
program() { printf '#!/bin/sh\n%s\n' "$2" >"$1"; chmod +x "$1"; }

pages() { exec leddispctl pages "$@" /tmp/pages 2>/tmp/log; }
texts_seen() { echo "$seen" | tr '|' '\n' | tr -d ' ' | sort -u | xargs; }

pages_take_turns_by_name() {
	use status
	new_folder
	echo three >c
	# shellcheck disable=SC2016
	program b 'printf "\033[Ld\033[32m%s\n" "${COLUMNS}x$LINES"'
	printf 'one\r\n\r\n\032' >a
	for ignored in .hidden a~ '#a#' a.bak a.tmp a.dpkg-old; do
		echo wrong >"$ignored"
	done
	watch_while 1000 pages --for 0.2
	is "${seen#        |}" 'one     |8x1     |three   |one     |8x1     '
	is "$(cat /tmp/log)" ''
}
run pages_take_turns_by_name

a_page_is_read_to_its_end_and_waits_while_covered() {
	use status
	put scroll_step_ms 100
	new_folder
	echo 'Track 1 of the album' >a
	echo 'Track 2 of the album' >b
	echo short >c
	interrupt() { sleep 0.35; leddispctl alert --for 2 ALARM; }
	in_background interrupt
	watch_while 5200 pages --for 0.5
	has "$seen" '|ack 1 of|ALARM   |'
	has "${seen#*ALARM}" '|ck 1 of |k 1 of t|'
	has "$seen" '|he album|Track 2 |rack 2 o|'
	has "$seen" '|he album|short   '
}
run_full a_page_is_read_to_its_end_and_waits_while_covered

a_hostile_folder_costs_one_log_line_a_page() {
	use status
	new_folder
	echo good >a-good
	printf 'half\033[3' >b-half
	truncate -s 1G huge
	repeated x 2000 >long
	head -c 3000 /bin/busybox >binary
	: >empty
	mkfifo fifo
	mkdir folder
	ln -s nowhere dangling
	ln -s loop loop
	ln -s /dev/zero zero
	echo old >old
	touch -d '2001-01-01 00:00' old
	date -s '2020-01-01 00:00' >/dev/null
	touch a-good b-half huge long binary empty
	: >"$(printf 'odd\nname')"
	program fails 'echo wrong; echo no sensor >&2; exit 3'
	# shellcheck disable=SC2016
	program crashes 'echo wrong; kill -KILL $$'
	program endless 'yes wrong'
	program hangs 'echo wrong; sleep 1000'
	echo 'echo wrong' >no-shell
	chmod +x no-shell
	# This page is gone by its turn.
	program y-removes 'rm -f /tmp/pages/z-gone; echo ran'
	touch -d '2001-01-01 00:00' y-removes
	echo wrong >z-gone

	watch_while 13000 pages --for 0.2 --max-age 1000
	is "$(texts_seen)" 'good half ran'
	has "$seen" '|ran     |good    |half    |ran     |good    '
	is "$(sed 's|^leddispctl: /tmp/pages/||; s/ is skipped//' /tmp/log)" 'binary: it is not text
crashes: it died of signal 9
dangling: No such file or directory
empty: it is empty
endless: it has over 65536 bytes
fails: it failed with status 3: no sensor
fifo: it is not a regular file
folder: it is not a regular file
hangs: it did not end within 5 s
huge: it has over 65536 bytes
long: a row has over 1024 characters
loop: Too many levels of symbolic links
no-shell: it is executable but no program; start it with a #! line, or use chmod -x
odd?name: it is empty
old: it is older than --max-age
zero: it is not a regular file'
}
run_full a_hostile_folder_costs_one_log_line_a_page

a_page_that_breaks_again_is_logged_again() {
	use bank
	new_folder
	echo 1 >a
	echo words >b
	in_background pages --for 0.1
	sleep 0.5
	echo 2 >b.tmp
	mv b.tmp b
	has "$(watch 500)" '   1|   2'
	echo 12345 >b.tmp
	mv b.tmp b
	sleep 0.5
	is "$(watch 500)" '   1'
	is "$(grep -c 'b is skipped: it is not a number' /tmp/log) $(wc -l </tmp/log)" '2 2'
}
run_full a_page_that_breaks_again_is_logged_again

a_program_inherits_no_descriptor() {
	use status
	new_folder
	program a 'exec /bin/ls /proc/self/fd'
	in_background pages 7>"$node" 9</dev/zero
	sleep 0.3
	# The last is the folder that ls reads.
	shows '0 1 2 3 '
}
run_full a_program_inherits_no_descriptor

sleepers() { pidof sleep | wc -w; }

# nothing_outlives_a_page SIGNAL|none LAST_COMMAND: one of its children leaves the process group.
nothing_outlives_a_page() {
	use status
	new_folder
	others=$(sleepers)
	program a "sleep 1000 & setsid sh -c 'sleep 1000 & sleep 1000' & usleep 500000; $2"
	in_background pages --for 100
	sleep 0.3
	is $(($(sleepers) - others)) 3
	[ "$1" = none ] || kill "-$1" $job
	sleep 0.5
	is "$(sleepers)" "$others"
	[ "$1" != none ] || shows 'ended   '
}
run_full nothing_outlives_a_page none 'echo ended'
run_full nothing_outlives_a_page TERM wait
run_full nothing_outlives_a_page KILL wait

an_empty_folder_is_dark_and_costs_nothing() {
	use status
	new_folder
	echo one >a
	in_background pages --for 0.1
	sleep 0.2
	shows 'one     '
	rm a
	sleep 0.2
	is_dark
	before=$(wakeups $job)
	sleep 9
	within $(($(wakeups $job) - before)) 1 30
	echo two >b
	sleep 0.1
	shows 'two     '

	rm -r /tmp/pages
	sleep 5
	is_dark
	new_folder
	echo three >c
	sleep 2.1
	shows 'three   '
	is "$(cat /tmp/log)" 'leddispctl: /tmp/pages: No such file or directory'
}
run_full an_empty_folder_is_dark_and_costs_nothing

# Another display takes its number meanwhile.
pages_wait_for_a_display_that_has_gone() {
	use status
	new_folder
	echo one >a
	in_background pages -d status --for 100
	sleep 0.2
	unbind
	use two
	sleep 7
	is_dark
	use status
	sleep 0.2
	shows 'one     '
	is "$(cat /tmp/log)" 'leddispctl: status: it has gone; waiting for the display
leddispctl: status: the display works again'
}
run_full pages_wait_for_a_display_that_has_gone

# The program's shared page comes and goes, so only private memory is compared.
memory_kib() { awk '/^RssAnon/ { print $2 }' "/proc/$1/status"; }

# Each round has a file, a program, and an empty file whose name is new, and so is logged.
pages_do_not_grow() {
	use status
	new_folder
	: >0-0
	echo one >a
	# shellcheck disable=SC2016
	program b 'cd /tmp/pages; set -- 0-*; mv $1 0-$((${1#0-} + 1)); echo two'
	: >/tmp/log
	in_background pages -d "$node" --for 0.01
	await_round() { until [ "$(wc -l </tmp/log)" -ge "$1" ]; do kill -0 $job; sleep 0.5; done; }
	# The allocator's caches fill up in the first rounds.
	await_round 300
	before=$(memory_kib $job)
	await_round 1000
	within "$(memory_kib $job)" 1 $((before + 4))
	set -- "/proc/$job/fd/"*
	within $# 3 6
}
run_full pages_do_not_grow
