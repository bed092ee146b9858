# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# How one suite is prepared and run, for run.sh.
#
# suites/NAME.sh runs in a guest that has the nodes of suites/NAME.dts. Lines at the top
# of a suite can ask for more:
#   # tier: full        none of it is in the quick tier. assert.sh has this for single tests.
#   # kernel: debug     the kernel with the checkers, in place of Debian's
#   # kernel: amd64     Debian's for a PC, with no device tree; skipped unless the host is a PC
#   # kernel: none      no guest: the suite runs here, under bash
#   # cpus: 2           real CPUs and real time, in place of counted instructions
#   # arguments: ...    for the kernel's command line; @WAY@ is as below
#   # board: raspi3b    a Raspberry Pi 3, whose tree something in "needs" makes
#   # qemu: 9           the oldest QEMU that it works with; with an older one it is skipped
#   # registers: NAME   QEMU records each write to a register of the Pi, and then
#                       registers/NAME.sh judges that record, here
#   # nodes: NAME       another suite's nodes
#   # guest: NAME       one boot serves all the suites that give this name. They must ask
#                       for the same machine, and their nodes must have different names.
#   # needs: NAME...    more in the guest, from the add_NAME functions of extras.sh
#   # ends: WAY...      a guest for each WAY, which the suite finds in $WAY
# "full needs" and "full ends" give those that the quick tier does without.

# shellcheck source=tools/tests/extras.sh
. "$TOP/tools/tests/extras.sh"
# shellcheck source=tools/tests/extras-images.sh
. "$TOP/tools/tests/extras-images.sh"
# shellcheck source=tools/tests/extras-recipes.sh
. "$TOP/tools/tests/extras-recipes.sh"
# shellcheck source=tools/tests/judge.sh
. "$TOP/tools/tests/judge.sh"

TESTS=$TOP/tools/tests
SUITES=${SUITES:-$TESTS/suites}
RESULTS=${RESULTS:-$WORK/results}
TIME_LIMIT=${TIME_LIMIT:-900}
SEED=${SEED:-1}
declare -A kernel_of modules_of

setting() { sed -n "s/^# $2: //p" "$SUITES/$1.sh"; }

# is_full_only SUITE [WAY]
is_full_only() {
	[[ $(setting "$1" tier) == full || ${2:-} && " $(setting "$1" 'full ends') " == *" $2 "* ]]
}

# tier_for SUITE [WAY]: the tier of its tests that this run takes; nothing if it takes none
tier_for() {
	if is_full_only "$@"; then
		[ "$TIER" = quick ] || echo full
	elif [ "$TIER" != rest ] || grep -qE "^[^'#]*\\b(run_full|sweep [0-9]+) " "$SUITES/$1.sh"; then
		echo "$TIER"
	fi
}

needs_of() {
	setting "$1" needs
	[ "$TIER" = quick ] || setting "$1" 'full needs'
}

# Prints a suite's kernel. ON= replaces Debian's kernel, and ON=rt the debug kernel too.
kernel_name() {
	local name

	name=$(setting "$1" kernel)
	[ "$name ${ON:-}" != "debug rt" ] || name=debug-rt
	echo "${name:-${ON:-stock}}"
}

host_is_pc() { [ "$(dpkg --print-architecture)" = amd64 ]; }

# prepare_suites SUITE...: the steps that can fail for a missing package come before any long build,
# so that such a failure is reported early.
prepare_suites() {
	local packages=("${VM_PACKAGES[@]}" gcc libc6-dev libfdt-dev libgpiod-dev ncurses-base
		ncurses-bin unicode-data netpbm imagemagick)
	local suite extra extras name kernels

	extras=$(for suite; do needs_of "$suite"; done | xargs -n 1 | sort -u)
	kernels=$(for suite; do kernel_name "$suite"; done | sort -ru)
	[[ $extras != *schemas* ]] || use_dt_schema
	[[ $extras != *ngspice* ]] || packages+=(ngspice)
	[[ $extras != *tmux* ]] || packages+=(tmux)
	[[ $extras != *xmllint* ]] || packages+=(libxml2-utils)
	[[ $kernels != *debug* ]] || packages+=(bc bison flex)
	[[ " $* " != *" cross "* ]] || packages+=(kmod pahole)
	host_is_pc || kernels=${kernels/amd64/}
	[[ $kernels != *amd64* ]] || packages+=(qemu-system-x86)
	need_only "${packages[@]}"

	for extra in $extras; do
		"fetch_$extra"
	done

	for name in $kernels; do
		[ "$name" != none ] || continue
		if [ "$name" = amd64 ]; then
			for_pc build_pc
		else
			build_guest
			use_kernel "$name"
			# shellcheck disable=SC2086 # coverage.sh passes one
			build_modules ${KBUILD_ARGUMENTS:-}
		fi
		kernel_of[$name]=$KERNEL modules_of[$name]=$MODULES
	done
}

# nodes_of SUITE...: the source of all their nodes, each file once
nodes_of() {
	local suite nodes

	for suite; do
		nodes=$(setting "$suite" nodes)
		echo "#include \"$SUITES/${nodes:-$suite}.dts\""
	done | sort -u
}

