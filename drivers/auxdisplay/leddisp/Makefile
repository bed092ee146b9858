# SPDX-License-Identifier: GPL-2.0

obj-$(CONFIG_LEDDISP)		+= leddisp.o
leddisp-y			:= core.o node.o properties.o rest.o selftest.o sysfs.o update.o
leddisp-y			+= fold.o font.o message.o number.o parser.o render.o screen.o utf8.o
leddisp-y			+= lines.o pacer.o

obj-$(CONFIG_LEDDISP_BUS)	+= leddisp-bus.o
leddisp-bus-y			:= bus.o

obj-$(CONFIG_LEDDISP_DIGITS)	+= leddisp-digits.o
leddisp-digits-y		:= digits.o digits-dim.o digits-lines.o

obj-$(CONFIG_LEDDISP_MPD254X)	+= leddisp-mpd254x.o
leddisp-mpd254x-y		:= mpd254x.o

obj-$(CONFIG_LEDDISP_HCMS2XXX)	+= leddisp-hcms2xxx.o
leddisp-hcms2xxx-y		:= hcms2xxx.o hcms2xxx-scan.o hcms2xxx-shift.o
leddisp-hcms2xxx-y		+= hcms2xxx-switches.o

obj-$(CONFIG_LEDDISP_HCMS29XX)	+= leddisp-hcms29xx.o
leddisp-hcms29xx-y		:= hcms29xx.o

obj-$(CONFIG_LEDDISP_HDSP21XX)	+= leddisp-hdsp21xx.o
leddisp-hdsp21xx-y		:= hdsp21xx.o

obj-$(CONFIG_LEDDISP_CHARLCD)	+= leddisp-charlcd.o
leddisp-charlcd-y		:= bridge.o
CFLAGS_bridge.o			+= -I$(srctree)/drivers/auxdisplay

obj-$(CONFIG_LEDDISP_SIM)	+= sim/
