# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# "make demo" as a user runs it: with a command, a folder, a pipe from the host, and a terminal.
# Its guest runs in real time, so each test waits for what it expects and times nothing.
# kernel: none
# needs: demo
# full needs: tmux

. ./assert.sh

PATIENCE_SECONDS=180

demo() { timeout $PATIENCE_SECONDS make -s -C "$TOP" demo "$@" 2>&1; }

# eventually TEXT COMMAND...: waits until the command prints the text.
eventually() {
	local until=$((SECONDS + PATIENCE_SECONDS))

	until grep -qF -- "$1" <<<"$("${@:2}")"; do
		((SECONDS < until)) || fail "never came: $1" "$("${@:2}")"
		sleep 0.2
	done
}

# readings DISPLAY PATTERN: those that match, since a busy host may catch an update half done
readings() {
	sed -n "s/^$1 .*) shows //p" log | tr -d '"' | sed 's/ *$//' | grep -xE "$2" | uniq | paste -sd '|'
}

# The script and its image are those of the manual's page.
a_script_from_the_host_runs_on_a_chosen_part() {
	mkdir 'a, b'
	sed -n '/^    #!\/bin\/bash$/,/^[^ ]/s/^    //p' "$TOP/Documentation/demo.rst" >'a, b/hello.sh'
	convert -size 10x7 xc:none -fill red -draw 'rectangle 1,2 3,3' 'a, b/logo.png'

	# shellcheck disable=SC2016 # the guest's shell expands it
	demo PART='hdsp-2112 width=16 label="my desk"' "SHARE=$PWD/a, b" \
		RUN='bash hello.sh; echo "$((6 * 7)) $(readlink /dev/leddisp/my*)" >result; exit 3' >log || true
	has "$(cat log)" 'leddisp0 my desk (hdsp-2112) shows'
	has "$(readings leddisp0 'Hello|a picture|Door open')" 'Hello|a picture|Door open|a picture'
	is "$(grep -A 7 'a picture' log | tail -n 7 | cut -c 1-5 | tr ' ' . | xargs)" \
		'..... ..... .###. .###. ..... ..... .....'
	is "$(cat 'a, b/result')" '42 /dev/leddisp0'
	has "$(tail -n 1 log)" 'Error 3'
}
run a_script_from_the_host_runs_on_a_chosen_part

a_wrong_request_is_refused_before_the_boot() {
	refused "$2" demo "$1" RUN=true
}
run a_wrong_request_is_refused_before_the_boot PART=hdsp-2199 'there is no part "hdsp-2199"'
run a_wrong_request_is_refused_before_the_boot 'PART=hdsp-2112 width=12' 'width: 12 splits a package'
run a_wrong_request_is_refused_before_the_boot 'PART=hcms-2912 data=4 clock=4' 'is used twice'
run a_wrong_request_is_refused_before_the_boot SHARE=/nonexistent 'is not a folder'

programs_on_the_host_write_to_the_pipes() {
	mkdir share
	demo "SHARE=$PWD/share" RUN='until [ -e finished ]; do sleep 0.2; done' >log &
	guest=$!
	trap 'touch share/finished; wait' EXIT
	eventually 'can write to' cat log
	read -ra pipes < <(sed -n 's/.*can write to: //p' log)
	is "${#pipes[@]}" 6

	echo Host >"${pipes[3]}"
	eventually 'leddisp3 hdsp (hdsp-2112) shows "Host    "' cat log

	# A layer ends when its writer closes the pipe.
	{ printf '\033[LOCover'; eventually Cover readings leddisp3 Cover >&2; } >"${pipes[3]}"
	eventually 'Host|Cover|Host' readings leddisp3 'Host|Cover'

	echo nonsense >"${pipes[2]}"
	eventually '/dev/leddisp2 refused a write from the host' cat log
	echo -1.234 >"${pipes[2]}"
	eventually 'meter (5082-7356) shows "-1.234"' cat log

	touch share/finished
	wait $guest
	[ ! -e "${pipes[0]}" ]
}
run_full programs_on_the_host_write_to_the_pipes

the_examples_and_python_are_there() {
	demo PART=hcms-2912 RUN='percent-bar.sh 50; sleep 1
		python3 -c "print(\"\f\", 2 ** 10, sep=\"\", end=\"\")" >/dev/leddisp/demo' >log
	is "$(readings leddisp0 '████|1024')" '████|1024'
}
run_full the_examples_and_python_are_there

a_part_has_a_tour_too() { has "$(demo PART='til311 width=2')" '# echo 7 > /dev/leddisp0'; }
run_full a_part_has_a_tour_too

terminal() { LC_ALL=C.UTF-8 tmux -S "$PWD/tmux" -f /dev/null "$@"; }
screen() { terminal capture-pane -p; }
keys() { terminal send-keys "$@" Enter; }

# start_on_terminal MAKE-ARGUMENT
start_on_terminal() {
	terminal new-session -d -x 80 -y 24 "make -s -C '$TOP' demo $1; echo status \$?; cat"
	trap 'terminal kill-server' EXIT
	eventually 'leddisp#' screen
	eventually 'leddisp0 ' screen
}

leave_terminal() {
	keys exit
	eventually 'status 0' screen
}

the_titles_stand_apart_and_clear_keeps_the_prompt() {
	start_on_terminal ''
	eventually leddisp5 screen
	is "$(screen | grep -oE '(^|  )leddisp[0-5] [a-z0-9]+ \([a-z0-9-]+\)' | wc -l)" 6

	# shellcheck disable=SC2016 # the guest's shell expands it
	keys 'clear; echo $((6 * 7))'
	eventually 42 screen
	sleep 2
	is "$(screen | sed -n 16,17p)" "$(printf '42\nleddisp#')"
	leave_terminal
}
run_full the_titles_stand_apart_and_clear_keeps_the_prompt

a_wide_display_is_drawn_in_smaller_dots() {
	start_on_terminal "PART='hcms-2912 width=16 rows=2'"
	keys 'printf "\f\n%15s█" > /dev/leddisp0'
	eventually '⠿⠿⠇' screen
	is "$(screen | sed -n 4,5p | sed 's/⠀/./g')" "$(printf '%45s⣿⣿⡇\n%45s⠿⠿⠇' '' '' | tr ' ' .)"
	leave_terminal
}
run_full a_wide_display_is_drawn_in_smaller_dots
