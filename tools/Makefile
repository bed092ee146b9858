# SPDX-License-Identifier: GPL-2.0
# Builds the user programs into O=. The target "guest" adds those that the virtual machines run.

O ?= build
CFLAGS ?= -O2 -g
VERSION := $(shell sed -n 's/^PACKAGE_VERSION=//p' ../dkms.conf)
CORE := ../drivers/auxdisplay/leddisp

# The core's pure functions build here against empty files in place of these headers.
STUBS := $(addprefix $(O)/stubs/,kunit/visibility.h $(addprefix linux/,bitops.h bits.h bsearch.h \
	ctype.h export.h hex.h init.h kernel.h math64.h minmax.h module.h prandom.h sched.h slab.h \
	string.h))

COMPILE = $(CC) -std=gnu11 -D_GNU_SOURCE -Wall -Wextra -Wno-unused-parameter -Wno-trigraphs \
	-Wno-missing-field-initializers -DVERSION='"$(VERSION)"' -fPIC -fvisibility=hidden \
	$(CPPFLAGS) $(CFLAGS) $(OWN_CFLAGS) -include lib/kernel.h -I$(O)/stubs -I. -I$(CORE) \
	-I../dts -MMD -MP -c -o $@ $<
LINK = $(CC) $(CFLAGS) $(OWN_CFLAGS) $(LDFLAGS) -o $@ $(filter %.o,$^) $(LDLIBS)

# Each source is compiled once for all programs, and once more if one has sanitizers.
vpath text/%.c $(CORE)
vpath kunit/%.c ..
objects = $(patsubst %.c,$(O)/objects/%.o,$(1))
sanitized = $(patsubst %.c,$(O)/sanitized/%.o,$(1))

# Only libgpiod 1.x has this type.
GPIOD_VERSION ?= $(if $(shell $(CC) $(CPPFLAGS) -E -include gpiod.h - </dev/null 2>/dev/null | \
	grep -m 1 gpiod_line_bulk),1,2).x
GPIO := lib/gpio-v$(if $(filter 1.%,$(GPIOD_VERSION)),1,2).c

