# SPDX-License-Identifier: GPL-2.0

KDIR ?= /lib/modules/$(shell uname -r)/build

.PHONY: all modules demo test bench fuzz check clean help

all: modules

modules: ## the modules, for the running kernel or KDIR=
	@test -d $(KDIR)/ || { echo "leddisp: no kernel headers in $(KDIR):" \
		"install linux-headers-$$(uname -r), or set KDIR=" >&2; exit 1; }
	$(MAKE) -C $(KDIR) M=$(CURDIR) modules

demo: ## simulated displays and a shell, in a virtual machine
	@tools/demo/demo.sh

test: ## all tests, in virtual machines; or SUITE=name, ONLY=part_of_a_test_name
	@tools/tests/run.sh $(SUITE)

bench: ## the drivers beside a libgpiod scanner
	@tools/bench/bench.sh

fuzz: ## libFuzzer on the parser, folding and numbers, for DURATION=60 seconds
	@tools/fuzz/fuzz.sh $(DURATION)

check: ## checkpatch, shellcheck, sparse, kernel-doc and the binding schemas
	@tools/check.sh

clean: ## remove what was built here; the cache in ~/.cache/leddisp stays
	if test -d $(KDIR)/; then $(MAKE) -C $(KDIR) M=$(CURDIR) clean; fi
	rm -rf tools/build

help: ## this list
	@sed -n 's/^\([a-z-]*\):.* ## /\1\t/p' Makefile | expand -t 12
