# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Build for a kernel from kernel.sh, and boot it under QEMU.

# shellcheck source=tools/vm/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/lib.sh"
# shellcheck source=tools/vm/kernel.sh
. "$TOP/tools/vm/kernel.sh"

QEMU=(qemu-system-aarch64 -cpu cortex-a53 -display none -monitor none -nic none -no-reboot)
GUEST=$CACHE/guest/$RELEASE-base
# One nanosecond an instruction, so that times repeat and sleeps cost nothing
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
	flock "$dir" make -s -C "$KERNEL/build" "M=$dir" ARCH=arm64 "CROSS_COMPILE=$CROSS" \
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
	unpack "$1" arm64 busybox-static libgpiod-dev libfdt-dev
	find "$1" -name busybox -type f -path '*bin/*' -exec cp {} "$1/busybox" \;
}

# make_guest MAKE-ARGUMENT...: build the guest's programs, statically.
make_guest() {
	local libraries=$GUEST/usr/lib/aarch64-linux-gnu

	make -s -C "$TOP/tools" "-j$JOBS" "CC=${CROSS}gcc" "CPPFLAGS=-isystem $GUEST/usr/include" \
		"LDFLAGS=-static -L$libraries" "$@" guest \
		"GPIOD_VERSION=$(sed -n 's/^Version: //p' "$libraries/pkgconfig/libgpiod.pc")"
}

use_guest() {
	need_compiler qemu-system-arm device-tree-compiler cpio
	cached "$GUEST" "fetching busybox and the guest's libraries" fill_guest
}

build_guest() {
	use_guest
	step "building the guest's programs" make_guest "O=$WORK/guest"
}

# make_root DIR: a root file system with the modules of build_modules.
make_root() {
	local root=$1 module

	rm -rf "$root"
	mkdir -p "$root"/{bin,dev,modules,proc,sys,tmp}
	cp "$GUEST/busybox" "$root/bin"
	find "$WORK/guest" -maxdepth 1 -type f -exec cp -t "$root/bin" {} +
	cp "$TOP/tools/vm/init" "$root"
	find "$MODULES" "$KERNEL/build/drivers/auxdisplay" -name '*.ko' \
		-exec cp -t "$root/modules" {} + 2>/dev/null || true
	"${CROSS}strip" --strip-debug "$root"/modules/*.ko
	for module in fixed ledtrig-timer; do
		find "$KERNEL" -path '*/image/*' -name "$module.ko*" -exec cp -t "$root/modules" {} +
	done
	find "$root/modules" -name '*.xz' -exec xz -d {} +
}

# preprocess_dts FILE
preprocess_dts() {
	"${CROSS}cpp" -nostdinc -undef -x assembler-with-cpp -I "$TOP/tools/vm" "$1"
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
	(cd "$root" && find . | cpio -o -H newc -R 0:0 --quiet) >"$root.cpio"

	timeout --foreground "${TIME_LIMIT:-0}" "${QEMU[@]}" "${board[@]}" -M virt \
		-kernel "$KERNEL/Image" -initrd "$root.cpio" -dtb "$root.dtb" "$@" \
		-append "console=ttyAMA0 loglevel=1 panic=-1 oops=panic cryptomgr.notests $arguments"
}
