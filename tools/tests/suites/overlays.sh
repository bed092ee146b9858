# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The Raspberry Pi overlays' parameters, and each kind of overlay against the schemas.
# kernel: none
# needs: host_tools
# full needs: schemas

. ./assert.sh
# shellcheck source=tools/tests/extras.sh
. "$TOP/tools/tests/extras.sh"
PATH=$WORK/host:$PATH

GPIO=77
dtc -q -@ -o plain.dtb <<<"/dts-v1/; / { aliases { }; soc { spi1: spi@7e204000 { }; };
	gpio: gpio { gpio-controller; #gpio-cells = <2>; phandle = <$GPIO>; }; };"
cp plain.dtb base.dtb
apply-overlay base.dtb "$WORK/host/pi-spi0.dtbo"

apply() {
	cp base.dtb tree.dtb
	apply-overlay tree.dtb "$WORK/host/leddisp-$family.dtbo" ${way:+"$way"} "$@"
}

# The display's properties, one a line, with its child's after over-range/
dump() {
	dtc -q -I dtb tree.dtb | awk '/leddisp-.*@.*{/ { on = 1; next } /over-range {/ { prefix = "over-range/" }
		on && /=|;/ && !/phandle|}/ { sub(/^\t*/, ""); print prefix $0 } on && /};/ { exit }' | sort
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

compatibles() { awk -F'"' '{ print $4 "," $2 }'; }

# parts SERIES [PREFIX [LINE...]]: those rows of the family's table
parts() {
	local part table=$TOP/drivers/auxdisplay/leddisp/chips/$family-parts.h

	while read -r part; do
		changes "${part#*,}" "${2:-}compatible = \"$part\";" "${@:3}"
	done < <(grep -E "^[A-Z_]*PART\(" "$table" | grep -E "$1" | compatibles)
}

bus() {
	numbers width:display-width-chars
	pins data 0 "$(echo {16..23})" d{0..7}
	pins write 1 4 wr wr{2..8}
	pins enable 1 5 en{1..8}
	changes noen 'enable-gpios gone'
	pins select 0 '' sel{0..5}
	pins read 1 '' rd
	pins direction 0 '' dir
	pins reset 1 '' rst
}

# The parameters for SPI have their own test.
serial() {
	printf '%s\n' spi speed "$@" >>checked
	changes flip-horizontal 'flip-horizontal;'
	if [ -z "${way:-}" ]; then
		pins data 0 17 data
		pins clock 0 27 clock
	else
		changes data=99
		changes clock=99
	fi
}

hcms2xxx() {
	serial cs
	numbers width:display-width-chars rate:refresh-rate-hz rotation:rotation \
		microvolt:column-microvolt ambient:max-ambient-celsius
	pins blank 1 22 blank
	changes noblank 'blank-gpios gone'
	pins column 1 '4 5 6 7 8' col{1..5}
	changes col-low=0 "$(gpios column 0 4 5 6 7 8)"
	parts .
}

