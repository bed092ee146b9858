# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# leddispctl wiring --svg: each drawing is read back as a circuit, and held against the table.
# The suite "wiring" holds both against the compiled overlay.
# kernel: none
# needs: host_tools xmllint

. ./assert.sh
PATH=$WORK/host:$PATH
READERS=$TOP/tools/tests/drawing

# draw WORDS: leaves the files "table" and "drawing".
draw() {
	local words

	read -ra words <<<"$1"
	leddispctl wiring "${words[@]}" >table
	leddispctl wiring "${words[@]}" --svg >drawing
}

read_with() { awk -f "$READERS/read.awk" -f "$READERS/$1.awk" drawing; }
texts() { sed -n 's/^<text[^>]*>\(.*\)<.text>/\1/p' drawing | tr '\n' ' '; }

# lines_on CONTROLLER FIRST LAST
lines_on() { seq -s, -f "$1.%g" "$2" "$3"; }

# the_drawing_is_whole WORDS PACKAGES
the_drawing_is_whole() {
	local part

	draw "$1"
	xmllint --noout drawing
	read_with trace >traced || fail "$(grep ^wrong traced)"
	is "$(awk -f "$READERS/agree.awk" traced table)" "$2 packages"
	is "$(read_with overlap)" ''

	# The notes name these too.
	read_with parts >drawn
	while read -r part; do
		grep -qxF "$part" drawn || fail "the text asks for $part"
	done < <(sed -n '/^Take care/,$p' table | tr -s '\n ' ' ' | sed 's/The datasheet has[^.]*//' |
		grep -oE '74[A-Z]+[0-9]+|[0-9.]+ (kΩ|Ω|µF)')
}
run the_drawing_is_whole 'hdsp-2112 width=32 sel0=6 sel1=7' 4
while IFS='|' read -r words packages; do
	run_full the_drawing_is_whole "$words" "$packages"
done <<END
hcms-2010|1
hcms-2312 width=8 rows=2 microvolt=3400000|4
hcms-2010 spi width=12|3
hcms-2010 col-low=0 col1=12 col2=13 col3=16 col4=19 col5=20 noblank|1
hcms-2010 blank=22:high|1
hdsp-2000 width=32 blank=22:high|8
hdsp-2000 width=32 rows=8|64
hcms-2912 spi width=24 blank=23 rst=24|3
hcms-3906 width=32 rows=8 blank=23 microvolt=3300000|64
hcms-3906 enable=5:high|1
hcms-2922 width=16|4
mpd2545 noen|1
mpd2545 width=8 rd=6 dir=7 rst=8|2
mpd2545 rd=6 direction=7:low|1
mpd2545 rd=6|1
mpd2545 rd=6 dir=7 data=16:low,17,18,19,20,21,22,23|1
mpd2545 rd=6 data=16:low,17,18,19,20,21,22,23|1
mpd2545 enable=5:high,6,7:high|3
pd2435 width=32 select=6,7:low,8 enable=5:high|8
pd2435 width=32 rows=8 select=6,7,8,9,10,11|64
pd2435 width=12 noen select=6,7,8,9,10,11,12,13|3
hdsp-2112 width=32|4
hdsp-2532 width=16 noen sel0=5|2
hdsp-2112 width=32 rows=8 noen select=5,6,7,8,9|32
hdsp-2112 noen write=4:high|1
hdsp-2112 address=24,25,26 data=16,17,18,19,20,21,22|1
hdsp-2112 address=24,25,26,27 write=4,5,6|3
hdsp-2532 write=4,5:high|2
hdsp-2112 write=4,5 enable=6,7 rd=8 dir=9|2
mpd2545 write=4,5,6|3
mpd2545 select=6,7,8,9 select-codes=15,0,9,8|4
mpd2545 select=6,7 select-codes=2|1
hdsp-2112 noen select=5,6 select-codes=3,2,1|3
dl3416 select=6,7,8 select-codes=7,6 clear=9|2
hdlg-2416 width=8 pwm=12 clear=13|2
slr2016 pwm=pwm1.0|1
slr2016 pwm=13:high|1
til311 latch=4,5,6 point=7,8,9|3
til311 latch=4,5 point=7:low,8|2
til311 point=7:low|1
hpdl-1414 width=32|8
dlr1414 width=40 select=5,6,13,12|10
dl3416 width=8 en1=5 cu=7 cue=12 blank=8|2
dl2416 width=32 cue=26 select=5,6,7|8
dl1814 en1=5 blank=6|1
5082-7356 digits3 5082-7358|3
5082-7356 hdsp-0963 over-one=24:low|1
5082-7359 width=6 blank=20|6
5082-7359 latch=4,5,6 blank=7,8,9|3
til311 digits4 blank1=20|4
5082-7356 rows=8 latch=$(lines_on a_controller_with_a_long_label 0 255)|256
END

