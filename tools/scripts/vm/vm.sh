# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Build for a kernel from kernel.sh, and boot it under QEMU.

# shellcheck source=tools/scripts/vm/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/lib.sh"
# shellcheck source=tools/scripts/vm/kernel.sh
. "$TOP/tools/scripts/vm/kernel.sh"
# shellcheck source=tools/scripts/vm/programs.sh
. "$TOP/tools/scripts/vm/programs.sh"

mkdir -p "$WORK"

# These are the packages needed to build the modules and a guest.
export VM_PACKAGES=("${COMPILER[@]}" libelf-dev xz-utils qemu-system-arm device-tree-compiler cpio)

HEADLESS=(-display none -monitor none -nic none -no-reboot)
QEMU=(qemu-system-aarch64 -cpu cortex-a53 "${HEADLESS[@]}")
GUEST_PACKAGES=(busybox-static libgpiod-dev libfdt-dev libncurses-dev libvterm-dev)
GUEST=$CACHE/guest/$RELEASE-base-$(cksum <<<"${GUEST_PACKAGES[*]}" | cut -d' ' -f1)
GUEST_PROGRAMS=$WORK/guest
# Each instruction takes one virtual nanosecond, so timings repeat and sleeps take no real time.
export COUNTED="-icount shift=0,sleep=off"

# link_sources DIR: kbuild writes beside the source, so give it a tree of links.
link_sources() {
	local file

	mkdir -p "$1"
	find "$1" -xtype l -delete
	while read -r file; do
		[ -e "$1/$file" ] || { mkdir -p "$1/${file%/*}" && ln -s "$TOP/$file" "$1/$file"; }
	done < <(cd "$TOP" && find ./Kbuild drivers kunit ! -name '*.mod.c' \
		\( -name '*.[ch]' -o -name Makefile -o -name Kbuild \))
}

# kbuild DIR MAKE-ARGUMENT...
kbuild() {
	local dir=$1
	shift
	flock "$dir" make -C "$KERNEL/build" "M=$dir" ARCH=arm64 "CROSS_COMPILE=$CROSS" \
		"-j$JOBS" CONFIG_DEBUG_INFO_BTF_MODULES= "$@"
}

# build_modules [MAKE-ARGUMENT...]: sets MODULES, where they are for KERNEL.
build_modules() {
	MODULES=${MODULES_DIR:-$WORK/$(basename "$KERNEL")}
	link_sources "$MODULES"
	step "building the modules for $(basename "$KERNEL")" \
		kbuild "$MODULES" LEDDISP_TESTS=1 "$@" modules
}

fill_guest() {
	unpack "$1" "$GUEST_ARCH" "${GUEST_PACKAGES[@]}"
	find "$1" -name busybox -type f -path '*bin/*' -exec cp {} "$1/busybox" \;
}

# with_guest_compiler COMMAND...: tools/Makefile then builds static programs for the guest.
with_guest_compiler() {
	local libraries=$GUEST/usr/lib/${CROSS%-}

	CC=${CROSS}gcc CPPFLAGS="-isystem $GUEST/usr/include" LDFLAGS="-static -L$libraries" "$@"
}

make_guest() { with_guest_compiler make -C "$TOP/tools" "-j$JOBS" "$@" guest; }

use_guest() {
	need_compiler qemu-system-arm device-tree-compiler cpio
	cached "$GUEST" "fetching busybox and the guest's libraries" fill_guest
}

build_guest() {
	[ -z "${guest_built:-}" ] || return 0
	guest_built=1
	use_guest
	step "building the guest's programs" make_guest "O=$GUEST_PROGRAMS"
}

# for_pc COMMAND...: the functions that it calls fetch and build for amd64, on an amd64 host.
for_pc() {
	local GUEST_ARCH=amd64 CROSS=x86_64-linux-gnu- GUEST_PACKAGES=(busybox-static)
	local GUEST=$CACHE/guest/$RELEASE-amd64 GUEST_PROGRAMS=$WORK/guest-amd64

	"$@"
}

# build_pc: sets KERNEL and MODULES. Call it through for_pc.
build_pc() {
	use_guest
	use_stock
	step "building the PC's programs" with_guest_compiler make -C "$TOP/tools" "-j$JOBS" \
		"O=$GUEST_PROGRAMS" "$GUEST_PROGRAMS"/{leddispctl,simview}
	build_modules
}