# run_guest ROOT SUITE...
run_guest() {
	local root=$1 first=$2 kernel suite extra cpus arguments twice options=()
	shift

	kernel=$(kernel_name "$first")
	KERNEL=${kernel_of[$kernel]} MODULES=${modules_of[$kernel]}
	make_root "$root"
	cp "$TESTS"/{assert,guest}.sh "$root"
	for suite; do
		cat "$SUITES/$suite.sh" - <<<"dump_coverage; finish" >"$root/$suite"
		echo "echo suite $suite; TIER=$(tier_for "$suite" "$WAY") sh /$suite" >>"$root/main"
	done
	for extra in $(for suite; do needs_of "$suite"; done | xargs -n 1 | sort -u); do
		"add_$extra" "$root"
	done

	# Turn off hardening that is slow under emulation and that detects no fault in the drivers.
	arguments="nokaslr mitigations=off init_on_alloc=0"
	arguments+=" WAY=$WAY SEED=$SEED LONG=${LONG:-} ONLY=${ONLY:-} $(setting "$first" arguments)"
	arguments=${arguments//@WAY@/$WAY}
	if grep -qs '^int gpiod_set_value(' "$KERNEL"/{usr/src/*,build/source}/include/linux/gpio/consumer.h; then
		arguments+=" GPIOLIB_REPORTS_ERRORS=1"
	fi

	if [ -n "$(setting "$first" registers)" ]; then
		# The emulated SPI controller takes no time, which probe refuses unless the CPU is slow.
		boot_pi "$root" "$arguments" -icount shift=5,sleep=off \
			-trace memory_region_ops_write -D "$root/registers"
		run_here "$root" "$TESTS/registers/$(setting "$first" registers).sh" full
	elif [ "$(setting "$first" board)" = raspi3b ]; then
		boot_pi "$root" "$arguments"
	elif [ "$kernel" = amd64 ]; then
		read -ra options <<<"$COUNTED"
		boot_pc "$root" "$arguments" "${options[@]}"
	else
		nodes_of "$@" >"$root/nodes.dts"
		# Something in "needs" may have made further nodes.
		[ ! -e "$root/more.dts" ] || cat "$root/more.dts" >>"$root/nodes.dts"
		twice=$(preprocess_dts "$root/nodes.dts" | grep -oE '\bsim-[a-z_0-9]+ \{ compatible' |
			sort | uniq -d)
		[ -z "$twice" ] || die "two suites of one guest have this node: $twice"
		cpus=$(setting "$first" cpus)
		[ -n "$cpus" ] || read -ra options <<<"$COUNTED"
		boot "$root" "$root/nodes.dts" "${cpus:-1}" "$arguments" -serial stdio "${options[@]}" &&
			printf '\n[QEMU] the machine stopped by itself\n'
	fi
}

# run_here DIRECTORY SCRIPT TIER
run_here() {
	mkdir -p "$1"
	cp "$TESTS/assert.sh" "$1"
	(cd "$1" && TOP=$TOP CACHE=$CACHE SEED=$SEED TIER=$3 WAY=$WAY bash "$2" 2> >(sed 's/^/# /')) ||
		echo "not ok the script ran to its end"
}

qemu_version() { "${QEMU[0]}" --version | sed -n 's/.* version \([0-9]*\).*/\1/p'; }

# run_suites ROOT SUITE...: prints what their tests do.
run_suites() {
	local oldest

	oldest=$(setting "$2" qemu)
	if [ -n "$oldest" ] && (($(qemu_version) < oldest)); then
		echo "skipped all of it: it needs QEMU $oldest, and this is $(qemu_version)"
		echo finished
	elif [ "$(kernel_name "$2")" = none ]; then
		run_here "$1" "$SUITES/$2.sh" "$(tier_for "$2" "$WAY")"
		echo finished
	elif [ "$(kernel_name "$2")" != amd64 ]; then
		run_guest "$@"
	elif host_is_pc; then
		for_pc run_guest "$@"
	else
		echo "skipped all of it: its guest is built only on an amd64 host"
		echo finished
	fi
}

# run_job NAME WAY SUITE...: leaves a .result for each suite, and prints them.
run_job() {
	local job=$1 WAY=$2 start=$SECONDS suite name
	local root=$RESULTS/$job
	shift 2

	run_suites "$root" "$@" </dev/null 2>&1 | stdbuf -oL tr -d '\r' >"$root.console" || true
	rm -rf "$root" "$root.cpio"

	for suite; do
		name=$suite${WAY:+-$WAY}
		# The boot messages before the first suite begins go into that suite's log.
		awk -v own="$suite" -v now="$1" '/^suite [^ ]+$/ { now = $2 } now == own' \
			"$root.console" >"$RESULTS/$name.log"
		# The result is renamed into place, so that an interrupted job leaves no partial
		# one.
		judge "$RESULTS/$name.log" | sed -E "s/^(ok|not ok|skipped) /&$name: /" >"$root.partial"
		mv "$root.partial" "$RESULTS/$name.result"
		flock "$RESULTS" cat "$RESULTS/$name.result"
	done
	name=$(tr ' ' + <<<"$*")${WAY:+-$WAY}
	echo "$((SECONDS - start)) $name" >>"$RESULTS/times"
	echo "# $name took $((SECONDS - start)) s"
}
