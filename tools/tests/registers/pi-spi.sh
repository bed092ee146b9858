# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What suites/pi-spi.sh made the Pi's SPI controller and GPIOs do. The file "registers" is
# QEMU's record of each write to a register, and the BCM2835's manual gives their meaning.

. ./assert.sh

PICTURE='##### ..#.. ..... ....# .###. ..... ..#.. #####
#.... .##.. ..... ....# #...# ..... ..... ....#
#.... ..#.. .#### ...#. #.... #...# .##.. ...#.
####. ..#.. #...# ..#.. .###. .#.#. ..#.. ...#.
#.... ..#.. .#### .#... ....# ..#.. ..#.. ..#..
#.... ..#.. ....# #.... #...# .#.#. ..#.. ..#..
#.... .###. ####. #.... .###. #...# .###. ..#..'

# One line for each event: "gpio NUMBER LEVEL", "byte VALUE MODE" or "transfer 1|0"
awk '
	function number(hex,  i, value) {
		for (i = 3; i <= length(hex); i++)
			value = 16 * value + index("0123456789abcdef", substr(hex, i, 1)) - 1
		return value
	}
	function bit(value, place) { return int(value / 2 ^ place) % 2 }
	{
		for (i = 1; i < NF; i++)
			field[$i] = $(i + 1)
		offset = number(field["addr"]) % 256
		value = number(field["value"])
	}
	# GPSET0 and GPCLR0
	/bcm2835.gpio/ && (offset == 28 || offset == 40) {
		for (gpio = 0; gpio < 28; gpio++)
			if (bit(value, gpio))
				print "gpio", gpio, offset == 28
	}
	# The control register has CPHA, CPOL and "transfer active"; then comes the FIFO.
	/bcm2835.spi/ && offset == 0 {
		mode = 2 * bit(value, 3) + bit(value, 2)
		print "transfer", bit(value, 7)
	}
	/bcm2835.spi/ && offset == 4 { print "byte", value % 256, mode }
' registers >events

# in_rows: from lines of "CHARACTER X Y" for the lit dots, to the picture of eight characters
in_rows() {
	awk '{ lit[$1, $2, $3] = 1 } END {
		for (y = 0; y < 7; y++)
			for (cell = 0; cell < 8; cell++)
				for (x = 0; x < 5; x++)
					printf "%s%s", lit[cell, x, y] ? "#" : ".",
						x < 4 ? "" : cell < 7 ? " " : "\n"
	}'
}

every_byte_is_sent_in_the_parts_mode() { is "$(awk '$1 == "byte" { print $3 }' events | sort -u)" "$1"; }

# The columns are on while GPIO 4 to 8 are low, and V_B is GPIO 22. The last bit sent lands
# on the top row of the leftmost character. Prints "dot CHARACTER X Y" for the lit dots of
# each pulse, "pulse X", and "fault WHAT".
follow_scan() {
	awk '
		function on_column(  x, found) {
			found = -1
			for (x = 0; x < 5; x++) {
				if (!((4 + x) in level) || level[4 + x])
					continue
				if (found >= 0)
					print "fault two columns on"
				found = x
			}
			return found
		}
		$1 == "transfer" { sending = $2 }
		$1 == "byte" {
			if (on_column() >= 0)
				print "fault shifting while a column is on"
			for (place = 7; place >= 0; place--)
				bits[++count] = int($2 / 2 ^ place) % 2
		}
		$1 == "gpio" {
			level[$2] = $3
			x = level[22] ? on_column() : -1
			if (x >= 0 && !shining) {
				print sending ? "fault a column on during a transfer" : "pulse " x
				for (stage = 0; stage < 56; stage++)
					if (bits[count - stage])
						print "dot", int(stage / 7), x, stage % 7
			}
			shining = x >= 0
		}' events
}

each_column_lights_with_its_own_bytes() { is "$(follow_scan | sed -n 's/^dot //p' | in_rows)" "$PICTURE"; }

the_columns_take_turns_and_bytes_move_only_in_the_dark() {
	follow_scan >scan
	is "$(sed -n 's/^fault //p' scan | sort -u)" ''
	within "$(grep -c ^pulse scan)" 50 1000
	is "$(sed -n 's/^pulse //p' scan | tr -d '\n' | sed 's/01234//g' | sed -E 's/^0(1(23?)?)?$//')" ''
	is "$(awk '$1 == "gpio" && $2 >= 4 && $2 <= 8 { level[$2] = $3 }
		END { print level[4] level[5] level[6] level[7] level[8] }' events)" 11111
}

# CE is GPIO 8 and RS is GPIO 22. Prints "dots BYTE..." or "control BYTE..." for each
# low pulse of CE, and "fault WHAT".
follow_enables() {
	awk '
		$1 == "transfer" { sending = $2 }
		$1 == "byte" && !selected { print "fault a byte outside CE" }
		$1 == "byte" { bytes = bytes " " $2 }
		$1 == "gpio" && $2 == 22 && selected && $3 != rs { print "fault RS moved within CE" }
		$1 == "gpio" && $2 == 22 { rs = $3 }
		$1 == "gpio" && $2 == 8 {
			if ($3 && selected && sending)
				print "fault CE rose during a transfer"
			if ($3 && bytes != "")
				print (rs ? "control" : "dots") bytes
			selected = !$3
			bytes = ""
		}' events
}

# The first byte is the left column of the leftmost character, with bit 0 on top.
the_dot_register_gets_the_text() {
	is "$(follow_enables | grep ^dots | tail -n 1 | awk '{
		for (i = 2; i <= NF; i++)
			for (y = 0; y < 7; y++)
				if (int($i / 2 ^ y) % 2)
					print int((i - 2) / 5), (i - 2) % 5, y
	}' | in_rows)" "$PICTURE"
}

# Control word 0 is 127 for awake at full brightness, and 0 for asleep. Word 1 is 128.
the_part_wakes_after_its_dots_and_sleeps_at_the_end() {
	follow_enables >pulses
	is "$(sed -n 's/^fault //p' pulses | sort -u)" ''
	is "$(tac pulses | sed '/^dots/q' | tac | sed 's/^dots.*/dots/' | uniq | paste -sd,)" \
		'dots,control 127 127,control 0 0,control 128 128'
}

case ${WAY%-*} in
hcms2xxx)
	run every_byte_is_sent_in_the_parts_mode 1
	run each_column_lights_with_its_own_bytes
	run the_columns_take_turns_and_bytes_move_only_in_the_dark
	;;
hcms29xx)
	run every_byte_is_sent_in_the_parts_mode 0
	run the_dot_register_gets_the_text
	run the_part_wakes_after_its_dots_and_sleeps_at_the_end
	;;
esac
