# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The Raspberry Pi overlays' parameters, the examples, and leddispctl overlay.
# kernel: none
# needs: host_tools

. ./assert.sh
# shellcheck source=tools/testing/tests/extras.sh
. "$TOP/tools/testing/tests/extras.sh"
PATH=$WORK/host:$PATH

GPIO=77
echo "/dts-v1/; / { gpio: gpio { gpio-controller; #gpio-cells = <2>; phandle = <$GPIO>; }; };" |
	dtc -@ -o base.dtb

apply() {
	cp base.dtb tree.dtb
	apply-overlay tree.dtb "$WORK/host/leddisp-$family.dtbo" "$@"
}

# The display's properties, one a line, with its child's after over-range/
dump() {
	dtc -q -I dtb tree.dtb | awk '/leddisp-.*{/ { on = 1; next } /over-range {/ { prefix = "over-range/" }
		on && /=|;/ && !/phandle|}/ { sub(/^\t*/, ""); print prefix $0 } on && /^\t};/ { exit }' | sort
}

# changes PARAMETER LINE...: it makes these lines of the dump so, and no other differ.
changes() {
	local parameter=$1 line expected
	shift
	echo "${parameter%%=*}" >>checked
	expected=$defaults
	for line; do
		expected=$(grep -v "^${line%%[ ;]*}[ ;]" <<<"$expected")
		[[ $line == *' gone' ]] || expected+=$'\n'$line
	done
	apply "$parameter"
	is "$(dump)" "$(sort <<<"$expected")"
}

# gpios NAME FLAG PIN...: the line for such a list; a pin of - is a hole.
gpios() {
	local name=$1 flag=$2 pin cells=
	shift 2
	for pin; do
		if [ "$pin" = - ]; then
			cells+=' 0x00 0x00 0x00'
		else
			cells+=$(printf ' 0x%02x' $GPIO "$pin" "$flag")
		fi
	done
	echo "$name-gpios = <${cells# }>;"
}

