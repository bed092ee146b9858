#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# usage: clock.sh [-d DISPLAY]. The time, with seconds if there is room.
set -e

format=%H:%M:%S
[ "$(leddispctl "$@" get num_chars)" -ge 8 ] || format=%H%M

while leddispctl "$@" show "$(date +$format)"; do
	sleep 1
done
exit 1