# make_root DIR [MODULE...]: a root file system with the modules of build_modules, and with those
# of the kernel that the tests use or that are named.
make_root() {
	local root=$1 module

	rm -rf "$root"
	mkdir -p "$root"/{bin,dev,modules,proc,sys,tmp}
	cp "$GUEST/busybox" "$root/bin"
	find "$GUEST_PROGRAMS" -maxdepth 1 -type f ! -name '*.dtbo' -exec cp -t "$root/bin" {} +
	cp "$TOP/tools/scripts/vm/init" "$root"
	find "$MODULES" "$KERNEL/build/drivers/auxdisplay" -name '*.ko' \
		-exec cp -t "$root/modules" {} + 2>/dev/null || true
	"${CROSS}strip" --strip-debug "$root"/modules/*.ko
	for module in configfs fixed ledtrig-timer gpio-shared-proxy spi-bitbang spi-gpio spi-bcm2835 \
		spidev "${@:2}"; do
		find "$KERNEL" -path '*/image/*' -name "$module.ko*" -exec cp -t "$root/modules" {} +
	done
	find "$root/modules" -name '*.xz' -exec xz -d {} +
}

# preprocess_dts FILE: sed joins a part's vendor and number.
preprocess_dts() {
	"${CROSS}cpp" -nostdinc -undef -x assembler-with-cpp -I "$TOP/tools/scripts/vm" \
		-I "$TOP/drivers/auxdisplay/leddisp" "$1" | sed 's/" "," "/,/g'
}

pack_root() { (cd "$1" && find . | cpio -o -H newc -R 0:0 --quiet) >"$1.cpio"; }

KERNEL_ARGUMENTS="loglevel=1 panic=-1 oops=panic cryptomgr.notests"

# pi_tree FILE: copies Debian's tree for the Pi 3, and adds the labels that the Pi's own has.
pi_tree() {
	cp "$(find "$KERNEL/image" -name bcm2837-rpi-3-b.dtb)" "$1"
	fdtput -p -t s "$1" /__symbols__ gpio /soc/gpio@7e200000
	fdtput -t s "$1" /__symbols__ spi1 /soc/spi@7e215080
	fdtput -t x "$1" /soc/spi@7e215080 phandle 7000
	# Remove the Bluetooth node, because QEMU's console is on the same UART.
	fdtput -r "$1" /soc/serial@7e201000/bluetooth
}

# boot_pi ROOT KERNEL-ARGUMENTS [QEMU-ARGUMENT...]: as boot does, on a Raspberry Pi 3 with ROOT.dtb.
boot_pi() {
	local qemu

	pack_root "$1"
	mkfifo "$1/console"
	timeout "$TIME_LIMIT" "${QEMU[@]}" -M raspi3b -accel tcg,thread=single -serial stdio \
		-kernel "$KERNEL/Image" -initrd "$1.cpio" -dtb "$1.dtb" "${@:3}" \
		-append "console=ttyAMA0 maxcpus=1 $KERNEL_ARGUMENTS $2" >"$1/console" 2>&1 &
	qemu=$!
	# This board cannot switch itself off, so watch its console for the end of the run.
	sed -uE '/^finished|System halted/q' "$1/console"
	kill $qemu 2>/dev/null || true
	wait $qemu || true
}

# boot_pc ROOT KERNEL-ARGUMENTS [QEMU-ARGUMENT...]: as boot does, on a PC with no device tree.
boot_pc() {
	pack_root "$1"
	timeout --foreground "$TIME_LIMIT" qemu-system-x86_64 "${HEADLESS[@]}" -accel tcg -vga none \
		-m 512 -serial stdio -kernel "$KERNEL/Image" -initrd "$1.cpio" "${@:3}" \
		-append "console=ttyS0 $KERNEL_ARGUMENTS $2"
}

# boot ROOT DTS CPUS KERNEL-ARGUMENTS [QEMU-ARGUMENT...]: run ROOT/main, with
# the nodes of DTS added to the board and the console on standard output.
boot() {
	local root=$1 dts=$2 cpus=$3 arguments=$4
	shift 4
	local board=(-smp "$cpus" -m "${MEMORY:-512}")

	"${QEMU[@]}" "${board[@]}" -M "virt,dumpdtb=$root.dtb" 2>/dev/null
	{ dtc -q -I dtb -O dts "$root.dtb"; preprocess_dts "$dts"; } >"$root.dts"
	dtc -q -@ -o "$root.dtb" "$root.dts" || return
	pack_root "$root"

	timeout --foreground "${TIME_LIMIT:-0}" "${QEMU[@]}" "${board[@]}" -M virt \
		-kernel "$KERNEL/Image" -initrd "$root.cpio" -dtb "$root.dtb" "$@" \
		-append "console=ttyAMA0 $KERNEL_ARGUMENTS $arguments"
}
