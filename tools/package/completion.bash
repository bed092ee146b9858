# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Bash completion for leddispctl and leddisp-wirecheck

_leddisp_offer() { mapfile -t COMPREPLY < <(compgen -W "$*" -- "${COMP_WORDS[COMP_CWORD]}"); }

_leddisp_parts() { leddispctl overlay | cut -d, -f2; }

_leddisp_displays() {
	leddispctl list 2>/dev/null | awk '/^\/dev\/leddisp/ { print substr($1, 13), $4 }'
}

_leddisp_saved() { compgen -G '/etc/leddisp/*.conf' | sed 's|.*/||; s/\.conf$//'; }

_leddispctl() {
	local words=() i previous=${COMP_WORDS[COMP_CWORD - 1]}
	local commands='list show clear alert pages draw get set add remove restore wiring overlay'

	for ((i = 1; i < COMP_CWORD; i++)); do
		case ${COMP_WORDS[i]} in
		-d | --display | --for | --max-age | --rate | --row) ((i++)) ;;
		-*) ;;
		*) words+=("${COMP_WORDS[i]}") ;;
		esac
	done

	if [[ $previous == -d || $previous == --display ]]; then
		_leddisp_offer "$(_leddisp_displays)"
		return
	fi
	case $previous in --for | --max-age | --rate | --row) return ;; esac

	case ${words[*]} in
	'') _leddisp_offer "$commands" help --display --help --version ;;
	help) _leddisp_offer "$commands" ;;
	show) _leddisp_offer --wait --latest --row ;;
	alert) _leddisp_offer --for --blink ;;
	pages)
		compopt -o dirnames
		[[ ${COMP_WORDS[COMP_CWORD]} != -* ]] || _leddisp_offer --for --max-age
		;;
	draw)
		compopt -o default
		[[ ${COMP_WORDS[COMP_CWORD]} != -* ]] || _leddisp_offer --invert --loop --rate
		;;
	list) _leddisp_offer --json ;;
	get) _leddisp_offer "$(leddispctl get 2>/dev/null | grep -o '^[a-z_]*=' | tr -d =)" ;;
	set)
		_leddisp_offer message scroll_{step_ms,mode,passes} timeout_ms charset brightness \
			blink highlight {lamp,self}_test
		;;
	'set scroll_mode') _leddisp_offer cell dot ;;
	'set charset') _leddisp_offer utf-8 hd44780 ;;
	'set highlight') _leddisp_offer blink cursor blink-cursor alternate ;;
	'set blink' | 'set lamp_test') _leddisp_offer 0 1 ;;
	add) _leddisp_offer --save "$(_leddisp_parts)" ;;
	remove) _leddisp_offer "$(_leddisp_displays) $(_leddisp_saved)" ;;
	restore) _leddisp_offer "$(_leddisp_saved)" ;;
	overlay | wiring) _leddisp_offer "$(_leddisp_parts)" ;;
	esac
}

_leddisp_wirecheck() {
	case ${COMP_WORDS[COMP_CWORD - 1]} in
	-f | --file) compopt -o default ;;
	check) _leddisp_offer --file --display --powered "$(_leddisp_parts)" ;;
	*) _leddisp_offer check list step --file --display --powered --help --version ;;
	esac
}

complete -F _leddispctl leddispctl
complete -F _leddisp_wirecheck leddisp-wirecheck
