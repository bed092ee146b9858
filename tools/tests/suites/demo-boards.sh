# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The boards that "make demo PART=" wires, for every family and each kind of wiring.
# needs: demo_boards
# guest: programs

. ./guest.sh

# every_cell_shows_its_character BOARD TEXT
every_cell_shows_its_character() {
	use "$1"
	put message "$(echo "$2" | tr / '\n')"
	shows "$2"
	is "$(get label)" demo
}
while read -r board wanted _; do
	sweep 3 every_cell_shows_its_character "$board" "$wanted"
done </demo-parts
