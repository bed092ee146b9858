# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Every part number binds, and shows what only its own sort of part can.

. ./guest.sh

the_part_binds_and_shows_text() {
	use "$1"
	case $1 in
	text_*) sent=Hi42 ;;
	right_* | left_*) sent=1.234 ;;
	hex_*) sent=C0DE ;;
	over_*) sent=-1234 ;;
	esac
	echo "$sent" >"$node"
	is "$(text | sed 's|[ /]*$||')" "$sent"
	case $1 in
	over_*) ;;
	*) has "$(get model)" "${1#*_}" ;;
	esac
}
for sim in "$SIMS"/*; do
	run the_part_binds_and_shows_text "${sim##*/sim-}"
done

no_part_is_left_out() {
	is "$(cat /modules/leddisp-*.ko | strings | sed -n 's/^alias=of:N.T.C\(.*,.*[0-9a-z]\)$/\1/p' |
		sort -u)" "$(find /proc/device-tree/ -maxdepth 2 -path '*_*' -name compatible \
		! -path '*/sim-*' ! -path '*@*' -exec cat {} + | tr '\0' '\n' | sort -u)"
}
run no_part_is_left_out
