# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# What a suite has in a guest: simulated boards, and the drivers loaded.

. ./assert.sh

PLATFORM=/sys/bus/platform
SPI=/sys/bus/spi
ADDED=/sys/kernel/config/leddisp
SIMS=/sys/kernel/debug/leddisp-sim
TRACING=/sys/kernel/tracing
export ALWAYS_ON=10000000

# A test may clear the kernel's log to look for its own message. This copy keeps what it
# did not look for, so that "finish" can show the judge any warning.
dmesg() { command dmesg "$@" | tee -a /tmp/kernel.log; }

finish() {
	dmesg -c >/dev/null
	grep -A 30 -E 'WARNING:|BUG:|UBSAN:|Oops' /tmp/kernel.log | head -n 100
	rm /tmp/kernel.log
	echo finished
}

# device_of NODE: its directory in sysfs, on either bus
device_of() {
	local device

	for device in "$PLATFORM/devices/spi-$1"/spi_master/*/spi*.0; do
		[ ! -e "$device" ] || { echo "$device"; return; }
	done
	echo "$PLATFORM/devices/$1"
}

# These two take a directory, and the rest a node.
attach() { echo "${1##*/}" >"$1/subsystem/drivers_probe"; }
release() { echo "${1##*/}" >"$1/driver/unbind"; }
probe() { attach "$(device_of "$1")"; }
is_bound() { [ -e "$(device_of "$1")/driver" ]; }
unbind() { release "$(device_of "${1:-$name}")"; }

# board NAME: turn to sim-NAME, freshly powered up, with its SPI controller if it has one.
board() {
	name=$1 sim=$SIMS/sim-$1
	[ ! -e "$PLATFORM/devices/spi-$1/driver" ] || unbind "spi-$1"
	echo power-cycle >"$sim/control"
	[ ! -e "$PLATFORM/devices/spi-$1" ] || probe "spi-$1"
	echo "$name" >>/tmp/boards
}

# bind [NODE]: probe the display on this board; sets $node and $sys.
bind() {
	local device

	device=$(device_of "${1:-$name}")
	attach "$device"
	[ -e "$device/driver" ] || fail "${1:-$name} did not bind"
	find_node "$device"
}

