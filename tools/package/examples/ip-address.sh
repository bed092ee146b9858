#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# usage: ip-address.sh [-d DISPLAY]. The first IPv4 address, scrolling if it must.
set -e

address() { ip -4 -o address show scope global | sed -n '1s/.* inet \([0-9.]*\).*/\1/p'; }

while now=$(address) && leddispctl "$@" show "${now:-no network}"; do
	sleep 10
done
exit 1
