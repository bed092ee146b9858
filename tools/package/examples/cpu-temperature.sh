#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# usage: cpu-temperature.sh [-d DISPLAY]. Digit banks get no unit.
set -e

unit=
! leddispctl "$@" get scroll_step_ms >/dev/null 2>&1 || unit=°C

while read -r millidegrees <"${SENSOR:-/sys/class/thermal/thermal_zone0/temp}" &&
	leddispctl "$@" show "$((millidegrees / 1000))$unit"; do
	sleep 2
done
exit 1
