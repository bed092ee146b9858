#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# usage: fuzz.sh [SECONDS], for each target

# shellcheck source=tools/scripts/vm/lib.sh
. "$(dirname "$0")/../../scripts/vm/lib.sh"

need clang libclang-rt-dev
for target in "$WORK"/fuzz/{fuzz,fuzz-image}; do
	step "building ${target##*/}" make -C "$TOP/tools" "O=$WORK/fuzz" CC=clang LIBFUZZER=1 "$target"
	mkdir -p "$target-corpus"
	# Older sanitizers cannot cope with the address randomisation of newer kernels.
	setarch -R "$target" "-max_total_time=${1:-60}" -max_len=3000 \
		"-artifact_prefix=$WORK/fuzz/" "$target-corpus"
done
