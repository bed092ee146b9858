# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# leddispctl wiring: its tables and drawings, against the compiled overlays and the datasheets.
# kernel: none
# needs: host_tools

. ./assert.sh
PATH=$WORK/host:$PATH

dtc -q -@ -o base.dtb <<<'/dts-v1/; / { aliases { }; soc { spi@7e204000 { }; };
	gpio: gpio { #gpio-cells = <2>; }; pwm: pwm { #pwm-cells = <3>; }; };'
apply-overlay base.dtb "$WORK/host/pi-spi0.dtbo"

# The header pin of each GPIO from 0, as the Pi's documentation has them
HEADER=(27 28 3 5 7 29 31 26 24 21 19 23 32 33 8 10 36 11 12 35 38 40 15 16 18 22 37 13)

# The datasheets' pin for each line of each property. A lone pin is that of every line.
datasheet() {
	case $1 in
	hcms-2[03]* | hdsp-2[03]?? | hdsp200*) echo column=1,2,3,4,5 blank=8 clock=10 data=12 ;;
	hcms-?9[06]?) echo data=4 rs=5 clock=6 enable=7 blank=8 reset=12 ;;
	hcms-?9[17]?) echo data=14 rs=15 clock=17 enable=18 blank=19 reset=24 ;;
	mpd* | pd[234]*) echo read=1 reset=4 enable=6 address=9,8,7 write=11 data=19,18,17,16,15,14,13,12 ;;
	hdsp-253? | pdsp188?) echo reset=1 flash=2 address=3,4,5,6,10 write=13 enable=14 read=19 data=20,21,25,26,27,28,29,30 ;;
	hdsp-2* | hdsp211?) echo reset=1 flash=2 address=3,4,5,6,10 write=13 enable=17 read=18 data=19,20,23,24,25,26,27,28 ;;
	*1414) echo write=3 address=5,4 data=8,9,10,11,2,1,12 ;;
	*1814) echo data=1,2,3,4,5,6,7 address=9,10,11 write=12 blank=14 enable=26 ;;
	*2016) echo write=1 address=3,2 data=5,6,7,8,9,10,11 blank=12 clear=13 ;;
	*2416*) echo enable=1 clear=3 cursor-enable=4 cursor-select=5 write=6 address=8,7 data=11,12,13,14,17,16,15 blank=18 ;;
	*3416) echo enable=3 clear=5 address=7,8 write=9 cursor-select=10 cursor-enable=11 blank=14 data=16,17,18,19,20,21,22 ;;
	sda5708*) echo load=2 data=3 clock=4 reset=5 ;;
	til311) echo data=3,2,13,12 latch=5 blank=8 point=10 ;;
	5082-7304 | 5082-7358 | hdsp-0??3) echo plus=1 one=2+3 dp=4 minus=8 ;;
	5082* | hdsp-0*) echo data=8,1,2,3 dp=4 blank=4 latch=5 ;;
	esac
}

# Read config.txt's lines as the firmware does. A parameter goes to the last overlay if that
# is still open and has one of the name, and otherwise to the board.
# Sets $overlay, its $parameters and the $board_parameters.
read_config() {
	local line words word names=

	parameters=() board_parameters=()
	while read -r line; do
		IFS=, read -ra words <<<"${line#*=}"
		if [ "$line" = dtoverlay= ]; then
			names=
		elif [[ $line == dtoverlay=* ]]; then
			overlay=${words[0]}.dtbo words=("${words[@]:1}")
			[ -e "$overlay" ] || overlay=$WORK/host/$overlay
			names=$(fdtget -p "$overlay" /__overrides__ 2>/dev/null) || true
		fi
		for word in "${words[@]}"; do
			if [[ $'\n'$names$'\n' == *$'\n'"${word%%=*}"$'\n'* ]]; then
				parameters+=("$word")
			else
				board_parameters+=("$word")
			fi
		done
	done
}

