# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The words of leddispctl overlay: which it refuses and why, and what the others mean.
# kernel: none
# needs: host_tools

. ./assert.sh
PATH=$WORK/host:$PATH

leddispctl_overlay_refuses() {
	local status=0
	# shellcheck disable=SC2086 # several words
	leddispctl overlay $2 >output 2>complaint || status=$?
	has "$(cat complaint)" "$1"
	is "$status $(wc -c <output)" '2 0'
}
SERIAL='hcms-2912 data=1 clock=2 rs=3'
BUS='data=0,1,2,3,4,5,6,7 address=8,9,10 write=11'
NARROW='data=0,1,2,3,4,5,6 address=8,9 write=11'
while IFS='|' read -r complaint words; do
	run leddispctl_overlay_refuses "$complaint" "$words"
done <<END
pin 2 of gpio is used twice|$SERIAL enable=2
pin 2 of gpio is used twice|$SERIAL enable=gpio.2:high
pin 5 of gpio is used twice|5082-7356 data=1,2,3,4 latch=5,5
enable: missing; give 1 line|$SERIAL
enable: too many lines; give at most 1|$SERIAL enable=4,5
enable: "four" is not valid; give a number|$SERIAL enable=four
data is given twice|$SERIAL enable=4 data=5
column: this part takes no such word|$SERIAL column=4
width: 12 splits a package; give a multiple of 8|$SERIAL enable=4 width=12
at most 256 cells|$SERIAL enable=4 width=64 rows=5
rotation: the part cannot turn sideways; give 0 or 180|$SERIAL enable=4 rotation=90
enable: the lines do not match the size; give one for each of 2|mpd2545 $BUS enable=12 width=8
width: this part cannot be chained|sda5708 data=0 clock=1 load=2 width=16
spi: this part takes no such word|sda5708 spi load=2
select: too few|mpd2545 $BUS width=12 select=12
refresh-rate-hz|hcms-2010 data=0 clock=1 column=2,3,4,5,6 width=256 refresh-rate-hz=280
text: this display cannot|5082-7356 data=1,2,3,4 latch=5 text=12
over-minus: missing; give 1 line|5082-7356 data=1,2,3,4 latch=5 over-range=5082-7358 over-plus=6
goes with a numeric part|5082-7358 plus=1
charset: "ascii" is not valid; give utf-8 or hd44780|$SERIAL enable=4 charset=ascii
scroll-mode: this part takes no such word|5082-7356 data=1,2,3,4 latch=5 scroll-mode=dot
charset: this part takes no such word|5082-7356 data=1,2,3,4 latch=5 charset=hd44780
data: on SPI this is the MOSI; leave it out|hcms-2912 spi rs=3 data=1
enable: on SPI this is the chip select; leave it out|hcms-2912 spi=spi1 rs=3 enable=1
pin 10 of gpio belongs to SPI0|hcms-2912 spi rs=10
pin 9 of gpio is used twice|hcms-2010 spi column=9,12,13,16,17
pin 7 of gpio belongs to SPI0|hcms-2912 spi rs=7
pin 7 of gpio belongs to SPI0|hcms-2010 spi=spi0 column=4,5,6,7,8
spi-max-frequency: too low for this chain and rate; give at least 1792000|hcms-2010 spi column=4,5,6,7,8 width=256 speed=1000000
reg: this works only with spi|$SERIAL enable=4 reg=1
spi: this part takes no such word|mpd2545 $BUS spi=spi0
no part|hcms-2999 data=1
another word has set the enable lines|$SERIAL enable=4 ce=5
another word has set the enable lines|mpd2545 $BUS noen en1=12
signal-delay-ns: it is given twice|$SERIAL ce=4 delay=1 signal-delay-ns=2
column 1 is given the other level|hcms-2010 data=0 clock=1 column=2:high,3,4,5,6 col-low
a chip select is active low|hcms-2912 spi rs=3 ce=8:high
pin 7 of gpio belongs to SPI0|hcms-2912 spi rs=3 ce=7
give en2 too|mpd2545 $BUS en1=12 en3=13
write: the lines do not match the size; give one for each of 2|hpdl-1414 data=0,1,2,3,4,5,6 address=8,9 write=11 width=8
write: the decoder selects the packages; give one line|hpdl-1414 data=0,1,2,3,4,5,6 address=8,9 write=11,12 select=13
en1: this part takes no such word|hpdl-1414 data=0,1,2,3,4,5,6 address=8,9 write=11 en1=12
address: too few lines; give 3 lines|dl1814 data=0,1,2,3,4,5,6 address=8,9 write=11
cannot dim without cursor-select; give 0 or 1|hdlg-2416 data=0,1,2,3,4,5,6 address=8,9 write=11 brightness=4
cannot dim without pwm; give 0 or 1|dl3416 $NARROW brightness=4
9 is out of range; give 0 to 8|hdlg-2416 $NARROW cu=12 brightness=9
pwm: this part cannot be dimmed by a PWM|hpdl-2416 $NARROW pwm=12
pwm-period-ns: this part does not allow a period of 100001 ns|hdlg-2416 $NARROW pwm=12 pwm-period-ns=100001
pwm-period-ns: this works only with pwm|dl3416 $NARROW pwm-period-ns=1000
pwm=14: this is not a PWM|dl3416 $NARROW pwm=14
pwm: another word has set the blank lines|dl3416 $NARROW blank=14 pwm=12
pin 12 of gpio is used twice|dl3416 $NARROW clear=12 pwm=12
clear: this part takes no such word|hpdl-1414 $NARROW clear=12
address: too few lines; give 3 lines or more|hdsp-2112 $NARROW
flash: flashing needs the control word|hdsp-2112 $BUS flash=12
scroll-mode: this wiring cannot show pictures|hdsp-2112 $BUS scroll-mode=dot
write: the lines do not match the size; give one for each of 2|mpd2545 $BUS width=8
select-codes: there is no decoder|mpd2545 $BUS select-codes=1
select-codes: 2 does not fit|mpd2545 $BUS select=12 select-codes=1,2
select-codes: "" is not valid|mpd2545 $BUS select=12 select-codes=1,
select-codes: this part takes no such word|$SERIAL enable=4 select-codes=1
point: the lines do not match the digits|til311 data=1,2,3,4 latch=5,6 point=7
flip-horizontal: this part draws its own characters|mpd2545 $BUS flip-horizontal
END

