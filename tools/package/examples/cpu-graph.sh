#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# usage: cpu-graph.sh [-d DISPLAY]. The CPU's load, a column of dots a second.
set -e

width=$(($(leddispctl "$@" get num_chars) * 5))
height=$(($(leddispctl "$@" get num_rows) * 7))

awk -v width="$width" -v height="$height" 'BEGIN {
	do {
		getline <"/proc/stat"
		close("/proc/stat")
		busy = $2 + $3 + $4 + $7 + $8
		all = busy + $5 + $6
		load[now++ % width] = (busy - last_busy) / (all - last_all)
		last_busy = busy
		last_all = all

		print "P1", width, height
		for (y = height; y > 0; y--)
			for (x = 0; x < width; x++)
				print (load[(now + x) % width] * height > y - 0.5)
		fflush()
	} while (!system("sleep 1"))
}' | leddispctl "$@" draw