# Apply what the advice in a file says to, and set $node to the display's.
follow() {
	grep -E '^ *dt(overlay|param)=' "$1" | sed 's/^ *//' >lines
	is "$(grep -E '.{99}' lines)" ''
	if grep -qx dtoverlay=my-display lines; then
		sh -c "$(sed -n '/^ *sudo dtc/q; /^ *leddispctl overlay/,$p' "$1")"
		dtc -q -@ -o my-display.dtbo my-display.dts
	fi
	read_config <lines
	cp base.dtb tree.dtb
	apply-overlay tree.dtb "$overlay" "${parameters[@]}"
	node=/$(fdtget -l tree.dtb / | grep leddisp) ||
		node=/soc/spi@7e204000/$(fdtget -l tree.dtb /soc/spi@7e204000 | grep leddisp)
}

# lines_of NODE: "PIN GPIO HEADER-PIN" for each of its GPIOs; a pin of 0 is on another IC.
lines_of() {
	local pinout property pins pin gpio index

	pinout=" $(datasheet "$(fdtget tree.dtb "$1" compatible | cut -d, -f2)") "
	if fdtget tree.dtb "$1" select-gpios &>/dev/null; then
		case $pinout in
		*' enable='*) pinout=${pinout/ enable=/ -} ;;
		*) pinout=${pinout/ write=/ -} ;;
		esac
	fi

	for property in $(fdtget -p tree.dtb "$1" | sed -n 's/-gpios$//p'); do
		pins=(0) index=0
		[[ ! $pinout =~ \ $property=([^ ]*) ]] || IFS=, read -ra pins <<<"${BASH_REMATCH[1]}"
		for gpio in $(fdtget tree.dtb "$1" "$property-gpios" | sed -E 's/\S+ (\S+) \S+/\1/g'); do
			pin=${pins[index++]:-${pins[0]}}
			for pin in ${pin/+/ }; do
				echo "$pin $gpio ${HEADER[gpio]}"
			done
		done
	done

	if gpio=$(fdtget tree.dtb /gpio/leddisp-pwm-pin brcm,pins 2>/dev/null); then
		echo "$(grep -oP ' blank=\K\S+' <<<"$pinout") $gpio ${HEADER[gpio]}"
	fi

	[[ $1 == */spi@* ]] || return 0
	for pin in data=10 clock=11 "enable=$(fdtget tree.dtb "${1%/*}" cs-gpios | cut -d' ' -f2)"; do
		gpio=${pin#*=}
		! pin=$(grep -oP " ${pin%=*}=\K\S+" <<<"$pinout") || echo "$pin $gpio ${HEADER[gpio]}"
	done
}

in_overlay() {
	lines_of "$node"
	[ "$(fdtget -d okay tree.dtb "$node/over-range" status)" != okay ] ||
		! fdtget tree.dtb "$node/over-range" compatible &>/dev/null || lines_of "$node/over-range"
}

in_table() {
	awk '/^ *[0-9]+  / { pin = $1 } /^$/ { pin = 0 }
		match($0, /GPIO [0-9]+, header pin [0-9]+/) {
			split(substr($0, RSTART, RLENGTH), words, /[ ,]+/)
			print pin, words[2], words[5]
		}' "$1"
}

traced() { awk -f "$TOP"/tools/tests/drawing/read.awk -f "$TOP"/tools/tests/drawing/trace.awk "$1"; }

# The overlay has each line once, the over-range part last, and nothing for a pin joined to /WR.
in_drawing() {
	traced "$1" | awk -F '\t' '$4 ~ /^GPIO/ {
			split($4, words, /[ ,]+/)
			line = ($1 ~ /^U/ ? 0 : $2) " " words[2] " " words[5]
			if ($3 == "/WR")
				strobes[words[2]] = 1
			if (!seen[line]++)
				lines[++count] = ($1 == "over-range") " " ($3 == "/WR") " " line
		}
		END {
			for (i = 1; i <= count; i++)
				if (split(lines[i], words, " ") && (words[2] || !(words[4] in strobes)))
					print lines[i]
		}' | sort -s -k 1,1 | cut -d' ' -f3-
}

# By the part's pin, and within one in the order of the packages
sorted() { "$@" | sort -s -n -k 1,1 | awk '$1 { print; next } { print | "sort" }'; }

the_table_and_the_drawing_have_the_overlays_pins() {
	# shellcheck disable=SC2086 # several words
	leddispctl wiring $1 >table
	# shellcheck disable=SC2086 # several words
	leddispctl wiring $1 --svg >drawing
	follow table
	is "${board_parameters[*]}" ''
	sorted in_overlay >wanted
	within "$(wc -l <wanted)" 4 28
	is "$(sorted in_table table)" "$(<wanted)"
	is "$(sorted in_drawing drawing)" "$(<wanted)"
	[ -z "${2:-}" ] || has "$(dtc -q -I dtb tree.dtb)" "$2"
}
while IFS='|' read -r words property; do
	run the_table_and_the_drawing_have_the_overlays_pins "$words" "$property"
done <<END
hcms-2312 width=8 rows=2 microvolt=3400000|column-microvolt = <0x33e140>
hcms-2010 col-low=0 col1=12 col2=13 col3=16 col4=19 col5=20 noblank|0x0c 0x00 0x
hcms-2010 spi cs=25 speed=2000000|spi-max-frequency = <0x1e8480>
hcms-2912 ce=5 rst=23 blank=6 width=24|display-width-chars = <0x18>
hcms-3906 spi enable=5
mpd2545 noen rd=6 dir=7 rst=8
mpd2547 width=16 rows=2 label=front text=Hello|default-message = "Hello"
pd2435 width=32 sel0=6 sel1=7 sel2=8
mpd2545 data=5,6,7,8,9,10,11,12 address=13,16,17 write=22 enable=23,24,25 reset=26 delay=100 retain
hdsp-2112 fl=6 rst=7 rd=8 text=a,b|default-message = "a,b"
hdsp-2532 width=16 noen sel0=5
hpdl-1414 width=32
dlr1414 width=32 sel0=5 sel1=6 sel2=13
hdlg-2416 width=8 en1=5 cu=7 cue=12 blank=8 brightness=3|default-brightness = <0x03>
dl3416 width=8 en1=5 cu=7 cue=12 blank=8
dl1814 en1=5 blank=6
slr2016 blank=5
5082-7356 digits3 5082-7358
5082-7357 width=8 nodp
5082-7359 latch=4,5,6 blank=7,8,9
til311 digits4 blank1=20
5082-7356 latch=2,3,4,5,6,7,8,9,10,11
END
while IFS='|' read -r words property; do
	run_full the_table_and_the_drawing_have_the_overlays_pins "$words" "$property"
done <<END
hdsp-2112 address=24,25,26 data=16,17,18,19,20,21,22
hdsp-2532 address=24,25,26,27 write=4,5,6
hdsp-2112 width=16 wr2=6 noen
mpd2545 write=4,5,6
mpd2545 select=6,7,8,9 select-codes=15,0,9,8|select-codes = <0x0f 0x00 0x09 0x08>
dl3416 clear=9
hdlg-2416 width=8 pwm=13 clear=12
slr2016 pwm=12 clear=6
til311 latch=4,5,6 point=7,8,9:low
END

# a_later_dtparam_reaches_the_board WORDS NODE
a_later_dtparam_reaches_the_board() {
	local form

	for form in '' --svg; do
		# shellcheck disable=SC2086 # several words
		leddispctl wiring $1 $form | sed 's/<[^>]*>//g' >advice
		echo dtparam=spi=on >>advice
		follow advice
		is "$node ${board_parameters[*]}" "$2 spi=on"
		is "$(tail -n 2 lines | head -n 1)" dtoverlay=
	done
}
run a_later_dtparam_reaches_the_board hcms-2912 /leddisp-hcms29xx@1b
run a_later_dtparam_reaches_the_board "hcms-2010 label=$(printf %080d 0)" /leddisp-hcms2xxx@1b
run a_later_dtparam_reaches_the_board 'hcms-2912 text=a,b' /leddisp-hcms29xx-gpio-17

# a_text_arrives_as_it_was_typed OVERLAY FORMAT
a_text_arrives_as_it_was_typed() {
	local text pair

	# shellcheck disable=SC2059 # the text is the format
	printf -v text "$2"
	for pair in text:default-message label:label; do
		leddispctl wiring hcms-2912 "${pair%:*}=$text" >advice
		follow advice
		is "${overlay##*/}" "$1.dtbo"
		is "$(fdtget -t s tree.dtb "$node" "${pair#*:}")" "$text"
	done
}
run a_text_arrives_as_it_was_typed leddisp-hcms29xx 'Up 12:30  a=b; 5!'
run a_text_arrives_as_it_was_typed my-display 'A\\B'
for text in 'A\\n' '"A"' "it's" 'No #1' ' A' 'A ' '' 'A\tB' 'A\177' '21°C' 'A,B' 'A\nB'; do
	sweep 3 a_text_arrives_as_it_was_typed my-display "$text"