TEXT_LAYER := $(patsubst $(CORE)/%,%,$(wildcard $(CORE)/text/*.c))
# The readers of device trees need libfdt, so they are linked only into the wiring checker.
TREE := $(wildcard describe/*tree*.c)
DESCRIBE := $(filter-out $(TREE),$(wildcard parts/*.c describe/*.c)) lib/sysfs.c lib/text.c \
	lib/gpiochips.c $(TEXT_LAYER)
WIRECHECK := $(wildcard wirecheck/*.c wirecheck/*/*.c) $(TREE) $(GPIO)
TEST_HELPERS := $(patsubst tests/%.c,$(O)/%,$(wildcard tests/*.c))

.PHONY: all guest
all: $(O)/leddispctl $(O)/leddisp-wirecheck $(O)/leddisp.so
guest: all $(O)/simview $(O)/scanner $(O)/meter $(O)/relay $(TEST_HELPERS)

$(O)/leddispctl: $(call objects,$(wildcard leddispctl/*.c leddispctl/*/*.c) $(DESCRIBE))

$(O)/leddisp-wirecheck: LDLIBS += -lgpiod -lfdt
$(O)/leddisp-wirecheck: $(call objects,$(WIRECHECK) $(DESCRIBE))

# The LCDproc driver, which is shared even where the programs are static
$(O)/leddisp.so: override LDFLAGS := $(filter-out -static,$(LDFLAGS)) -shared
$(O)/leddisp.so: $(call objects,$(wildcard lcdproc/*.c) lib/sysfs.c $(TEXT_LAYER))

$(O)/simview $(O)/answer: LDLIBS += -lm
$(O)/simview: $(call objects,$(addprefix tests/sim/,live.c log.c picture.c reading.c simview.c \
	viewer.c) lib/sysfs.c lib/text.c $(TEXT_LAYER))
$(O)/answer: $(call objects,tests/sim/picture.c $(TEXT_LAYER))

$(O)/scanner: LDLIBS += -lgpiod
$(O)/scanner: $(call objects,scripts/bench/scanner.c $(GPIO) $(TEXT_LAYER))
$(O)/meter: $(call objects,scripts/bench/meter.c)

$(O)/relay: $(call objects,scripts/demo/relay.c)
$(O)/demo-board: $(call objects,scripts/demo/board.c leddispctl/overlay/source.c \
	leddispctl/properties.c $(DESCRIBE))

$(O)/apply-overlay: LDLIBS += -lfdt
$(O)/apply-overlay: $(call objects,scripts/vm/apply-overlay.c)

$(O)/standins: $(call objects,tests/fuzz/standins.c $(TEXT_LAYER))

$(O)/vterm-compare: LDLIBS += -lvterm
$(O)/curses-compare: LDLIBS += -lncurses -ltinfo
$(filter %-compare,$(TEST_HELPERS)): $(call objects,tests/sim/compare.c)
$(TEST_HELPERS): $(O)/%: $(O)/objects/tests/%.o

# "make fuzz" sets LIBFUZZER, in a directory of its own.
SANITIZE := -fsanitize=address,undefined -fno-sanitize-recover=all
SANITIZED := $(addprefix $(O)/,fuzz fuzz-image fuzz-seeded fuzz-image-seeded kunit)
$(O)/sanitized/%.o: OWN_CFLAGS = $(SANITIZE) $(if $(LIBFUZZER),-fsanitize=fuzzer-no-link) \
	-Itests/host-kunit -Wno-sign-compare
$(SANITIZED): OWN_CFLAGS = $(SANITIZE) $(if $(LIBFUZZER),-fsanitize=fuzzer)

$(O)/fuzz $(O)/fuzz-seeded: $(call sanitized,tests/fuzz/target.c $(TEXT_LAYER))
$(O)/fuzz-seeded: $(call sanitized,tests/fuzz/seeded.c)
$(O)/fuzz-image $(O)/fuzz-image-seeded: $(call sanitized,tests/fuzz/image.c $(TEXT_LAYER) \
	$(addprefix leddispctl/draw/,dots.c format.c netpbm.c))
$(O)/fuzz-image-seeded: $(call sanitized,tests/fuzz/image-seeded.c)
$(O)/kunit: $(call sanitized,$(patsubst ../%,%,$(filter-out %.mod.c,$(wildcard ../kunit/*.c))) \
	tests/host-kunit/runner.c $(TEXT_LAYER))

$(addprefix $(O)/,leddispctl leddisp-wirecheck leddisp.so simview scanner meter apply-overlay \
	standins relay demo-board) $(TEST_HELPERS) $(SANITIZED):
	$(LINK)

$(O)/objects/%.o: %.c Makefile ../dkms.conf | $(STUBS) $(O)/found/libc
	@mkdir -p $(@D)
	$(COMPILE)

$(O)/sanitized/%.o: %.c Makefile ../dkms.conf | $(STUBS) $(O)/found/libc
	@mkdir -p $(@D)
	$(COMPILE)

$(STUBS):
	@mkdir -p $(@D) && touch $@

# A missing package is named before the compiler can complain of its header.
# $(call require,WHAT,HEADER:PACKAGE...)
require = missing=; \
	for pair in $(2); do \
		$(CC) $(CPPFLAGS) -E -include $${pair%:*} - </dev/null >/dev/null 2>&1 || \
			missing="$$missing $${pair\#*:}"; \
	done; \
	if [ -n "$$missing" ]; then \
		echo "leddisp: cannot build $(1). Install these packages (Debian's names):$$missing" >&2; \
		exit 1; \
	fi; \
	mkdir -p $(@D) && touch $@

$(O)/found/libc:
	@$(call require,the tools with $(CC),stddef.h:gcc stdio.h:libc6-dev)

$(call objects,$(WIRECHECK) scripts/vm/apply-overlay.c): | $(O)/found/libraries
$(O)/found/libraries: | $(O)/found/libc
	@$(call require,leddisp-wirecheck,gpiod.h:libgpiod-dev libfdt.h:libfdt-dev)

-include $(shell find $(O)/objects $(O)/sanitized -name '*.d' 2>/dev/null)
