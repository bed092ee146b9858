# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# A short, seeded run of the fuzz targets, for the text layer and the image reader, under
# the sanitizers.
# kernel: none
# needs: host_tools

. ./assert.sh

# it_survives_fuzzing PROGRAM RUNS SEED
it_survives_fuzzing() {
	# Older sanitizers cannot cope with the address randomisation of newer kernels.
	output=$(setarch -R "$WORK/host/$1" "$3" "$2" 2>&1) || fail "$output"
}
for program in fuzz-seeded fuzz-image-seeded; do
	run it_survives_fuzzing $program 5000 $((SEED + 1000))
	run_full it_survives_fuzzing $program 30000 "$SEED"
done