done

every_example_closes_its_overlay() {
	sed 's/^ *//; s/\\-/-/g' "$TOP"/{README.md,Documentation/*.rst,tools/package/man/*} |
		sed -z 's/\ndtparam=/,/g' | grep -A 1 --no-group-separator '^dtoverlay=.' >examples
	within "$(wc -l <examples)" 20 200
	is "$(paste - - <examples | grep -v $'\tdtoverlay=$')" ''
}
run every_example_closes_its_overlay

every_part_has_its_datasheets_pins() {
	local part count=0

	for part in $(leddispctl overlay | grep -vE '7304|7358|-0..3|hcms-292'); do
		the_table_and_the_drawing_have_the_overlays_pins "$part"
		count=$((count + 1))
	done
	within $count 100 1000
}
run_full every_part_has_its_datasheets_pins

the_manuals_drawing_is_up_to_date_and_on_its_page() {
	local drawing=$TOP/Documentation/wiring/$1.svg

	leddispctl wiring --svg "$2" | cmp - "$drawing" || fail 'run "make drawings"'
	grep -q "image:: wiring/$1.svg" "$TOP/Documentation/$1.rst"

	# Its config.txt line needs no parameter at all.
	echo "dtoverlay=leddisp-$1" >advice
	follow advice
	is "$(sorted in_drawing "$drawing")" "$(sorted in_overlay)"
}
while read -r family part; do
	run the_manuals_drawing_is_up_to_date_and_on_its_page "$family" "$part"
done <"$TOP/Documentation/wiring/parts.txt"

# the_other_pins_go_where_the_datasheet_says WORDS 'PIN=WHERE...'
the_other_pins_go_where_the_datasheet_says() {
	# shellcheck disable=SC2086 # several words
	is "$(leddispctl wiring $1 | grep -E '^ *[0-9]+  ' | grep -v GPIO |
		sed -E 's/^ *([0-9]+)  .{16}/\1=/; s/=(5|3\.3) V.*/=\1/; s/=ground.*/=0/; s/=.* open/=open/' |
		xargs)" "$2"
}
while IFS='|' read -r words pins; do
	run the_other_pins_go_where_the_datasheet_says "$words" "$pins"
