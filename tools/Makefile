# SPDX-License-Identifier: GPL-2.0
# User programs. O= is where they go; "guest" are those of the virtual machines.

O ?= build
CFLAGS ?= -O2 -g
VERSION := $(shell sed -n 's/^PACKAGE_VERSION=//p' ../dkms.conf)
CORE := ../drivers/auxdisplay/leddisp

# The core's pure functions build here against empty stand-ins for these.
STUBS := $(addprefix $(O)/stubs/,kunit/visibility.h $(addprefix linux/,bits.h ctype.h export.h \
	hex.h init.h kernel.h math64.h minmax.h string.h))
HEADERS := $(STUBS) $(wildcard */*.h $(CORE)/*.h) Makefile ../dkms.conf

BUILD = $(CC) -std=gnu11 -D_GNU_SOURCE -Wall -Wextra -Wno-unused-parameter -Wno-trigraphs \
	-Wno-missing-field-initializers -DVERSION='"$(VERSION)"' \
	$(CPPFLAGS) $(CFLAGS) -include include/kernel.h -I$(O)/stubs -I$(CORE) \
	$(LDFLAGS) -o $@ $(filter %.c,$^) $(LDLIBS)

PKG_CONFIG ?= pkg-config
GPIOD_VERSION ?= $(shell $(PKG_CONFIG) --modversion libgpiod 2>/dev/null)
GPIO = gpio/gpio-v$(if $(filter 1.%,$(GPIOD_VERSION)),1,2).c

.PHONY: all guest
all: $(O)/leddispctl $(O)/leddisp-wirecheck
guest: all $(O)/simview $(O)/scanner $(O)/meter $(patsubst tests/%.c,$(O)/%,$(wildcard tests/*.c))

$(STUBS):
	@mkdir -p $(@D) && touch $@

$(O)/simview: LDLIBS += -lm
$(O)/simview: $(wildcard sim/*.c) $(addprefix $(CORE)/,fold.c font.c utf8.c) $(HEADERS)
	$(BUILD)

$(O)/scanner: LDLIBS += -lgpiod
$(O)/scanner: bench/scanner.c $(GPIO) $(addprefix $(CORE)/,fold.c font.c) $(HEADERS)
	$(BUILD)

$(O)/meter: bench/meter.c $(HEADERS)
	$(BUILD)

TEXT_LAYER := $(addprefix $(CORE)/,fold.c font.c message.c number.c parser.c render.c screen.c \
	utf8.c)

$(O)/leddispctl: $(wildcard leddispctl/*.c) parts/parts.c $(TEXT_LAYER) $(HEADERS)
	$(BUILD)

$(O)/leddisp-wirecheck: LDLIBS += -lgpiod -lfdt
$(O)/leddisp-wirecheck: $(wildcard wirecheck/*.c) parts/parts.c $(GPIO) $(HEADERS)
	$(BUILD)

$(O)/apply-overlay: LDLIBS += -lfdt
$(O)/apply-overlay: vm/apply-overlay.c $(HEADERS)
	$(BUILD)

SANITIZE := -fsanitize=address,undefined -fno-sanitize-recover=all

$(O)/fuzz: override CFLAGS += $(SANITIZE) -fsanitize=fuzzer
$(O)/fuzz: fuzz/target.c $(TEXT_LAYER) $(HEADERS)
	$(BUILD)

$(O)/fuzz-seeded: override CFLAGS += $(SANITIZE)
$(O)/fuzz-seeded: fuzz/seeded.c fuzz/target.c $(TEXT_LAYER) $(HEADERS)
	$(BUILD)

$(O)/%: tests/%.c $(HEADERS)
	$(BUILD)
