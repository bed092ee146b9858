#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The linters and the type checker. Any finding fails.

# shellcheck source=tools/testing/vm/vm.sh
. "$(dirname "$0")/vm/vm.sh"

use_dt_schema
need_only "${VM_PACKAGES[@]}" perl sparse shellcheck yamllint
use_stock
use_source
use_guest
cd "$TOP"
BINDINGS=Documentation/devicetree/bindings

sources() { find "$@" -name '*.[ch]' ! -name '*.mod.c' ! -path '*/build/*' | sort; }

# checkpatch IGNORED FILE...
checkpatch() {
	local ignored=$1
	shift
	# Without a repository in sight it does not expect the kernel to be one.
	printf '%s\n' "$@" | GIT_DIR=/nonexistent silent xargs -P "$JOBS" -n 8 "$SOURCE/scripts/checkpatch.pl" \
		--strict --quiet --terse --no-summary --show-types "--root=$WORK/style" \
		${ignored:+"--ignore=$ignored"} --file
}

check_style() {
	local kernel user status=0
	# What only makes sense with the kernel's own headers
	local kernel_only=PREFER_KERNEL_TYPES,NEW_TYPEDEFS,PREFER_DEFINED_ATTRIBUTE_MACRO,STRCPY
	kernel_only+=,BIT_MACRO,ARRAY_SIZE,MACRO_ARG_UNUSED,MACRO_ARG_REUSE,SSCANF_TO_KSTRTO
	kernel_only+=,INIT_ATTRIBUTE,EXPORT_SYMBOL

	# The kernel's tree with our bindings, in which it looks for each compatible
	rm -rf "$WORK/style"
	mkdir "$WORK/style"
	cp -r Documentation "$WORK/style"
	cp "$SOURCE/$BINDINGS/vendor-prefixes.yaml" "$WORK/style/$BINDINGS"
	add_vendors "$WORK/style/$BINDINGS/vendor-prefixes.yaml"
	find "$SOURCE" -mindepth 1 -maxdepth 1 ! -name Documentation -exec ln -st "$WORK/style" {} +

	mapfile -t kernel < <(sources drivers kunit)
	mapfile -t user < <(sources tools)
	checkpatch "" "${kernel[@]}" || status=1
	checkpatch $kernel_only "${user[@]}" && return $status
}

check_scripts() {
	grep -rlE '^(#!/bin/(ba)?sh|# shellcheck shell=)' .ci dkms.conf tools --exclude-dir=build |
		xargs shellcheck -f gcc
}

check_kernel_doc() {
	sources drivers | silent xargs "$SOURCE/scripts/kernel-doc" -none
}

check_schemas() {
	local schema example=$WORK/example

	yamllint --strict -c "$SOURCE/$BINDINGS/.yamllint" $BINDINGS
	silent dt-doc-validate -u $BINDINGS $BINDINGS
	dt-mk-schema -j $BINDINGS >"$WORK/schemas.json"
	for schema in "$BINDINGS"/*/*.yaml; do
		dt-extract-example "$schema" |
			"${CROSS}cpp" -nostdinc -undef -x assembler-with-cpp -I "$SOURCE/include" |
			dtc -q -o "$example.dtb"
		silent dt-validate -s "$WORK/schemas.json" "$example.dtb"
	done
}

check_types() {
	MODULES_DIR=$WORK/check
	rm -rf "$MODULES_DIR"
	# This sparse cannot follow a lock through guard(); lockdep does, in the tests.
	build_modules W=1 KCFLAGS=-Werror C=1 "CF=-Wsparse-error -Wno-context"
}

check_programs() { make_guest -B "O=$WORK/check-tools" "CFLAGS=-O2 -Werror"; }

failed=
(($#)) || set -- style scripts kernel_doc schemas types programs
for check; do
	# In the background, or testing the result would switch "set -e" off in it.
	step "checking the ${check/_/-}" "check_$check" &
	wait $! || failed+=" $check"
done
[ -z "$failed" ] || die "checks that failed:$failed"
say "all checks passed"