done <<END
hcms-2010 noblank|6=open 7=open 8=5 9=5 11=0
hcms-3906|1=open 2=open 3=5 8=0 9=0 10=3.3 11=3.3 12=3.3
hcms-2912|3=5 7=0 10=5 19=0 20=0 21=3.3 22=3.3 24=3.3 25=open 26=open
mpd2545 noen|1=5 2=open 3=5 4=5 5=5 6=0 10=0 20=5
mpd2545 enable=5:high|1=5 2=open 3=5 4=5 6=0 10=0 20=5
hdsp-2112 noen|1=5 2=5 7=open 8=open 9=open 11=5 12=open 14=5 15=0 16=0 17=its own /WR 18=5
hdsp-2112 address=24,25,26 data=16,17,18,19,20,21,22|1=5 2=5 6=5 7=open 8=open 9=open 10=5 11=5 12=open 14=5 15=0 16=0 18=5 28=0
hdsp-2532|1=5 2=5 11=5 12=open 15=5 16=0 17=open 18=0 19=5
hpdl-1414|6=5 7=0
sda5708 norst|1=5 5=5 6=0
dl1814|8=0 13=5 14=5 26=0
slr2016|4=5 12=5 13=5 14=0
hpdl-2416|1=0 2=0 3=5 4=0 5=5 9=5 10=0 18=5
dl3416|1=5 2=5 3=0 4=0 5=5 6=5 10=5 11=0 12=0 13=open 14=5 15=open
5082-7356 nodp 5082-7358|4=5 6=0 7=5 5=open 6=open 7=5
5082-7359|4=0 6=0 7=5
til311|1=5 4=open 7=0 8=0 10=open 14=5
END

