#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Boot Debian's kernel with simulated displays, as Documentation/demo.rst describes. It takes PART,
# SHARE and RUN from the environment. "demo.sh picture" prints the displays as SVG instead.

# shellcheck source=tools/scripts/vm/vm.sh
. "$(dirname "$0")/../vm/vm.sh"

HERE=$TOP/tools/scripts/demo
PART=${PART:-} SHARE=${SHARE:-} RUN=${RUN:-}
# The builds that this starts must not take them for variables of their own.
export -n PART SHARE RUN
# What a script may need beside BusyBox
PROGRAMS=()

# Each demo that is running has a directory of its own. The first always has the same one, so that
# a script can name its pipes.
claim_directory() {
	local number=1

	PIPES=$CACHE/demo
	until exec 9>"$PIPES.lock" && flock -n 9; do
		PIPES=$CACHE/demo$((++number))
	done
	STATE=$PIPES/.state
	rm -rf "$PIPES"
	mkdir -p "$STATE"
	trap clean_up EXIT
}

clean_up() {
	[ -z "${relay:-}" ] || kill "$relay" 2>/dev/null || true
	# Give the terminal its whole screen back.
	[ -z "${lines:-}" ] || printf '\033[0m\033[?6l\033[r\033[%s;1H\n' "$lines"
	rm -rf "$PIPES"
}

# Prints the nodes of the displays and their boards. xargs splits PART, and honours its quotes.
nodes() {
	if [ "$PART" ]; then
		xargs "$WORK/host/demo-board" <<<"$PART" | grep -vE '^/(dts-v1|plugin)/;'
	else
		cat "$HERE/demo.dts"
	fi
}

# fill_root DIR
fill_root() {
	local shared=$1/usr/local/share/leddisp program

	make_root "$1" netfs 9pnet 9pnet_virtio 9p
	for program in "${PROGRAMS[@]}"; do
		"add_$program" "$1"
	done
	mkdir -p "$shared" "$1"/{demo,etc,root,share}
	cp -r "$TOP"/tools/package/{examples,pages} "$shared"
	cp "$HERE/guest.sh" "$1/main"
	cp "$HERE/tour.sh" "$1/demo"
	[ ! -e /etc/localtime ] || cp -L /etc/localtime "$1/etc"
	printf %s "$RUN" >"$1/demo/command"
	echo "$PIPES" >"$1/demo/pipes"
}

# Makes a named pipe for each display, and joins them to one serial port of the guest.
start_relay() {
	local count pipes=()

	count=$(preprocess_dts "$STATE/nodes.dts" | grep -o '"leddisp-sim"' | wc -l)
	while ((${#pipes[@]} < count)); do
		pipes+=("$PIPES/leddisp${#pipes[@]}")
	done
	mkfifo "${pipes[@]}" "$STATE"/relay.{in,out}
	"$WORK/host/relay" host "$STATE/relay.in" "${pipes[@]}" 9>&- &
	relay=$!
	say "a program on this machine can write to: ${pipes[*]}"
}

# start CPUS KERNEL-ARGUMENTS [QEMU-ARGUMENT...]
start() { MEMORY=1024 boot "$STATE/root" "$STATE/nodes.dts" "$1" "loglevel=0 $2" "${@:3}"; }

# unattended MODE: in counted time, so that the pictures are the same on a busy host
unattended() {
	# shellcheck disable=SC2086 # the options are several words
	TIME_LIMIT=300 start 1 "MODE=$1" -serial stdio $COUNTED </dev/null | tr -d '\r'
}

# Runs a shell or the command in real time, and exits with its status.
attended() {
	# QEMU takes two commas for one.
	local state=${STATE//,/,,} columns status
	local devices=(-device virtio-serial-pci
		-chardev "pipe,id=relay,path=$state/relay" -device 'virtserialport,nr=1,chardev=relay'
		-chardev "file,id=status,path=$state/status" -device 'virtserialport,nr=2,chardev=status')

	[ -z "$SHARE" ] || devices+=(-device 'virtio-9p-pci,fsdev=share,mount_tag=share'
		-fsdev "local,id=share,security_model=none,multidevs=remap,path=${SHARE//,/,,}")

	start_relay
	if [ -t 0 ] && [ -t 1 ]; then
		read -r lines columns < <(stty size)
		lines=$((lines ? lines : 24)) columns=$((columns ? columns : 80))
		say "booting; if it ever hangs, Ctrl-A X ends it"
		start 2 "MODE=live TERM=vt100 LINES=$lines COLUMNS=$columns ${SHARE:+SHARED=1}" \
			-serial mon:stdio "${devices[@]}"
	else
		start 2 "MODE=log TERM=dumb ${SHARE:+SHARED=1}" -serial stdio "${devices[@]}" </dev/null
	fi

	status=$(cat "$STATE/status")
	[ "$status" ] || [ -z "$RUN" ] || die "the virtual machine stopped before the command ended"
	exit "${status:-0}"
}

if [ "$SHARE" ]; then
	SHARE=${SHARE/#\~\//$HOME/}
	[ -d "$SHARE" ] || die "SHARE: \"$SHARE\" is not a folder"
fi

if [ "${1:-}" = picture ]; then
	mode=picture PART=
elif [ -z "$RUN" ] && ! { [ -t 0 ] && [ -t 1 ]; }; then
	mode=tour
else
	mode=attended PROGRAMS=(imagemagick python bash)
fi

need_only "${VM_PACKAGES[@]}" gcc libc6-dev
claim_directory
step "building the demo's programs" flock "$WORK" make -C "$TOP/tools" "O=$WORK/host" "-j$JOBS" \
	"$WORK"/host/{demo-board,relay}
nodes >"$STATE/nodes.dts" || exit 2

use_stock
build_guest
build_modules
for program in "${PROGRAMS[@]}"; do
	"fetch_$program"
done
fill_root "$STATE/root"

case $mode in
picture) unattended picture | awk -f "$HERE/svg.awk" ;;
tour)
	unattended tour | tee "$STATE/log"
	grep -q '^That was the tour' "$STATE/log" || die "the tour did not finish"
	;;
*) attended ;;
esac
