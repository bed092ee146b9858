# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Overlays that were compiled by earlier releases, as they are, on a Raspberry Pi 3.
# kernel: stock
# board: raspi3b
# needs: stored_overlays
# ends: 1.0.0 1.1.0

. ./guest.sh

# This guest runs in real time, so the driver may find the emulated GPIOs slow.
EXPECTED_IN_LOG='lines are slow'

# A busy host can hold a column on, and the driver then lets the part cool for up to a minute.
state_after_cooling() {
	for _ in $(seq 700); do
		state=$(get state)
		[ "$state" = resting ] || break
		sleep 0.1
	done
	echo "$state"
}

# it_binds_and_takes_text NODE 'MODEL WIDTH LINES'
it_binds_and_takes_text() {
	name=$1
	bind
	echo 123 >"$node"
	is "$(get message) $(state_after_cooling)" '123 on'
	is "$(get model) $(get num_chars) $(grep -c "|$name" /sys/kernel/debug/gpio)" "$2"
}
run it_binds_and_takes_text leddisp-hcms2xxx@1b 'hcms-2312 8 8'
run it_binds_and_takes_text leddisp-hcms29xx@1b 'hcms-2912 24 5'
run it_binds_and_takes_text leddisp-mpd254x@4 'mpd2547 8 15'
run it_binds_and_takes_text leddisp-hdsp21xx@4 'hdsp-2502 8 17'
run it_binds_and_takes_text leddisp-digits@4 '5082-7356 3 12'
[ "$WAY" = 1.0.0 ] || run it_binds_and_takes_text leddisp-dl1414@4 'hpdl-1414 32 13'

a_generated_overlay_keeps_its_label_and_text() {
	name=$(basename "$(dirname "$(grep -lx generated /proc/device-tree/*/label)")")
	bind
	is "$(leddispctl -d generated get message)" Old
	[ "$WAY" = 1.0.0 ] || is "$(get scroll_mode)" 'cell [dot]'
}
run a_generated_overlay_keeps_its_label_and_text
