# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Pictures in cells, and scrolling by the dot.
# needs: examples

. ./guest.sh

# A grid is lines of # and . for the dots, with nothing between cells.
turn() { rev | tac; }

# random_grid CELLS ROWS SEED
random_grid() {
	awk -v width=$(($1 * 5)) -v height=$(($2 * 7)) -v seed="$SEED$3" 'BEGIN {
		srand(seed)
		for (dot = 1; dot <= width * height; dot++)
			printf "%s%s", rand() < 0.5 ? "#" : ".", dot % width ? "" : "\n"
	}'
}

# codes [GLYPHS]: turns a grid into picture escapes. With GLYPHS, every other cell uses one of that
# many custom glyphs.
codes() {
	awk -v glyphs="${1:-0}" '{
		for (x = 0; x < length($0); x++)
			rows[int((NR - 1) / 7), int(x / 5), (NR - 1) % 7] += \
				(substr($0, x + 1, 1) == "#") * int(16 / doubled[x % 5])
		cells = length($0) / 5
	}
	BEGIN { for (bit = 0; bit < 5; bit++) doubled[bit] = bit ? 2 * doubled[bit - 1] : 1; used = 0 }
	END {
		for (y = 0; y < NR / 7; y++) {
			printf "\\033[Lx0y%d;", y
			for (x = 0; x < cells; x++) {
				hex = ""
				for (row = 0; row < 7; row++)
					hex = hex sprintf("%02x", rows[y, x, row])
				if (x % 2 && used < glyphs) {
					printf "\\033[LG%d%s;\\00%d", used, hex, used
					used++
				} else {
					printf "\\033[LP%s;", hex
				}
			}
		}
	}'
}

# random_pictures_come_out_dot_for_dot BOARD GLYPHS
random_pictures_come_out_dot_for_dot() {
	use "$1"
	for round in 1 2 3 4 5 6; do
		grid=$(random_grid "$(get num_chars)" "$(get num_rows)" "$round")
		send "$(echo "$grid" | codes "$2")"
		case $1 in *turned) grid=$(echo "$grid" | turn) ;; esac
		is "$(dots)" "$grid"
	done
	is "$(get message | tr -d ' \n')" ''
}
for display in scanned scanned_rows scanned_turned serial serial_rows serial_turned bus bus_rows; do
	sweep 7 random_pictures_come_out_dot_for_dot $display 0
	sweep 7 random_pictures_come_out_dot_for_dot $display 8
done

FULL='\033[LP1f1f1f1f1f1f1f;'
FULL_ROW=$FULL$FULL$FULL$FULL$FULL$FULL$FULL$FULL

# The model's own sum of the power is checked after every test.
every_dot_lit_stays_under_the_limit() {
	use "$1"
	send "$FULL_ROW"
	is "$(dots | sort -u)" '########################################'
	sleep 1
	put scroll_mode dot
	put scroll_step_ms 120
	send "$FULL_ROW"
	sleep 3
	within "$(light)" 1 "$ALWAYS_ON"
}
for display in undeclared serial hcms39xx bus; do
	sweep 4 every_dot_lit_stays_under_the_limit $display
done

a_picture_is_a_cell_like_any_other() {
	use "$1"
	send "é$FULL\314\2012\033[LP;3\033[LPffffffffffffff00;"
	shows 'é█2 3█  '
	is "$(get message)" 'é 2 3 '
	send "\fA\033[5m$FULL\033[mB"
	alternates 'A█B_____' 'A_B_____'
	put scroll_step_ms 150
	send "\f1234567${FULL}9"
	has "$(watch 700)" '1234567█|234567█9|34567█9 '
}
for display in scanned serial bus; do
	run a_picture_is_a_cell_like_any_other $display
done

other_parts_show_a_space() {
	use "$1"
	send "${FULL}123"
	shows ' 123'
	[ ! -e "$sys/cell_dots" ]
	[ ! -e "$sys/scroll_mode" ]
	echo P1 1 1 1 | refused 'cannot show pictures' leddispctl draw
}
run other_parts_show_a_space mpd
run other_parts_show_a_space digits

# window COLUMNS: eight cells of the grid, moved left that far; a gap is one column.
window() { sed 's/...../&./g' | cut -c $(($1 + 1))-$(($1 + 48)) | sed 's/\(.....\)./\1/g'; }

text_moves_by_one_column_at_a_time() {
	use "$1"
	is "$(get cell_dots) $(get scroll_mode)" '5x7 [cell] dot'
	put scroll_mode dot
	put scroll_step_ms 1200
	grid=$(random_grid 12 1 0)
	for column in $(seq 0 14); do
		echo "$grid" | window "$column" | md5sum
	done >/tmp/wanted
	send "$(echo "$grid" | codes)"

	# An exposure that spans a scroll step mixes two frames, so only repeated ones count.
	is "$(for _ in $(seq 90); do dots | md5sum; done | uniq -d | head -n 15)" "$(cat /tmp/wanted)"
}
for display in scanned serial bus; do
	sweep 3 text_moves_by_one_column_at_a_time $display
done

new_text_stands_for_a_step_and_then_moves_evenly() {
	use serial
	put scroll_mode dot
	put scroll_step_ms 600
	put message 'MWMWMWMWMWMWMW'
	before='' wanted=600
	for at in $(for _ in $(seq 80); do
		counter last_change_ns
		usleep 20000
	done | uniq); do
		[ -z "$before" ] || near $((at - before)) $((wanted * 1000000)) 2
		[ -z "$before" ] || wanted=100
		before=$at moves=$((${moves:-0} + 1))
	done
	within "$moves" 12 30
}
run new_text_stands_for_a_step_and_then_moves_evenly

a_rewritten_status_line_moves_on_by_the_dot() {
	use serial
	put scroll_mode dot
	put scroll_step_ms 300
	for load in 9 12 9 12 9 12 9 12 9 12 9 12 9 12 9; do
		send '\f'
		send "CPU $load%% Temp 48C"
		sleep 0.15
	done
	put scroll_mode cell
	has "$(text)" Temp
}
run a_rewritten_status_line_moves_on_by_the_dot

only_a_row_that_moves_costs_anything() {
	use smooth
	is "$(get scroll_mode)" 'cell [dot]'
	refused 'Invalid argument' put scroll_mode pixel
	[ -n "$(traced 1)" ]
	put message fits
	runs_no_timer
	shows fits
}
run only_a_row_that_moves_costs_anything

a_row_that_fits_stands_beside_one_that_moves() {
	use bus_rows
	put scroll_mode dot
	send 'still\nthis one is too long'
	sleep 0.7
	is "$(text | cut -d/ -f1)" 'still   '
	is "$(text | cut -d/ -f2 | grep -c 'this one')" 0
}
run a_row_that_fits_stands_beside_one_that_moves

run a_wrong_node_names_its_property unknown_mode default-scroll-mode
run a_wrong_node_names_its_property smooth_mpd default-scroll-mode

the_examples_draw() {
	use serial
	/examples/percent-bar.sh 30
	is "$(dots | sort -u)" '############............................'

	timeout 4 sh -c 'while :; do :; done' &
	/examples/cpu-graph.sh 2>/dev/null &
	trap 'killall awk; wait' EXIT
	sleep 3.5
	is "$(dots | sed 's/^\.\{36\}.//' | sort -u)" '###'
}
run_full the_examples_draw
