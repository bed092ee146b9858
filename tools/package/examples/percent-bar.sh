#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# usage: percent-bar.sh PERCENT [-d DISPLAY]. A bar across the first row.
set -e

percent=${1:?give a percentage}
shift
width=$(($(leddispctl "$@" get num_chars) * 5))

awk -v width="$width" -v percent="$percent" 'BEGIN {
	print "P1", width, 7
	for (dot = 0; dot < width * 7; dot++)
		print (dot % width + 0.5 < width * percent / 100)
}' | leddispctl "$@" draw
