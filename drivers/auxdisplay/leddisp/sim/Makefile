# SPDX-License-Identifier: GPL-2.0

obj-$(CONFIG_LEDDISP_SIM)	+= leddisp-sim.o
leddisp-sim-y			:= board.o controller.o debugfs.o wires.o
leddisp-sim-y			+= model-hcms2xxx.o