every_part_is_drawn_whole() {
	local part count=0

	for part in $(leddispctl overlay); do
		# An over-range part is no display by itself.
		leddispctl wiring "$part" &>table || part="5082-7356 $part"
		case $part in
		*hcms-292*) the_drawing_is_whole "$part" 2 ;;
		*) the_drawing_is_whole "$part" 1 ;;
		esac
		count=$((count + 1))
	done
	within $count 100 1000
}
run_full every_part_is_drawn_whole

# a_spoilt_drawing_is_noticed SED-SCRIPT COMPLAINT
a_spoilt_drawing_is_noticed() {
	draw 'mpd2545 width=8 select=6,7'
	sed -i "$1" drawing
	read_with trace >traced || true
	has "$(grep ^wrong traced; awk -f "$READERS/agree.awk" traced table; read_with overlap)" "$2"
}
while IFS='|' read -r script complaint; do
	run_full a_spoilt_drawing_is_noticed "$script" "$complaint"
done <<'END'
/class="ic"/,$ { s/>GPIO 6</>GPIO 9</ }|package 1, /CE0
/class="ic"/,$ { s/CE0 (1)/CE0 (2)/ }|two things drive /CE0 (2)
/class="ic"/,$ { s/>GND</>5 V</ }|pin 8 of U1, decoder is not low
s/>1 k&/>2 k\&/|package 1, D0
/>package 2</,$ { s/>GPIO 4</>GPIO 3</ }|package 2, /WR
s/"package" transform="translate([0-9]*/"package" transform="translate(0/|runs into
END

# it_has_just_these_components WORDS LIST
it_has_just_these_components() {
	draw "$1"
	is "$(read_with parts | LC_ALL=C sort | uniq -c | sed -E 's/^ *([0-9]+) /\1 of /; s/^1 of //' |
		paste -sd';')" "$2"
}
while IFS='|' read -r words list; do
	run_full it_has_just_these_components "$words" "$list"
done <<END
hpdl-1414 width=16|10 µF;4 x 100 nF
hcms-2912 width=16 blank=23|2 of 10 µF;2 of 2 x 100 nF;2.2 kΩ
mpd2545|8 of 1 kΩ;1 x 100 nF;1 µF;10 kΩ;10 µF
hdsp-2112 width=32 rst=9|10 µF;5 x 100 nF;74HCT541
dlr1414 width=40 select=5,6,13,12|10 µF;13 x 100 nF;3 of 74HCT138
dl2416 width=20 cue=26|10 µF;4.7 kΩ;6 x 100 nF;74HCT125
til311 latch=4,5 point=7,8|10 µF;2 x 100 nF;2 of 4.7 kΩ;2 of 680 Ω;2 of NPN
til311 latch=4,5 point=7:low,8:low|10 µF;3 x 100 nF;2 of 680 Ω;74HCT125
hdsp-2112 data=16,17,18,19,20,21,22 rst=9|7 of 1 kΩ;1 x 100 nF;10 µF
5082-7356 digits2|10 µF;2 x 100 nF
5082-7356 digits3 5082-7304|10 µF;100 Ω;2 of 150 Ω;4 of 4.7 kΩ;5 x 100 nF;2 of 560 Ω;74ACT541;4 of NPN
END

the_column_circuit_is_the_manuals() {
	draw 'hcms-2352 width=8 microvolt=3400000'
	is "$(read_with parts | grep -vE '^jumper|^10 µF|100 nF' | sort)" \
		"$(awk -F '  +' '/^[A-Z][0-9]  / && $3 ~ /^[0-9]+$/ { while ($3--) print $2 }' \
			"$TOP/Documentation/columns.rst" | sort)"
	has "$(read_with trace)" \
		$'GPIO 4, header pin 7\t68 Ω; 2N3904 and 22 kΩ to 3.3 V; 820 Ω to V_COL; AO3401A to V_COL'
}
run_full the_column_circuit_is_the_manuals

# a_circuit_that_does_not_fit_is_not_drawn WORDS ABSENT WANTED
a_circuit_that_does_not_fit_is_not_drawn() {
	draw "$1"
	is "$(read_with parts | grep -E "$2")" ''
	has "$(read_with parts)" "$3"
}
while IFS='|' read -r words absent wanted; do
	run_full a_circuit_that_does_not_fit_is_not_drawn "$words" "$absent" "$wanted"