# a_pwm_is_described WORDS WANTED...
a_pwm_is_described() {
	local source wanted

	# shellcheck disable=SC2086 # several words
	source=$(leddispctl overlay dl3416 $NARROW $1)
	dtc -q -@ -o pwm.dtbo <<<"$source"
	is "$(grep -c blank-gpios <<<"$source")" 0
	for wanted in "${@:2}"; do
		has "$source" "$wanted"
	done
}
run a_pwm_is_described pwm=13 'pwms = <&pwm 1 100000 0>;' 'brcm,pins = <13>;'
run a_pwm_is_described 'pwm=ehrpwm1.0:high pwm-period-ns=400000 brightness=255' \
	'pwms = <&ehrpwm1 0 400000 1>;' '&ehrpwm1 {'

# the_pis_auxiliary_spi_is_accepted_with_a_warning WORDS WARNINGS
the_pis_auxiliary_spi_is_accepted_with_a_warning() {
	# shellcheck disable=SC2086 # several words
	leddispctl overlay $1 >output 2>complaint
	has "$(cat output)" spi-max-frequency
	is "$(grep -c 'cannot drive this part' complaint)" "$2"
}
while IFS='|' read -r words warnings; do
	run the_pis_auxiliary_spi_is_accepted_with_a_warning "$words" "$warnings"
done <<END
hcms-2010 spi=spi1 spi-cpol=1 column=4,5,6,12,13|1
hcms-2010 spi=spi2 column=4,5,6,12,13|1
hcms-2010 spi spi-cpol=1 column=4,5,6,12,13|0
hcms-2912 spi=spi1 rs=22|0
END

a_part_is_found_as_people_write_it() { has "$(leddispctl overlay "$1")" "$2 takes"; }
for pair in HP5082-7340:hp,5082-7340 HDSP-2000LP:osram,hdsp2000lp 'Siemens MPD 2545:siemens,mpd2545' \
	HPDL1414:hp,hpdl-1414 hdsp2000:hp,hdsp-2000 avago,hcms-2912:hp,hcms-2912 TIL311:ti,til311; do
	run a_part_is_found_as_people_write_it "${pair%:*}" "${pair#*:}"
done

# shellcheck disable=SC2086 # several words
the_overlays_names_do_as_the_long_ones() {
	leddispctl overlay $SERIAL ce=4 rst=23 microvolt=5000000 delay=9 retain >short
	leddispctl overlay $SERIAL enable=4 reset=23 led-microvolt=5000000 signal-delay-ns=9 retain=1 >long
	is "$(cat short)" "$(cat long)"
}
run the_overlays_names_do_as_the_long_ones

a_comment_names_the_pin_that_has_the_lines_level() {
	# shellcheck disable=SC2086 # several words
	has "$(leddispctl overlay mpd2545 $BUS $1)" "$2"
}
run a_comment_names_the_pin_that_has_the_lines_level enable=15:high '/* enable 1 (pin 5) */'
run a_comment_names_the_pin_that_has_the_lines_level enable=15 '/* enable 1 (pin 6) */'
run a_comment_names_the_pin_that_has_the_lines_level 'enable=15 select=16' "/* the decoder's enable */"
