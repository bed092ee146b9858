# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What "make install" and the package put in place, as far as it can be tried without root.
# kernel: none
# needs: host_tools

. ./assert.sh
PATH=$WORK/host:$PATH

# activating_says_why_the_running_kernel_has_no_module MACHINE BITS WORDS
activating_says_why_the_running_kernel_has_no_module() {
	mkdir -p fakes
	printf '#!/bin/sh\ncase $%s in -m) echo %s ;; *) echo 6.12.0-test ;; esac\n' 1 "$1" >fakes/uname
	printf '#!/bin/sh\necho %s\n' "$2" >fakes/getconf
	printf '#!/bin/sh\n' | tee fakes/dkms fakes/cp >fakes/udevadm
	chmod +x fakes/*
	has "$(PATH=$PWD/fakes:$PATH sh "$TOP/tools/package/activate" add 2>&1)" \
		"the running kernel, 6.12.0-test, has no leddisp modules: $3"
}
run activating_says_why_the_running_kernel_has_no_module aarch64 32 \
	'a 32-bit system cannot build modules for its 64-bit kernel. Install 64-bit Raspberry Pi OS'
run activating_says_why_the_running_kernel_has_no_module aarch64 64 'its headers are missing'

the_changelog_is_of_this_version() {
	has "$(head -n 1 "$TOP/tools/package/changelog")" "($(leddispctl --version | cut -d' ' -f2))"
}
run the_changelog_is_of_this_version

destdir_and_prefix_are_honoured() {
	mkdir -p stage/opt
	make -s -C "$TOP" install "DESTDIR=$PWD/stage" PREFIX=/opt/led "LEDDISP_BUILD=$WORK/host" \
		2>/dev/null
	has "$(stage/opt/led/bin/leddispctl --version)" "leddispctl $(basename stage/usr/src/* | cut -d- -f2)"
	has "$(cat stage/opt/led/lib/systemd/system/*)" ExecStart=/opt/led/share/leddisp/examples/
	make -s -C "$TOP" uninstall "DESTDIR=$PWD/stage" PREFIX=/opt/led
	is "$(find stage -mindepth 1)" stage/opt
}
run destdir_and_prefix_are_honoured

bash_completes_commands_and_parts() {
	# shellcheck source=tools/package/completion.bash
	. "$TOP/tools/package/completion.bash"
	COMP_WORDS=(leddispctl -d 1 s) COMP_CWORD=3
	_leddispctl || true
	is "${COMPREPLY[*]}" 'show set'
	COMP_WORDS=(leddispctl overlay til) COMP_CWORD=2
	_leddispctl
	is "${COMPREPLY[*]}" til311
}
run bash_completes_commands_and_parts
