# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Every way of stopping leaves the pins dark.
# ends: unload panic
# full ends: suspend reboot kexec stuck

. ./guest.sh

DISPLAYS=$(cd "$SIMS" && echo sim-* | sed 's/sim-//g')

# The displays that keep their text at shutdown are blinking, so watch them for longer.
shows_1234() {
	case $name in
	*_kept) has "$(watch 600)" 1234 ;;
	*) has "$(text)" 1234 ;;
	esac
}

light_all() {
	for display in $DISPLAYS; do
		use "$display"
		case $display in
		*_kept)
			send '\033[5m1234\033[LB'
			put blink 1
			;;
		*) put message 1234 ;;
		esac
		shows_1234
	done
}

unloading_darkens() {
	light_all
	trap load_drivers EXIT
	unload_drivers
	for name in $DISPLAYS; do
		is_dark
	done
}

suspend_darkens_and_resume_restores() {
	light_all
	suspend_and_resume
	log=$(dmesg -c)
	for name in $DISPLAYS; do
		has "$log" "sim-$name: after suspend: light 0% breaches 0"
		sleep 0.1
		shows_1234
	done
}

# expect DISPLAY WHAT PATTERN: the runner looks for it on the console afterwards.
expect() { printf 'expect %s\tsim-%s: after %s\n' "$1 $2" "$1" "$3"; }

case $WAY in
unload)
	run unloading_darkens
	;;
suspend)
	run suspend_darkens_and_resume_restores
	;;
panic)
	set -e
	light_all
	for display in short thread mixed spi spi_gpio; do
		expect $display 'is dark' 'the end of the panic: light 0% breaches 0'
	done
	# Setting these displays' columns can block, so a panic shifts blank dots into them instead.
	for display in a_drain z_drain columns; do
		expect $display 'is dark with no call that can block' \
			'panic: light 0% .* first (none|shifting while lit)$'
	done
	expect spi_drain 'is left until the panic has done its work' 'panic: .* first none$'
	expect spi_drain 'is dark' 'the end of the panic: light 0%'
	;;
stuck)
	set -e
	light_all
	for display in spi latch_spi; do
		echo block >"$PLATFORM/devices/spi-$display/control"
	done
	expect short 'is dark beside an SPI controller that never returns' 'shutdown: light 0% breaches 0'
	expect spi 'is dark on it' 'shutdown: light 0% breaches 0'
	# On PREEMPT_RT a thread feeds the console, and the reset comes before the kernel's last line.
	if realtime; then ending='the machine stopped by itself'; else ending='reboot: Restarting system'; fi
	printf 'expect the reboot goes on\t%s\n' "$ending"
	;;
*)
	set -e
	light_all
	for display in $DISPLAYS; do
		case $display in
		*_kept) expect "$display" 'is steady' 'shutdown: light 100% breaches 0 text .1234' ;;
		*_stale) expect "$display" 'keeps no reading' 'shutdown: light 100% breaches 0 text .----' ;;
		*) expect "$display" 'is dark' 'shutdown: light 0% breaches 0' ;;
		esac
	done
	;;
esac

finish
sleep 0.1
dmesg -n 8
case $WAY in
reboot | stuck) reboot -f ;;
kexec) kexec-off ;;
panic) echo c >/proc/sysrq-trigger ;;
esac
