# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The demo, inside the virtual machine. demo.sh sets MODE, and SHARED if there is a folder.

set -e
EXAMPLES=/usr/local/share/leddisp/examples
export HOME=/root PATH=$PATH:$EXAMPLES

load_drivers() {
	local module

	# In this order, each of the six default displays gets the number that its board is named
	# for. After their drivers comes every other module that binds to a device-tree node.
	for module in fixed leddisp-sim leddisp leddisp-bus leddisp-hcms2xxx leddisp-mpd254x \
		leddisp-digits leddisp-hdsp21xx leddisp-hcms29xx leddisp-dl1414 \
		$(cd /modules && grep -l alias=of: leddisp-*.ko | sed 's/\.ko$//'); do
		if [ -e "/modules/$module.ko" ] && [ ! -e "/sys/module/$(echo "$module" | tr - _)" ]; then
			insmod "/modules/$module.ko"
		fi
	done

	[ ! -e /dev/leddisp0 ] || return 0
	echo 'The driver refused this display:'
	dmesg | grep -E 'leddisp-[a-z0-9]+ ' | grep -v 'probe.* failed with error'
	leave 1
}

# Adds what udev and a Debian system would have, and what a script from one may count on.
furnish() {
	local display

	mkdir -p /dev/leddisp /usr/bin /usr/local/bin
	for display in leddisp*; do
		ln -s "/dev/$display" "/dev/leddisp/$(tr / _ <"$display/label")" || true
	done
	ln -s leddisp0 /dev/lcd
	ln -s /proc/self/fd /dev/fd
	ln -s fd/0 /dev/stdin
	ln -s fd/1 /dev/stdout
	ln -s fd/2 /dev/stderr
	ln -s /bin/env /usr/bin
	ln -s /bin/leddispctl /usr/local/bin
	echo root:x:0:0::/root:/bin/sh >/etc/passwd
	printf '#!/bin/sh\nexec "$@"\n' >/bin/sudo
	chmod +x /bin/sudo
	ip link set lo up
}

mount_share() {
	local module

	for module in netfs 9pnet 9pnet_virtio 9p; do
		[ ! -e /modules/$module.ko ] || insmod /modules/$module.ko
	done
	mount -t 9p -o trans=virtio,version=9p2000.L,msize=512000 share /share
}

# leave STATUS: the host reads it from the second serial port, if the guest has one.
leave() {
	local port

	for port in /dev/vport*p2; do
		[ ! -e "$port" ] || echo "$1" >"$port"
	done
	sync
	exit
}

print_picture() {
	local display

	for display in leddisp*; do
		echo "display $display $(cat "$display/model")"
		if simview segments "$display" | grep -q '[a-u]'; then
			echo "segments $(simview segments "$display")"
		elif [ -e "$display/scroll_step_ms" ]; then
			simview dots "$display"
		else
			# Add the gaps that the real parts have between a sign and its 1, and a
			# digit and its point.
			simview dots "$display" | sed -E 's/(....)(.) ?/\1 \2 /g; s/ \. /   /g; s/^.../&  /'
		fi
	done
}

start_six() {
	echo dot >leddisp3/scroll_mode
	echo 'Smooth scrolling, dot by dot' >/dev/leddisp3
	printf '\f21°\033[LP0103070f1f1f1f;' >/dev/leddisp4
}

print_hints() {
	local text=HELLO

	[ -e /sys/class/leddisp/leddisp0/scroll_step_ms ] || text=7
	cat <<END
Try:  echo $text > /dev/leddisp0    leddispctl set brightness 20%    clock.sh
From another terminal:  echo $text > $(cat /demo/pipes)/leddisp0
Leave with: exit
END
}

[ "$MODE" != log ] || stty -onlcr
load_drivers
cd /sys/class/leddisp
furnish

case $MODE in
picture) print_picture; exit ;;
tour) exec sh -e /demo/tour.sh ;;
esac

if [ "$MODE" = live ]; then
	stty rows "$LINES" cols "$COLUMNS"
	if [ -e leddisp1 ] && [ ! -s /demo/command ]; then
		start_six
	fi
fi
simview "$MODE" leddisp*
relay guest /dev/vport*p1 /dev/leddisp[0-9]* &
if [ "${SHARED:-}" ]; then
	mount_share
	cd /share
fi

# Ctrl-C must end only the command.
trap : INT
status=0
if [ ! -s /demo/command ]; then
	# The shell prints the hints itself, or its banner would push them out of sight.
	print_hints >/demo/hints
	echo 'cat /demo/hints; unset ENV' >/demo/profile
	ENV=/demo/profile PS1='\W# ' sh || true
elif [ "$MODE" = live ]; then
	sh -c "$(cat /demo/command)" || status=$?
else
	sh -c "$(cat /demo/command)" </dev/null || status=$?
fi

# The viewer draws once more before it ends.
killall -q simview || true
while pidof simview >/dev/null; do
	usleep 20000
done
leave $status
