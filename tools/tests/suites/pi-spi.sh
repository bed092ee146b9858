# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Both serial families, from the shipped overlays, through the Raspberry Pi's own SPI driver.
# The full tier also runs them from the overlays that release 1.1.0 compiled.
# This half shows the text. registers/pi-spi.sh checks what reached the hardware.
# kernel: stock
# board: raspi3b
# qemu: 9
# registers: pi-spi
# needs: pi_spi_overlay
# ends: hcms2xxx hcms29xx
# full ends: hcms2xxx-1.1.0 hcms29xx-1.1.0

. ./guest.sh

insmod /modules/spi-bcm2835.ko
attach "$PLATFORM"/devices/*204000.spi

the_overlay_binds_on_spi0_and_takes_text() {
	attach "$SPI/devices/spi0.0"
	node=/dev/leddisp0 sys=/sys/class/leddisp/leddisp0
	echo 'F1g/Sxi7' >"$node"
	sleep 0.2
	is "$(get state)" on
}
run the_overlay_binds_on_spi0_and_takes_text