# shellcheck disable=SC2086 # several words
it_says() { has "$(leddispctl wiring $1 2>&1 | tr '\n' ' ' | tr -s ' ')" "$2"; }
while IFS='|' read -r words advice; do
	run it_says "$words" "$advice"
done <<END
hcms-2312 width=8|3.5 V for the columns, from a regulator of their own: peaks of 902 mA
hcms-2312 width=8|DATA IN package 1: GPIO 17
hcms-3916 width=24|DATA IN package 3: GPIO 17
hcms-3916 width=24|5 V for V_LED: peaks of 2052 mA
hdsp-2112|5 V: peaks of up to 800 mA
hdsp-2112|Check the wiring with leddisp-wirecheck before you load the driver
mpd2545|I2S audio (GPIO 18, 19, 20, 21)
mpd2545 rd=6|through a level shifter
hdsp-2112 enable=5:high|header pin 29, through an inverter
hcms-2010 col-low=0|Danger: GPIO 4 can be high at boot
5082-7359 blank1=20|through a 74HCT buffer
hcms-2352 width=16|That circuit feeds only 2 of these packages
hcms-2312 microvolt=2750000|2.75 to 2.75 V for the columns
hdsp2000lp width=16|Buffer V_B with a 74HCT125 on 5 V, one output for every 52 characters
dl2416 width=20 cue=26|Buffer CUE with a 74HCT125 on 5 V
dl2416 cue=3|The Pi pulls GPIO 3 up too hard for CUE
hcms-2912 microvolt=3300000|an HCMS-29xx needs 4 V or more
hdsp-2112 width=16|V_DD 5 V of its own
slr2016 pwm=12|also serve 1-Wire (GPIO 4); SPI1
hdsp-2112 write=4,5|/CE its own /WR
mpd2545 write=4,5|CE1 5 V, header pin 2 6 /CE0 ground
mpd2545 select=6,7 select-codes=3,1|package 1: the decoder's output 3 package 2: the decoder's output 1
hcms-2922|Take the pins' numbers from the datasheet
hcms-2912 spi|core_freq_min
hcms-2010 spi|core_freq_min
hcms-2912 rst=17|pin 17 of gpio is used twice
hcms-2912 rst=40|no GPIO 40; give a BCM number from 0 to 27
mpd2545 width=64|give a decoder's inputs
END

