# SPDX-License-Identifier: GPL-2.0

# Yocto passes KERNEL_SRC.
KDIR ?= $(or $(KERNEL_SRC),/lib/modules/$(shell uname -r)/build)
DEPMOD ?= depmod

# kbuild would look for a relative path in the kernel's directory.
ifneq ($(filter-out /% ~%,$(firstword $(INSTALL_MOD_PATH))),)
override INSTALL_MOD_PATH := $(CURDIR)/$(INSTALL_MOD_PATH)
endif

# Every target is a command.
.PHONY: all $(shell sed -n 's/^\([a-z_-]*\):.*/\1/p' Makefile)
# "make -j modules modules_install" must keep that order. The builds themselves are parallel.
.NOTPARALLEL:

all: modules

modules: ## the modules, for the running kernel or KDIR=
	@test -d $(KDIR)/ || { echo "leddisp: no kernel headers in $(KDIR):" \
		"install linux-headers-$$(uname -r), or set KDIR=" >&2; exit 1; }
	@test -n "$(LLVM)" || command -v $(firstword $(filter-out cc,$(CC)) $(CROSS_COMPILE)gcc) \
		>/dev/null || { echo "leddisp: there is no compiler: install gcc" >&2; exit 1; }
	$(MAKE) -C $(KDIR) M=$(CURDIR) modules

# kbuild installs whatever was built last. So this builds first if there is no build, or if that
# build and LEDDISP_TESTS disagree about the test modules.
# kbuild runs depmod only if there is a System.map, which Debian's headers lack.
modules_install: ## install them without DKMS; INSTALL_MOD_PATH=, INSTALL_MOD_DIR=
	@test "$$(grep -sc '/leddisp-sim\.k\?o$$' modules.order)" = $(if $(LEDDISP_TESTS),1,0) || \
		$(MAKE) modules
	$(MAKE) -C $(KDIR) M=$(CURDIR) INSTALL_MOD_PATH=$(INSTALL_MOD_PATH) modules_install
	@PATH=$$PATH:/usr/sbin:/sbin; cd $(KDIR) && cd $(or $(O),$(KBUILD_OUTPUT),.) && \
	if ! test -r System.map && command -v $(DEPMOD) >/dev/null; then \
		echo "leddisp: running $(DEPMOD) without a System.map"; \
		$(DEPMOD) -a $(if $(INSTALL_MOD_PATH),-b $(INSTALL_MOD_PATH)) \
			"$$(cut -d '"' -s -f 2 include/generated/utsrelease.h)"; \
	fi

tools: ## leddispctl and leddisp-wirecheck, in tools/build
	$(MAKE) -C tools

dtbs: ## the overlays in dts/
	$(MAKE) -C dts

install: ## modules by DKMS, overlays, tools and udev rules; DESTDIR=, PREFIX=
	@tools/package/install.sh install

uninstall: ## take all that away again
	@tools/package/install.sh uninstall

deb: ## the same as a Debian package
	@tools/package/install.sh deb

# These reach the demo as they were typed. Make would otherwise expand each $ in them.
override PART := $(value PART)
override SHARE := $(value SHARE)
override RUN := $(value RUN)
export PART SHARE RUN

demo: ## simulated displays and a shell, in a virtual machine; PART=, SHARE=, RUN=
	@tools/scripts/demo/demo.sh

picture: ## draw Documentation/demo.svg from the simulator's pins
	@tools/scripts/demo/demo.sh picture >Documentation/demo.svg

drawings: ## draw Documentation/wiring/, each family's default wiring
	$(MAKE) -C tools build/leddispctl
	while read -r name words; do \
		tools/build/leddispctl wiring --svg $$words >Documentation/wiring/$$name.svg || exit; \
	done <Documentation/wiring/parts.txt

test: ## the quick tests, in virtual machines; SUITE=name, ON=rt or newest, JOBS=
	@tools/tests/run.sh $(SUITE)

test-full: ## all tests: also the whole sweeps, and a kernel with sanitizers
	@TIER=full tools/tests/run.sh $(SUITE)

test-rest: ## only what test-full adds to test
	@TIER=rest tools/tests/run.sh $(SUITE)

test-fresh: ## the README's two commands, as a user in new Debian 12 and 13 roots; needs root
	@tools/tests/install/fresh.sh $(RELEASES)

test-install: ## installing and removing, in a clean Debian root; needs root
	@tools/tests/install/test.sh

bench: ## the drivers beside a libgpiod scanner
	@tools/scripts/bench/bench.sh

fuzz: ## libFuzzer on the text layer and the image reader, each for DURATION=60 seconds
	@tools/tests/fuzz/fuzz.sh $(DURATION)

torture: ## the long runs of the torture and the soak; SEED= picks others
	@LONG=1 TIME_LIMIT=14400 tools/tests/run.sh torture soak

coverage: ## line coverage of the drivers
	@tools/tests/coverage.sh

compat: ## build for every supported kernel and libgpiod; needs root
	@tools/scripts/compat.sh

export: ## copy the drivers, bindings, docs and KUnit suites into KERNEL_TREE=
	@tools/scripts/export/export.sh $(KERNEL_TREE)

test-export: ## build and check them in the newest kernel's tree; needs root
	@tools/scripts/export/test.sh

check: ## the linters, sparse, the order of the folders, the schemas and the manual
	@tools/scripts/check.sh

clean: ## remove what was built here; the cache in ~/.cache/leddisp stays
	if test -d $(KDIR)/; then $(MAKE) -C $(KDIR) M=$(CURDIR) clean; fi
	rm -rf tools/build dts/*.dtbo dts/examples/*.dtbo leddisp_*.deb

help: ## this list
	@sed -n 's/^\([a-z_-]*\):.* ## /\1\t/p' Makefile | expand -t 17
