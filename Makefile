# SPDX-License-Identifier: GPL-2.0

KDIR ?= /lib/modules/$(shell uname -r)/build

# Every target is a command.
.PHONY: all $(shell sed -n 's/^\([a-z-]*\):.*/\1/p' Makefile)

all: modules

modules: ## the modules, for the running kernel or KDIR=
	@test -d $(KDIR)/ || { echo "leddisp: no kernel headers in $(KDIR):" \
		"install linux-headers-$$(uname -r), or set KDIR=" >&2; exit 1; }
	$(MAKE) -C $(KDIR) M=$(CURDIR) modules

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

demo: ## simulated displays and a shell, in a virtual machine
	@tools/demo/demo.sh

test: ## all tests, in virtual machines; or SUITE=name, ONLY=part_of_a_test_name
	@tools/tests/run.sh $(SUITE)

test-install: ## installing and removing, in a clean Debian root; needs root
	@tools/package/test.sh

bench: ## the drivers beside a libgpiod scanner
	@tools/bench/bench.sh

fuzz: ## libFuzzer on the parser, folding and numbers, for DURATION=60 seconds
	@tools/fuzz/fuzz.sh $(DURATION)

check: ## checkpatch, shellcheck, sparse, kernel-doc and the binding schemas
	@tools/check.sh

clean: ## remove what was built here; the cache in ~/.cache/leddisp stays
	if test -d $(KDIR)/; then $(MAKE) -C $(KDIR) M=$(CURDIR) clean; fi
	rm -rf tools/build dts/*.dtbo dts/examples/*.dtbo leddisp_*.deb

help: ## this list
	@sed -n 's/^\([a-z-]*\):.* ## /\1\t/p' Makefile | expand -t 14
