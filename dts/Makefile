# SPDX-License-Identifier: GPL-2.0

O ?= .
DTC ?= dtc
CORE := ../drivers/auxdisplay/leddisp
SHELL := bash
.SHELLFLAGS := -e -o pipefail -c
.DELETE_ON_ERROR:

# The preprocessor can neither take a string apart nor join two. So a part's row gives
#	"hp,hcms-2010" = <&display>, "compatible=" "hp,hcms-2010";
# and sed makes of that
#	hcms-2010 = <&display>, "compatible=hp,hcms-2010";
PREPROCESS = $(CC) -E -nostdinc -undef -x assembler-with-cpp -I $(CORE) $< | \
	sed -E 's/^"[a-z]+,([^"]+)" =/\1 =/; s/=" "/=/'

# The Raspberry Pi's way of naming a node after a pin needs no reg, and the label
# in __overrides__ is a parameter.
COMPILE = $(DTC) -@ -Wno-unit_address_vs_reg -Wno-label_is_string -I dts -O dtb -o $@

.PHONY: all
all: $(patsubst %-overlay.dts,$(O)/%.dtbo,$(wildcard *-overlay.dts)) \
	$(patsubst %.dts,$(O)/%.dtbo,$(wildcard examples/*.dts))

$(O)/%.dtbo: %-overlay.dts $(wildcard *.dtsi *.h $(CORE)/chips/*-parts.h) Makefile
	@mkdir -p $(@D)
	$(PREPROCESS) | $(COMPILE)

$(O)/%.dtbo: %.dts
	@mkdir -p $(@D)
	$(COMPILE) $<