# add PART WORD...: add a display on this board with leddispctl; sets $node and $sys.
add() {
	node=$(with_autoprobe leddispctl add "$@" "controller=sim-$name")
	node=$(readlink -f "$node")
	sys=/sys/class/leddisp/${node##*/}
}

# find_node DIRECTORY: set $node and $sys for the display of this device.
find_node() {
	for sys in "$1"/leddisp/*; do
		node=/dev/${sys##*/} sys=/sys/class/leddisp/${sys##*/}
	done
}

use() { board "$1"; bind; }

# send FORMAT [ARGUMENT...]: one write to the node
# shellcheck disable=SC2059
send() { printf "$@" >/tmp/bytes; dd if=/tmp/bytes of="$node" bs=64k status=none; }
put() { echo "$2" >"$sys/$1"; }
get() { cat "$sys/$1"; }

# a_wrong_node_names_its_property NODE PROPERTY: a test that it does so in one line.
a_wrong_node_names_its_property() {
	local log

	probe "$1" 2>/dev/null || true
	! is_bound "$1" || fail "$1 bound"
	log=$(dmesg -c | grep " $(basename "$(device_of "$1")"): " | grep -v 'probe.* failed with error')
	has "$log" "$2: "
	is "$(echo "$log" | wc -l)" 1
}

gpiochip() { basename "$PLATFORM/devices/sim-$1"/gpiochip* | sed "s|^|/dev/|"; }
control() { echo "$*" >"$sim/control"; }
counter() { sed -n "s/^$1 //p" "$sim/counters"; }
text() { simview text "$name" "$@"; }
dots() { simview dots "$name" | tr -d ' '; }
shows() { is "$(text)" "$1"; }
watch() { simview watch "$name" "$1"; }
changes() { watch "$1" | tr -cd '|' | wc -c; }

# alternates TEXT...: the display shows these and nothing else; _ is a space.
alternates() {
	is "$(watch 600 | tr '| ' '\n_' | sort -u)" "$(printf '%s\n' "$@" | sort -u)"
}

# light [MS]: the on-time of the brightest dot, out of $ALWAYS_ON
light() { simview light "$name" "${1:-100}" | tr ' ' '\n' | sort -n | tail -n 1; }
is_dark() { is "$(light 30)" 0; }

# expose SECONDS: let a scan end, then start the counters afresh and wait.
expose() { sleep 0.03; control begin; sleep "$1"; }

# took_ms COMMAND...: to the nearest ten
took_ms() {
	local before after

	read -r before _ </proc/uptime
	"$@" >/dev/null
	read -r after _ </proc/uptime
	echo $((${after%.*} * 1000 + 1${after#*.}0 - ${before%.*} * 1000 - 1${before#*.}0))
}

# in_background COMMAND...: it runs until the test ends. Sets $job.
# shellcheck disable=SC2034 # The suites read it.
in_background() {
	"$@" &
	job=$! jobs="${jobs:-} $!"
	trap 'kill $jobs 2>/dev/null || true' EXIT
}

# watch_while MS COMMAND...: sets $seen to what the display shows from the command's start on.
# shellcheck disable=SC2034 # The suites read it.
watch_while() {
	local ms=$1
	shift
	in_background "$@"
	seen=$(watch "$ms")
}

wakeups() { sed -n 's/^voluntary_ctxt_switches:\t//p' "/proc/$1/status"; }

# nothing_waits_for_the_hardware TEXT: the text and the attributes can be read.
nothing_waits_for_the_hardware() {
	local file

	for file in "$node" "$sys/message" "$sys/state" "$sys/blink" "$sys/highlight"; do
		(cat "$file" >/tmp/read &)
		sleep 0.05
		[ -s /tmp/read ] || fail "reading $file hangs"
	done
	is "$(get message)" "$1"
}

# repeated TEXT BYTES
repeated() { yes "$1" | tr -d '\n' | head -c "$2"; }

# As far as the devices, and straight back
suspend_and_resume() {
	echo 0 >/sys/module/suspend/parameters/pm_test_delay
	echo devices >/sys/power/pm_test
	echo freeze >/sys/power/state
}

# differ_by_under PERCENT NUMBER...: of the greatest
differ_by_under() {
	local percent=$1 sorted
	shift

	sorted=$(printf '%s\n' "$@" | sort -n)
	set -- "$(echo "$sorted" | head -n 1)" "$(echo "$sorted" | tail -n 1)"
	within "$1" $(($2 * (100 - percent) / 100 + 1)) "$2"
}

# breaches WHAT: the model must have complained of this first.
breaches() {
	is "$(counter first_breach)" "$1"
	control power-cycle
}

# The model may object to a cycle that was broken off, but never to its heat.
forgive_timing() {
	case $(counter first_breach) in *power* | *current* | *duty*) fail "$(counter first_breach)" ;; esac
	is "overloads $(counter overloads)" 'overloads 0'
	unbind
	control power-cycle
}

# the_model_checks BOARD BREACH WAVEFORM KEPT BROKEN: a test of the model itself.
# A limit of the datasheet is kept or broken by the time that stands for T.
the_model_checks() {
	board "$1"
	control play "+1000000 $(echo "$3" | sed "s/T/$4/g" | xargs)"
	breaches none
	control play "+1000000 $(echo "$3" | sed "s/T/$5/g" | xargs)"
	breaches "$2"
}

# writes COUNT COMMAND...: it takes that many write cycles, and no needless call.
writes() {
	local wanted=$1
	shift
	control begin
	"$@"
	is "$(counter writes) $(counter needless_calls)" "$wanted 0"
	[ "$wanted" != 0 ] || is "$(counter calls)" 0
}

# trace_on EVENT...
trace_on() {
	local event

	: >$TRACING/trace
	for event; do
		echo 1 >"$TRACING/events/$event/enable"
	done
}

# Prints what was traced.
trace_off() {
	echo 0 >$TRACING/events/enable
	cat $TRACING/trace
}

# traced SECONDS: a line for each timer and work item of the drivers that runs
traced() {
	sleep 0.03
	trace_on timer/hrtimer_expire_entry workqueue/workqueue_execute_start
	sleep "$1"
	trace_off | grep '\[leddisp\|leddisp_timer_expired' || true
}

scan_counter() { sed -n "s/^$1 //p" "/sys/kernel/debug/leddisp/${node##*/}"; }
realtime() { uname -v | grep -q PREEMPT_RT; }

runs_no_timer() { is "$(traced 1)" ""; }

release_displays() {
	local device

	for device in "$PLATFORM"/drivers/leddisp-*/*/leddisp "$SPI"/drivers/leddisp-*/*/leddisp; do
		[ ! -e "$device" ] || release "${device%/leddisp}"
	done
}

# A simulated board can be in configfs too. It stays, so that its counters can be read.
remove_added_displays() {
	local folder

	for folder in "$ADDED"/*/; do
		case $folder in */sim-*) ;; *) rmdir "$folder"*/ "$folder" 2>/dev/null || true ;; esac
	done
}

# Whatever a test did, it must leave no breach and no complaint from the kernel.
tidy_up() {
	local complaints status=0

	remove_added_displays
	release_displays
	while read -r name; do
		sim=$SIMS/sim-$name
		(is "$(counter first_breach)" none) || status=1
	done </tmp/boards
	: >/tmp/boards

	# The kernel remarks on several timers that fall due in a row. Under 100 us, that is allowed.
	complaints=$(dmesg -c -r | grep '^<[0-4]>' | grep -v -e "${EXPECTED_IN_LOG:-^$}" \
		-e 'hrtimer: interrupt took [0-9]\{1,5\} ns')
	[ -z "$complaints" ] || (fail "$complaints") || status=1
	return $status
}

autoprobe() { echo "$1" >$PLATFORM/drivers_autoprobe; echo "$1" >$SPI/drivers_autoprobe; }

# with_autoprobe COMMAND...: a display can only be added while new devices are probed.
with_autoprobe() {
	local status=0

	autoprobe 1
	"$@" || status=$?
	autoprobe 0
	return $status
}

load_drivers() {
	local module

	[ -e /sys/module/leddisp ] || insmod /modules/leddisp.ko
	[ -e /sys/module/leddisp_bus ] || insmod /modules/leddisp-bus.ko
	for module in /modules/leddisp-*.ko; do
		case $module in
		*bus* | *sim* | *kunit* | *charlcd*) ;;
		*configfs*) [ -e /sys/module/leddisp_configfs ] || insmod "$module" ;;
		*) insmod "$module" ;;
		esac
	done
}