# a_pull_resistor_holds_every_package WORDS PIN CHARS MICROAMPS MILLIVOLTS BOOT-MICROAMPS MOST
# A package has CHARS, and its datasheet gives the next two. Over MOST packages need a buffer.
a_pull_resistor_holds_every_package() {
	local packages row ohms

	for ((packages = 1; packages <= $7 + 1; packages++)); do
		# shellcheck disable=SC2086 # several words
		row=$(leddispctl wiring $1 width=$((packages * $3)) | grep -E "^ *[0-9]+  $2 ")
		((packages <= $7)) || break
		ohms=$(awk '{ sub(/.* with /, ""); print $1 * ($2 == "kΩ" ? 1000 : 1) }' <<<"$row")
		within $((ohms * (packages * $4 + $6))) 1 $(($5 * 1000))
		within "$ohms" 820 10000
	done
	has "$row" 'through a buffer'
}
run a_pull_resistor_holds_every_package 'dl3416 cue=26' CUE 4 180 600 0 4
run a_pull_resistor_holds_every_package 'dl3416 cue=4 wr=27' CUE 4 180 600 80 3
run a_pull_resistor_holds_every_package 'hcms-3916 blank=23' BLANK 8 100 900 80 10
run a_pull_resistor_holds_every_package hdsp2000lp V_B 4 300 800 0 3
run a_pull_resistor_holds_every_package hdsp-2000 V_B 4 800 800 0 1
run_full a_pull_resistor_holds_every_package hcms-2010 V_B 4 40 800 0 24

# an_over_range_part_has_its_resistors PART R1 R2 R3
an_over_range_part_has_its_resistors() {
	local wanted="1=$4,2=$3,3=$2,4=$2,8=$4"

	leddispctl wiring 5082-7356 "$1" >table
	is "$(sed -nE 's/^ *([0-9])  .* and ([0-9.]+ k?Ω)$/\1=\2/p' table | paste -sd,)" "$wanted"

	leddispctl wiring 5082-7356 "$1" --svg >drawing
	is "$(traced drawing | sed -nE 's/^over-range\t([0-9]).*NPN to GND; (.*Ω)\t.*/\1=\2/p' |
		paste -sd,)" "$wanted"

	has "$(grep -i "^$1" "$TOP/Documentation/digits.rst" | tr -s ' ')" " $2 $3 $4 "
	is "$(grep -c inferred table)" "$([ "$1" = 5082-7304 ] && echo 0 || echo 1)"
}
run an_over_range_part_has_its_resistors 5082-7304 '560 Ω' '100 Ω' '150 Ω'
run an_over_range_part_has_its_resistors 5082-7358 '560 Ω' '100 Ω' '150 Ω'
run an_over_range_part_has_its_resistors hdsp-0763 '1.3 kΩ' '200 Ω' '300 Ω'
run an_over_range_part_has_its_resistors hdsp-0863 '360 Ω' '36 Ω' '56 Ω'
run an_over_range_part_has_its_resistors hdsp-0963 '360 Ω' '47 Ω' '68 Ω'
run_full an_over_range_part_has_its_resistors hdsp-0983 '360 Ω' '47 Ω' '68 Ω'

# it_warns_of_columns_on_spi0 WORDS COLUMN
it_warns_of_columns_on_spi0() {
	# shellcheck disable=SC2086 # several words
	leddispctl wiring hcms-2010 $1 >table
	is "$(sed -n 's/.*if SPI0 is on, it can hold column \(.\) on.*/\1/p' table)" "$2"
}
run it_warns_of_columns_on_spi0 width=4 4
run it_warns_of_columns_on_spi0 'col4=12 col5=11' 5
run it_warns_of_columns_on_spi0 'col4=12 col5=13' ''
run it_warns_of_columns_on_spi0 spi ''

the_manuals_pins_leave_i2s_free() {
	local words part count=0

	while read -ra words; do
		for part in "${words[1]}" hdsp-2112 hpdl-1414; do
			leddispctl wiring "$part" "${words[@]:2}" >table
			! grep -E 'I2S|I2C|serial console|GPIO (18|19|20|21)\b' table || fail "$part"
			count=$((count + 1))
			[ "${words[1]}" = mpd2545 ] || break
		done
	done < <(sed -n '/I2S/,/^[0-9]/s/^    leddispctl //p' "$TOP/Documentation/quick-start.rst")
	is $count 4
}
run the_manuals_pins_leave_i2s_free

the_shortest_form_of_svg_still_draws() { has "$(leddispctl wiring --s hcms-2912)" '<svg'; }
run the_shortest_form_of_svg_still_draws
