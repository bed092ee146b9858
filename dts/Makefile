# SPDX-License-Identifier: GPL-2.0

O ?= .
DTC ?= dtc
# The Raspberry Pi's way of naming a node after a pin needs no reg, and the label
# in __overrides__ is a parameter.
COMPILE = mkdir -p $(@D) && $(DTC) -@ -Wno-unit_address_vs_reg -Wno-label_is_string \
	-I dts -O dtb -o $@ $<

.PHONY: all
all: $(patsubst %-overlay.dts,$(O)/%.dtbo,$(wildcard *-overlay.dts)) \
	$(patsubst %.dts,$(O)/%.dtbo,$(wildcard examples/*.dts))

$(O)/%.dtbo: %-overlay.dts $(wildcard *.dtsi)
	$(COMPILE)

$(O)/%.dtbo: %.dts
	$(COMPILE)