# The newest is listed first, so each goes before what it needs.
unload_drivers() { awk '/^leddisp/ && !/^leddisp_sim/ { print $1 }' /proc/modules | xargs rmmod; }

# For "make coverage"; other builds have nothing here.
dump_coverage() {
	find /sys/kernel/debug/gcov -name '*.gcda' -path '*/auxdisplay/leddisp/*' \
		! -path '*/sim/*' ! -name '*.mod.gcda' 2>/dev/null |
		while read -r file; do
			echo "gcda ${file##*/auxdisplay/leddisp/} $(gzip <"$file" | base64 | tr -d '\n')"
		done
}

mount -t tracefs tracefs $TRACING 2>/dev/null
: >/tmp/boards

# Tests bind the displays that they want, one by one. An earlier suite may have set this up.
if [ ! -e /sys/module/leddisp_sim ]; then
	for module in configfs leddisp-sim fixed ledtrig-timer gpio-shared-proxy spi-bitbang spi-gpio spidev; do
		[ ! -e /modules/$module.ko ] || insmod /modules/$module.ko
	done
	mount -t configfs none /sys/kernel/config
	if [ -e /modules/leddisp.ko ]; then
		autoprobe 0
		load_drivers
	fi
fi
! dmesg -c | grep 'sim-.* failed' || echo 'not ok every simulated board is there'
