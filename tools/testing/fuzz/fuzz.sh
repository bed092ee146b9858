#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# usage: fuzz.sh [SECONDS]

# shellcheck source=tools/testing/vm/lib.sh
. "$(dirname "$0")/../vm/lib.sh"

need clang libclang-rt-dev
step "building the fuzzer" make -C "$TOP/tools" "O=$WORK/fuzz" CC=clang "$WORK/fuzz/fuzz"
mkdir -p "$WORK/fuzz/corpus"
# Older sanitizers cannot cope with the address randomisation of newer kernels.
exec setarch -R "$WORK/fuzz/fuzz" "-max_total_time=${1:-60}" -max_len=3000 \
	"-artifact_prefix=$WORK/fuzz/" "$WORK/fuzz/corpus"
