# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The kernels that the modules are built for and booted on. Each use_*
# function sets KERNEL, a cache directory that holds Image and build/.

KERNEL_SERIES=6.12

# fill_headers DIR ARCH PACKAGE: a tree to build modules against, in DIR/build.
fill_headers() {
	local dir=$1 arch=$2 headers=$3 common

	common=$(dependency "$arch" "$headers" -common)
	unpack "$dir" "$arch" "$headers" "$common"
	unpack "$dir" "$(dpkg --print-architecture)" \
		"$(dependency "$arch" "$headers" ^linux-kbuild)"
	sed -i "s| /usr/src/| $dir/usr/src/|" "$dir/usr/src/$headers/Makefile"
	ln -s "usr/src/$headers" "$dir/build"
}

# headers_package ARCH FLAVOUR: what the series' meta-package stands for today.
headers_package() {
	local meta=linux-headers-$2

	[ "$RELEASE" != bookworm ] || meta=linux-headers-$KERNEL_SERIES-$2
	# Debian 12 has this series only if its security source is enabled.
	private_apt "$1" apt-cache show "$meta" >/dev/null 2>&1 || meta=linux-headers-$2
	dependency "$1" "$meta" ^linux-headers
}

fill_stock() {
	local dir=$1 headers

	headers=$(headers_package arm64 "$2")
	fill_headers "$dir" arm64 "$headers"
	unpack "$dir/image" arm64 "${headers/headers/image}"
	mv "$dir"/image/boot/vmlinuz-* "$dir/Image"
}

# use_stock [FLAVOUR]: Debian's own kernel.
use_stock() {
	local flavour=${1:-arm64}

	need_compiler libelf-dev xz-utils
	KERNEL=$CACHE/kernel/$RELEASE-$flavour
	cached "$KERNEL" "fetching Debian's $flavour kernel" fill_stock "$flavour"
}

fill_source() {
	local dir=$1 package=linux-source-$KERNEL_SERIES

	private_apt arm64 apt-cache show $package >/dev/null 2>&1 ||
		package=$(dependency arm64 linux-source ^linux-source)
	unpack "$dir/package" arm64 "$package"
	xz -dc -T0 "$dir/package/usr/src/$package.tar.xz" | tar -x -C "$dir" --strip-components=1
	rm -r "$dir/package"
}

# use_source: sets SOURCE, the kernel's source tree.
use_source() {
	need xz-utils
	SOURCE=$CACHE/kernel/$RELEASE-source
	cached "$SOURCE" "fetching the kernel's source" fill_source
}

fill_debug() {
	local dir=$1 config=$2 refused
	local make=(make -C "$SOURCE" "O=$dir/build" ARCH=arm64 "CROSS_COMPILE=$CROSS" "-j$JOBS")

	"${make[@]}" "KCONFIG_ALLCONFIG=$config" allnoconfig
	refused=$(grep ^CONFIG "$config" | grep -vxFf "$dir/build/.config") || true
	[ -z "$refused" ] || die "the kernel refused $refused"
	"${make[@]}" Image modules
	cp "$dir/build/arch/arm64/boot/Image" "$dir/Image"
}

# use_debug: a small kernel with every checker on.
use_debug() {
	local config=$TOP/tools/vm/debug.config

	need_compiler gcc libc6-dev bc bison flex
	use_source
	KERNEL=$CACHE/kernel/$RELEASE-debug-$(grep ^CONFIG "$config" | cksum | cut -d' ' -f1)
	cached "$KERNEL" "building the debug kernel, once (about 7 minutes on two cores)" \
		fill_debug "$config"
}

# use_kernel NAME
use_kernel() {
	case $1 in
	stock) use_stock ;;
	rt) use_stock rt-arm64 ;;
	debug) use_debug ;;
	*) die "no kernel $1; there are: stock rt debug" ;;
	esac
}
