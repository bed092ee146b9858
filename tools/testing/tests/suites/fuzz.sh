# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# A short, seeded run of the fuzz target under the sanitizers.
# kernel: none
# needs: compiler

. ./assert.sh

the_text_layer_survives_fuzzing() {
	make -s -C "$TOP/tools" "O=$WORK/host" "$WORK/host/fuzz-seeded"
	# Older sanitizers cannot cope with the address randomisation of newer kernels.
	output=$(setarch -R "$WORK/host/fuzz-seeded" "$SEED" 30000 2>&1) || fail "$output"
}
run the_text_layer_survives_fuzzing

the_pbm_reader_survives_fuzzing() {
	make -s -C "$TOP/tools" "O=$WORK/host" "$WORK/host/fuzz-pbm-seeded"
	output=$(setarch -R "$WORK/host/fuzz-pbm-seeded" "$SEED" 30000 2>&1) || fail "$output"
}
run the_pbm_reader_survives_fuzzing