# pins NAME FLAG 'DEFAULT...' PARAMETER...: each sets its own place in the list.
pins() {
	local name=$1 flag=$2 place=0 list parameter usual
	read -ra usual <<<"$3"
	shift 3
	for parameter; do
		list=("${usual[@]}")
		while ((${#list[@]} < place)); do list+=(-); done
		list[place++]=99
		changes "$parameter=99" "$(gpios "$name" "$flag" "${list[@]}")"
	done
}

numbers() {
	local pair
	for pair; do
		changes "${pair%:*}=2" "${pair#*:} = <0x02>;"
	done
}

# parts SERIES [PREFIX [LINE...]]: those rows of the family's table
parts() {
	local part table=$TOP/drivers/auxdisplay/leddisp/chips/$family-parts.h

	while read -r part; do
		changes "${part#*,}" "${2:-}compatible = \"$part\";" "${@:3}"
	done < <(grep -E "^[A-Z_]*PART\(" "$table" | grep -E "$1" | cut -d'"' -f2)
}

bus() {
	numbers width:display-width-chars
	pins data 0 "$(echo {16..23})" d{0..7}
	pins write 1 4 wr
	pins enable 1 5 en{1..8}
	changes noen 'enable-gpios gone'
	pins select 0 '' sel{0..5}
	pins read 1 '' rd
	pins direction 0 '' dir
	pins reset 1 '' rst
}

hcms2xxx() {
	numbers width:display-width-chars rate:refresh-rate-hz rotation:rotation \
		microvolt:column-microvolt ambient:max-ambient-celsius
	pins data 0 17 data
	pins clock 0 27 clock
	pins blank 1 22 blank
	changes noblank 'blank-gpios gone'
	pins column 1 '4 5 6 7 8' col{1..5}
	changes col-low=0 "$(gpios column 0 4 5 6 7 8)"
	parts .
}

hcms29xx() {
	numbers width:display-width-chars rotation:rotation microvolt:led-microvolt \
		ambient:max-ambient-celsius
	pins data 0 17 data
	pins clock 0 27 clock
	pins rs 0 22 rs
	pins enable 1 4 ce
	pins blank 0 '' blank
	pins reset 1 '' rst
	parts .
}

mpd254x() {
	bus
	pins address 0 '24 25 26' a{0..2}
	parts .
}

hdsp21xx() {
	bus
	pins address 0 '24 25 26 27 12' a{0..4}
	pins flash 1 '' fl
	parts .
}

digits() {
	local latches=(4 5 6 7 8 12 13 26) size pin=22 mark

	pins data 0 '16 17 18 19' in{1,2,4,8}
	pins dp 1 20 dp
	changes nodp 'dp-gpios gone'
	pins latch 1 4 latch{1..8}
	pins blank 0 '' blank{1..8}
	for size in {2..8}; do
		changes "digits$size" "$(gpios latch 1 "${latches[@]:0:size}")"
	done
	for mark in plus minus one dp; do
		pins "over-range/$mark" 0 $((pin++)) "over-$mark"
	done
	parts point_
	parts 'hexadecimal|til311' '' 'dp-gpios gone'
	parts OVER_RANGE over-range/ 'over-range/status = "okay";'
}

every_parameter_patches_its_own_cell() {
	family=$1
	: >checked
	apply
	defaults=$(dump)

	changes label=x 'label = "x";'
	changes 'text=Hi there' 'default-message = "Hi there";'
	[ "$family" = digits ] || changes charset=hd44780 'default-charset = "hd44780";'
	case $family in h*) changes scroll-mode=dot 'default-scroll-mode = "dot";' ;; esac
	changes retain 'retain-state-shutdown;'
	numbers rows:display-height-chars brightness:default-brightness delay:signal-delay-ns
	"$family"
	is "$(sort checked)" "$(fdtget -p "$WORK/host/leddisp-$family.dtbo" /__overrides__ | sort)"
}
for overlay in "$WORK"/host/leddisp-*.dtbo; do
	overlay=${overlay##*/leddisp-}
	run every_parameter_patches_its_own_cell "${overlay%.dtbo}"
done

# Only what is said of the displays' own nodes counts.
is_valid() { is "$(dt-validate -s "$WORK/host/schemas.json" "$@" 2>&1 | grep -B 2 -A 2 auxdisplay)" ''; }

SCHEMAS=$TOP/Documentation/devicetree/bindings/auxdisplay

# the_schema_has_the_parts_and_ranges_of_the_table FAMILY SCHEMA
the_schema_has_the_parts_and_ranges_of_the_table() {
	local parts name range

	parts=$(grep -E '^[A-Z_]*PART\(' "$TOP/drivers/auxdisplay/leddisp/chips/$1-parts.h" | cut -d'"' -f2)
	is "$(sed -n '/^properties:/,/^required:/s/^ *- \([a-z]*,.*\)/\1/p' "$SCHEMAS/$2.yaml" | sort)" \
		"$(sort <<<"$parts")"

	leddispctl overlay "$(head -n 1 <<<"$parts")" | grep -E 'volt|hz|celsius|-ns' >ranges
	while IFS='=' read -r name range; do
		is "$(sed -sn "/^$name:/,/^\$/p" "$SCHEMAS"/{"$2",leddisp-common}.yaml |
			awk '/minimum/ { least = $2 } /maximum/ { print least + 0 ".." $2; exit }')" "$range"
	done <ranges
}
for pair in digits:hp,5082-7356 hcms29xx:hp,hcms-2901 hcms2xxx:hp,hcms-2010 hdsp21xx:hp,hdsp-2112 \
	mpd254x:siemens,mpd2545; do
	run the_schema_has_the_parts_and_ranges_of_the_table "${pair%:*}" "${pair#*:}"
done

the_manuals_config_lines_fit_and_work() {
	local number=0 parameters line

	grep -hE '^ *dt(overlay|param)=' "$TOP"/{README.md,Documentation/*.rst} | sed 's/^ *//' >lines
	is "$(grep -E '.{99}' lines)" ''
	while read -r line; do
		IFS=, read -ra parameters <<<"${line#dtoverlay=leddisp-}"
		family=${parameters[0]}
		apply "${parameters[@]:1}"
		mv tree.dtb "config$((number++)).dtb"
	done < <(sed -z 's/\ndtparam=/,/g' lines)
	within $number 5 100
	is_valid config*.dtb
}
run the_manuals_config_lines_fit_and_work

generated_overlays_pass_the_schemas() {
	generate_overlays generated
	for overlay in generated/*.dtbo; do
		cp base.dtb "${overlay%o}"
		apply-overlay "${overlay%o}" "$overlay"
	done
	is_valid generated/*.dtb

	fdtput -d generated/word.dtb "/$(fdtget -l generated/word.dtb / | grep leddisp)" latch-gpios
	! (is_valid generated/word.dtb) >/dev/null || fail 'the schemas let a missing line pass'
}
run generated_overlays_pass_the_schemas

the_examples_pass_the_schemas() {
	for overlay in "$WORK"/host/examples/*.dtbo; do
		dtc -q -@ -o "example-${overlay##*/}.dtb" <<<'/dts-v1/; / { i2c1: i2c { };
			spi0: spi { spidev0: spidev { }; };
			gpio1: gpio { gpio-controller; #gpio-cells = <2>; }; };'
		apply-overlay "example-${overlay##*/}.dtb" "$overlay"
	done
	is_valid example-*.dtb
}
run the_examples_pass_the_schemas

leddispctl_overlay_refuses() {
	local status=0
	# shellcheck disable=SC2086 # several words
	leddispctl overlay $2 >output 2>complaint || status=$?
	has "$(cat complaint)" "$1"
	is "$status $(wc -c <output)" '2 0'
}
SERIAL='hcms-2912 data=1 clock=2 rs=3'
BUS='data=0,1,2,3,4,5,6,7 address=8,9,10 write=11'
while IFS='|' read -r complaint words; do
	run leddispctl_overlay_refuses "$complaint" "$words"
done <<END
pin 2 of gpio is used twice|$SERIAL enable=2
pin 2 of gpio is used twice|$SERIAL enable=gpio.2:high
pin 5 of gpio is used twice|5082-7356 data=1,2,3,4 latch=5,5
enable: expected 1 line|$SERIAL
enable: expected at most 1|$SERIAL enable=4,5
enable: expected a number|$SERIAL enable=four
data is given twice|$SERIAL enable=4 data=5
no such thing as column|$SERIAL column=4
width: expected a multiple of 8|$SERIAL enable=4 width=12
at most 256 cells|$SERIAL enable=4 width=64 rows=5
rotation: expected 0 or 180|$SERIAL enable=4 rotation=90
enable: expected one line for each of 2|mpd2545 $BUS width=8
select: too few|mpd2545 $BUS width=12 select=12
refresh-rate-hz|hcms-2010 data=0 clock=1 column=2,3,4,5,6 width=256 refresh-rate-hz=280
text: this display cannot|5082-7356 data=1,2,3,4 latch=5 text=12
over-minus: expected 1 line|5082-7356 data=1,2,3,4 latch=5 over-range=5082-7358 over-plus=6
goes with a numeric part|5082-7358 plus=1
charset: expected utf-8 or hd44780|$SERIAL enable=4 charset=ascii
no such thing as scroll-mode|5082-7356 data=1,2,3,4 latch=5 scroll-mode=dot
no such thing as charset|5082-7356 data=1,2,3,4 latch=5 charset=hd44780
no part|hcms-2999 data=1
END

destdir_and_prefix_are_honoured() {
	mkdir -p stage/opt
	make -s -C "$TOP" install "DESTDIR=$PWD/stage" PREFIX=/opt/led 2>/dev/null
	has "$(stage/opt/led/bin/leddispctl --version)" "leddispctl $(basename stage/usr/src/* | cut -d- -f2)"
	has "$(cat stage/opt/led/lib/systemd/system/*)" ExecStart=/opt/led/share/leddisp/examples/
	make -s -C "$TOP" uninstall "DESTDIR=$PWD/stage" PREFIX=/opt/led
	is "$(find stage -mindepth 1)" stage/opt
}
run destdir_and_prefix_are_honoured

bash_completes_commands_and_parts() {
	# shellcheck source=tools/package/completion.bash
	. "$TOP/tools/package/completion.bash"
	COMP_WORDS=(leddispctl -d 1 s) COMP_CWORD=3
	_leddispctl || true
	is "${COMPREPLY[*]}" 'show set'
	COMP_WORDS=(leddispctl overlay til) COMP_CWORD=2
	_leddispctl
	is "${COMPREPLY[*]}" til311
}
run bash_completes_commands_and_parts