done <<END
hcms-2352 width=12|AO3401A|switch for 1950 mA, on when low
hcms-2352 width=12|LD1085|regulator for 2.75 to 3.5 V, 1950 mA
hcms-2010 microvolt=3000000|LD1085|regulator for 2.75 to 3 V, 384 mA
hcms-2010 col-low=0|2N3904|on when high
END

# no_output_feeds_too_many WORDS PIN MOST: MOST is what it can drive, over one input's load.
no_output_feeds_too_many() {
	draw "$1"
	is "$(read_with trace | awk -F '\t' -v pin="$2" '$3 == pin && ++fed[$6] > most { most++ }
		END { print most }')" "$3"
}
while IFS='|' read -r words pin most; do
	run_full no_output_feeds_too_many "$words" "$pin" "$most"
done <<END
hdsp-2000 width=32 rows=2|V_B|$((4000 / 800))
dl2416 width=32 rows=4 cue=26 select=5,6,7,8,9|CUE|$((4000 / 180))
5082-7356 latch=$(lines_on io 0 31)|INPUT 1|$((24000 / 1600))
5082-7359 width=8 blank=20|BLANKING|$((4000 / 1000))
pd2435 width=32 select=6,7,8|CLK I/O|6
END

# the_transceiver_follows_its_line LINE LEVEL
the_transceiver_follows_its_line() {
	draw "mpd2545 rd=6 direction=$1"
	is "$(read_with trace | grep -c "74LVC245, to the host while GPIO 7 is $2")" 8
}
run_full the_transceiver_follows_its_line 7 high
run_full the_transceiver_follows_its_line 7:low low

# the_ground_can_carry_the_current WORDS RAILS FIGURES
the_ground_can_carry_the_current() {
	draw "$1"
	is "$(read_with supply)" "$2"
	has "$(texts)" "$3"
	[[ $2 != *joins* ]] || is "$(grep -E '(ground|5 V), header pin' table)" ''
}
own='thick from +; GND thick from -; joins pin 6'
run the_ground_can_carry_the_current 'hdsp-2112 width=32' "5 V $own" '5 V, 3200 mA'
while IFS='|' read -r words rails figures; do
	run_full the_ground_can_carry_the_current "$words" "$rails" "$figures"
done <<END
hdsp-2112|5 V pin 2; GND pin 6|header: peaks of 800 mA
hcms-2010|5 V pin 2; GND pin 6; 3.3 V pin 1|header: peaks of 394 mA
hcms-2352 width=16|5 V $own|5 V, 2640 mA
hcms-3916 width=24|5 V $own; 3.3 V pin 1|5 V, 2052 mA
hcms-3916 microvolt=3300000|V_LED $own; 3.3 V pin 1|3.3 V, 684 mA
END

# pin_1_has_its_mark WORDS SHAPE PACKAGES CAPTION
pin_1_has_its_mark() {
	draw "$1"
	is "$(grep -cE '<(path|text) class="(behind|mark|cut)"' drawing)" "$3"
	is "$(grep -c "<$2" drawing)" "$3"
	has "$(texts)" "$4"
}
while IFS='|' read -r words shape packages caption; do
	run_full pin_1_has_its_mark "$words" "$shape" "$packages" "$caption"
done <<END
hdsp-2000|path class="behind"|1|marked by a dot on the back
5082-7340 digits2|path class="behind"|2|marked by a dot on the back
hdsp2000lp width=12|path class="mark"|3|marked by a triangle
hdsp-2112 width=16|path class="cut"|2|marked by a cut corner
hdsp-2532|path class="cut"|1|marked by a cut corner
hcms-3916|path class="cut"|1|The first pin that is fitted is number 3
hdsp-2502|text class="mark"|1|real mark is not known
hcms-2010|text class="mark"|1|real mark is not known
hcms-2922|text class="number"|0|numbers and places are not known
END

any_label_gives_well_formed_svg() {
	local label

	# shellcheck disable=SC2059 # the label is the format
	printf -v label "a$1b"
	leddispctl wiring hcms-2912 "label=$label" --svg >drawing
	xmllint --noout drawing
	has "$(texts)" "a$2b"
}
run any_label_gives_well_formed_svg '\357\277\276\357\277\277' '&#65533;&#65533;'
run_full any_label_gives_well_formed_svg '\001\033\013' '   '
run_full any_label_gives_well_formed_svg '<&]]>' '&#60;&#38;]]&#62;'
run_full any_label_gives_well_formed_svg '\355\240\200' '&#237;&#160;&#8364;'
run_full any_label_gives_well_formed_svg '\364\220\200\200' '&#244;&#144;&#8364;&#8364;'