hcms29xx() {
	numbers width:display-width-chars rotation:rotation microvolt:led-microvolt \
		ambient:max-ambient-celsius
	serial
	pins rs 0 22 rs
	if [ -z "${way:-}" ]; then pins enable 1 4 ce; else changes ce=99; fi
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

dl1414() {
	numbers width:display-width-chars
	pins data 0 "$(echo {16..22})" d{0..6}
	pins address 0 '24 25' a{0..2}
	pins write 1 4 wr wr{2..8}
	pins enable 1 '' en{1..8}
	pins select 0 '' sel{0..5}
	pins blank 1 '' blank
	pins clear 1 '' clr
	pins cursor-select 1 '' cu
	pins cursor-enable 0 '' cue
	parts '(1414|416|2016).$'
	parts 1814 '' "$(gpios address 0 24 25 26)"
}

digits() {
	local latches=(4 5 6 7 8 12 13 26) size pin=22 mark

	pins data 0 '16 17 18 19' in{1,2,4,8}
	pins dp 1 20 dp
	changes nodp 'dp-gpios gone'
	pins latch 1 4 latch{1..8}
	pins blank 0 '' blank{1..8}
	pins point 0 '' point{1..8}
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

# A family may keep its function in a file of its own.
for file in "$TOP"/tools/tests/overlays/*.sh; do
	# shellcheck source=/dev/null
	. "$file"
done

every_parameter_patches_its_own_cell() {
	family=$1 way=${2:-}
	: >checked
	apply
	defaults=$(dump)

	changes label=x 'label = "x";'
	changes 'text=Hi there' 'default-message = "Hi there";'
	[ "$family" = digits ] || changes charset=hd44780 'default-charset = "hd44780";'
	case $family in h* | sda*) changes scroll-mode=dot 'default-scroll-mode = "dot";' ;; esac
	changes retain 'retain-state-shutdown;'
	numbers rows:display-height-chars brightness:default-brightness delay:signal-delay-ns \
		timeout:default-timeout-ms
	"$family"
	is "$(sort checked)" "$(fdtget -p "$WORK/host/leddisp-$family.dtbo" /__overrides__ | sort)"
}
for overlay in "$WORK"/host/leddisp-*.dtbo; do
	overlay=${overlay##*/leddisp-}
	run every_parameter_patches_its_own_cell "${overlay%.dtbo}"
done

run every_parameter_patches_its_own_cell hcms2xxx spi
run every_parameter_patches_its_own_cell hcms29xx spi

every_parameter_of_1_0_0_does_what_it_did() {
	local old=$TOP/tools/tests/1.0.0/leddisp-$1.dtbo parameter wanted

	family=$1 way=
	for parameter in $(fdtget -p "$old" /__overrides__); do
		cp base.dtb tree.dtb
		apply-overlay tree.dtb "$old" "$parameter=9"
		wanted=$(fdtget -l tree.dtb / | grep leddisp; dump)
		apply "$parameter=9"
		is "$(fdtget -l tree.dtb / | grep leddisp; dump)" "$wanted"
	done
}
for overlay in "$TOP"/tools/tests/1.0.0/leddisp-*.dtbo; do
	sweep 5 every_parameter_of_1_0_0_does_what_it_did "$(basename "${overlay##*-}" .dtbo)"
done

SPI0=/soc/spi@7e204000

# The chip selects, the pins that the controller is given, and its enabled devices
describe_spi0() {
	local group node

	echo "cs $(fdtget tree.dtb $SPI0 cs-gpios | xargs -n 3 | cut -d' ' -f 2 | xargs)"
	for group in $(fdtget tree.dtb $SPI0 pinctrl-0); do
		for node in $(fdtget -l tree.dtb /gpio); do
			[ "$(fdtget tree.dtb "/gpio/$node" phandle)" != "$group" ] ||
				echo "pins $(fdtget tree.dtb "/gpio/$node" brcm,pins)"
		done
	done
	for node in $(fdtget -l tree.dtb $SPI0 | sort); do
		[ "$(fdtget -d okay tree.dtb "$SPI0/$node" status)" != okay ] ||
			echo "${node#*-*-} $(fdtget -d - tree.dtb "$SPI0/$node" spi-max-frequency)"
	done
	fdtget -l tree.dtb / | grep leddisp || true
}

# spi0_is_set_up FAMILY PARAMETERS WANTED
spi0_is_set_up() {
	family=$1
	# shellcheck disable=SC2086 # several words
	apply $2
	is "$(describe_spi0 | paste -sd,)" "$3"
}
run spi0_is_set_up hcms2xxx spi 'cs 9,pins 10 11,leddisp-hcms2xxx@0 4000000'
run spi0_is_set_up hcms2xxx 'cs=25 spi speed=5' 'cs 25,pins 10 11,leddisp-hcms2xxx@0 5'
run spi0_is_set_up hcms2xxx spi=0 'cs 8 7,pins 9 10 11,pins 8 7,spidev@0 -,spidev@1 -,leddisp-hcms2xxx@1b'
run spi0_is_set_up hcms29xx spi 'cs 8 7,pins 9 10 11,pins 8 7,leddisp-hcms29xx@0 4000000,spidev@1 -'
run spi0_is_set_up hcms29xx 'spi ce=4 speed=5' 'cs 4 7,pins 9 10 11,pins 8 7,leddisp-hcms29xx@0 5,spidev@1 -'

# a_generated_overlay_sets_spi0_up_alike FAMILY WORDS
a_generated_overlay_sets_spi0_up_alike() {
	family=$1
	apply spi
	wanted=$(describe_spi0)
	# shellcheck disable=SC2086 # several words
	leddispctl overlay $2 | dtc -q -@ -o mine.dtbo
	cp base.dtb tree.dtb
	apply-overlay tree.dtb mine.dtbo
	is "$(describe_spi0)" "$wanted"
	is_valid tree.dtb
}

a_tree_without_spi0_still_takes_the_overlay() {
	cp plain.dtb tree.dtb
	apply-overlay tree.dtb "$WORK/host/leddisp-$1.dtbo"
	has "$(dump)" clock-gpios
}
run a_tree_without_spi0_still_takes_the_overlay hcms2xxx
run a_tree_without_spi0_still_takes_the_overlay hcms29xx

# Only what is said of the displays' own nodes counts.
is_valid() {
	dt-validate -s "$WORK/host/schemas.json" "$@" >findings 2>&1 || fail "$(cat findings)"
	is "$(grep -B 2 -A 2 auxdisplay findings)" ''
}
run_full a_generated_overlay_sets_spi0_up_alike hcms2xxx 'hcms-2010 spi column=4,5,6,7,8'
run_full a_generated_overlay_sets_spi0_up_alike hcms29xx 'hcms-2912 spi rs=22'

SCHEMAS=$TOP/Documentation/devicetree/bindings/auxdisplay

# the_schema_has_the_parts_and_ranges_of_the_table FAMILY SCHEMA
the_schema_has_the_parts_and_ranges_of_the_table() {
	local parts name range

	parts=$(grep -E '^[A-Z_]*PART\(' "$TOP/drivers/auxdisplay/leddisp/chips/$1-parts.h" | compatibles)
	is "$(sed -n '/^properties:/,/^required:/s/^ *- \([a-z]*,.*\)/\1/p' "$SCHEMAS/$2.yaml" | sort)" \
		"$(sort <<<"$parts")"

	leddispctl overlay "$(head -n 1 <<<"$parts")" | grep -E 'volt|hz|celsius|-ns' >ranges
	while IFS='=' read -r name range; do
		is "$(sed -sn "/^$name:/,/^\$/p" "$SCHEMAS"/{"$2",leddisp-common}.yaml |
			awk '/minimum/ { least = $2 } /maximum/ { print least + 0 ".." $2; exit }')" "$range"
	done <ranges
}
# A family's schema is the one that lists the first part of its table.
for table in "$TOP"/drivers/auxdisplay/leddisp/chips/*-parts.h; do
	schema=$(grep -lE -- "- $(grep -m 1 '^PART(' "$table" | compatibles)\$" "$SCHEMAS"/*.yaml)
	run the_schema_has_the_parts_and_ranges_of_the_table "$(basename "$table" -parts.h)" \
		"$(basename "$schema" .yaml)"
done

the_manuals_config_lines_fit_and_work() {
	local number=0 parameters line

	grep -hE '^ *dt(overlay|param)=.' "$TOP"/{README.md,Documentation/*.rst} | sed 's/^ *//' >lines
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
run_full the_manuals_config_lines_fit_and_work

every_part_passes_its_schema() {
	local part

	family=$1
	for part in $(grep -E '^PART\(' "$TOP/drivers/auxdisplay/leddisp/chips/$1-parts.h" | compatibles); do
		apply "${part#*,}"
		mv tree.dtb "part-${part#*,}.dtb"
	done
	is_valid part-*.dtb
}
run_full every_part_passes_its_schema dl1414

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
run_full generated_overlays_pass_the_schemas

the_examples_pass_the_schemas() {
	for overlay in "$WORK"/host/examples/*.dtbo; do
		dtc -q -@ -o "example-${overlay##*/}.dtb" <<<'/dts-v1/; / { i2c1: i2c { };
			spi0: spi { spidev0: spidev { }; };
			gpio1: gpio { gpio-controller; #gpio-cells = <2>; }; };'
		apply-overlay "example-${overlay##*/}.dtb" "$overlay"
	done
	is_valid example-*.dtb
}
run_full the_examples_pass_the_schemas
