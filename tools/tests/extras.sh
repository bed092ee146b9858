# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What a suite can ask for with "needs". fetch_NAME runs once beforehand;
# add_NAME ROOT puts it in the guest.

fetch_lcdproc() {
	fetch_picked lcdproc 'lcdproc coreutils' usr/{sbin/LCDd,bin/lcdproc,bin/stdbuf} \
		usr/libexec/coreutils/libstdbuf.so "$GUEST_LIBRARIES"/lcdproc/{rawserial,text}.so
}

# Debian's LCDd, and its client, with our driver and the manual's configuration
add_lcdproc() {
	add_picked lcdproc "$1"
	cp "$WORK/guest/leddisp.so" "$1/$GUEST_LIBRARIES/lcdproc"
	mkdir -p "$1/etc"
	sed -n '/^    \[server\]/,/^[^ ]/s/^    //p' "$TOP/Documentation/lcdproc.rst" \
		>"$1/etc/LCDd.conf"
	echo 'nobody:x:65534:65534::/:/bin/false' >"$1/etc/passwd"
	echo '127.0.0.1 localhost' >"$1/etc/hosts"
}

# Debian 12 has watch and the terminal descriptions outside /usr.
fetch_terminal() {
	fetch_picked terminal 'ncurses-base ncurses-bin procps' {,usr/}bin/{clear,tput,watch} \
		{lib,usr/share}/terminfo
}

# Adds Debian's clear, tput, watch and terminal descriptions, and this project's description.
# The programs go in /debian, since BusyBox has its own clear and watch.
add_terminal() {
	add_picked terminal "$1"
	mkdir -p "$1"/{debian,usr/share/terminfo}
	find "$1" -path '*/bin/*' \( -name clear -o -name tput -o -name watch \) -exec mv -t "$1/debian" {} +
	tic -o "$1/usr/share/terminfo" "$TOP/tools/package/leddisp.terminfo"
}

fetch_ngspice() { need ngspice; }

fetch_xmllint() { need libxml2-utils; }

fetch_samples() { :; }

# Adds samples of what real programs print. Each directory is a series of writes.
add_samples() {
	local samples=$1/samples terminal encoding

	mkdir -p "$samples"/{date,grep}
	LC_ALL=C date -u -d @1000000000 >"$samples/date/1"
	echo 'disk OK, fan OK' | grep --color=always OK >"$samples/grep/1"
	for terminal in linux screen-256color tmux-256color vt100 xterm-256color; do
		mkdir "$samples/$terminal"
		tput -T $terminal bold >"$samples/$terminal/1"
		echo OK >"$samples/$terminal/2"
		tput -T $terminal sgr0 >"$samples/$terminal/3"
	done

	local text='Café 21°C ±2 “über” 5€'
	mkdir "$samples"/{utf8,notepad,ansi,decomposed,unterminated}
	printf '%s\n' "$text" >"$samples/utf8/1"
	printf '\xef\xbb\xbf%s\r\n' "$text" >"$samples/notepad/1"
	printf '%s\r\n' "$text" | iconv -f UTF-8 -t CP1252 >"$samples/ansi/1"
	printf 'Cafe\xcc\x81 21°C ±2 “u\xcc\x88ber” 5€\n' >"$samples/decomposed/1"
	printf '%s' "$text" | iconv -f UTF-8 -t CP1252 >"$samples/unterminated/1"
	for encoding in UTF-16LE UTF-16BE UTF-32LE UTF-32BE; do
		printf '\xef\xbb\xbf%s\r\n' "$text" | iconv -f UTF-8 -t $encoding >"$samples/$encoding"
	done
}

# Debian does not build charlcd. The debug kernel has it, but is ten times slower.
fill_reference() {
	cp "$SOURCE"/drivers/auxdisplay/{charlcd.[ch],hd44780.c,hd44780_common.[ch]} "$1"
	echo 'obj-m := charlcd.o hd44780.o hd44780_common.o' >"$1/Kbuild"
	kbuild "$1" modules
}

fetch_reference() {
	use_source
	use_stock
	cached "$KERNEL/reference" "building the kernel's charlcd" fill_reference
}

add_reference() { cp "$KERNEL"/reference/*.ko "$1/modules"; }

# The tools, the overlays and the programs of the suites that run here, in $WORK/host
fetch_host_tools() {
	[ -z "${host_tools_built:-}" ] || return 0
	host_tools_built=1
	step "building the host's tools" make -C "$TOP/tools" "O=$WORK/host" "-j$JOBS" all \
		"$WORK/host/"{apply-overlay,demo-board,relay,standins,kunit,fuzz-seeded,fuzz-image-seeded}
	make -s -C "$TOP/dts" "O=$WORK/host" "-j$JOBS"
	dtc -q -@ -o "$WORK/host/pi-spi0.dtbo" "$TOP/tools/scripts/vm/pi-spi0.dts"
}

fetch_schemas() {
	use_source
	mkdir -p "$WORK/host"
	make_schemas "$WORK/host/schemas"
}

# generate_overlays DIR: what leddispctl makes of each line of generated.txt
generate_overlays() {
	local words

	mkdir -p "$1"
	while read -ra words; do
		"$WORK/host/leddispctl" overlay "${words[@]:1}" "label=${words[0]}" \
			2> >(grep -v 'cannot drive this part' >&2) | dtc -q -@ -o "$1/${words[0]}.dtbo"
	done < <(grep '^[a-z]' "$TOP/tools/tests/generated.txt")
}

fetch_pi_overlays() { fetch_host_tools; }

# A Pi's tree with every overlay as it comes, one of them twice, and the generated ones
add_pi_overlays() {
	local overlay apply=("$WORK/host/apply-overlay" "$1.dtb")

	pi_tree "$1.dtb"
	if [ "$WAY" = spi_on ]; then
		# This guest has only an HCMS-2xxx on its default pins, and dtparam=spi=on.
		"${apply[@]}" "$WORK/host/pi-spi0.dtbo"
		"${apply[@]}" "$WORK/host/leddisp-hcms2xxx.dtbo"
		fdtput -t s "$1.dtb" spi0 status okay
		return
	fi

	for overlay in "$WORK"/host/leddisp-*.dtbo; do
		"${apply[@]}" "$overlay"
	done
	"${apply[@]}" "$WORK/host/leddisp-hcms29xx.dtbo" hcms-3906 data=9 clock=10 rs=11 ce=13 \
		label=second text=Boot
	"${apply[@]}" "$WORK/host/pi-spi0.dtbo"
	"${apply[@]}" "$WORK/host/leddisp-hcms2xxx.dtbo" spi

	generate_overlays "$1/generated"
	for overlay in "$1"/generated/*; do
		"${apply[@]}" "$overlay"
	done
}

fetch_pi_spi_overlay() { fetch_host_tools; }

# A Pi's tree with SPI0, and on it a family's overlay. $WAY is FAMILY for today's overlay, or
# FAMILY-RELEASE for the one that an earlier release compiled.
add_pi_spi_overlay() {
	local overlays=$WORK/host

	[[ $WAY != *-* ]] || overlays=$TOP/tools/tests/${WAY#*-}
	pi_tree "$1.dtb"
	"$WORK/host/apply-overlay" "$1.dtb" "$WORK/host/pi-spi0.dtbo"
	"$WORK/host/apply-overlay" "$1.dtb" "$overlays/leddisp-${WAY%-*}.dtbo" spi width=8
}

fetch_stored_overlays() { fetch_host_tools; }

# A Pi's tree with the overlays of the release $WAY, and the config.txt lines of its manual
add_stored_overlays() {
	local name parameters

	pi_tree "$1.dtb"
	while read -r name parameters; do
		# The 1414 family came with 1.1.0.
		[ "$WAY $name" != '1.0.0 leddisp-dl1414' ] || continue
		# shellcheck disable=SC2086 # several words
		"$WORK/host/apply-overlay" "$1.dtb" "$TOP/tools/tests/$WAY/$name.dtbo" $parameters
	done <<-END
		leddisp-hcms2xxx hcms-2312 width=8 microvolt=3300000 ambient=50
		leddisp-hcms29xx hcms-2912 width=24 rst=23 microvolt=5000000
		leddisp-mpd254x mpd2547 width=8 en2=6 rst=7
		leddisp-hdsp21xx hdsp-2502 fl=6 rst=7
		leddisp-digits 5082-7356 digits3 5082-7358
		leddisp-dl1414 hpdl-1414 width=32 sel0=5 sel1=6 sel2=13
		generated
	END
}

fetch_overlay_files() { fetch_host_tools; }

# Overlays for the wiring checker to read, on simulated boards' controllers
add_overlay_files() {
	"$WORK/host/leddispctl" overlay hcms-2912 controller=serial data=0 clock=1 enable=2 rs=3 |
		dtc -q -@ -o "$1/my.dtbo"
	"$WORK/host/leddispctl" overlay 5082-7356 data=PA0,PA1,PA2,PA3 dp=PA4 latch=PB0,PB1,PB2 |
		dtc -q -@ -o "$1/allwinner.dtbo"
}

fetch_public_boards() { fetch_host_tools; }

# The commands of the manual's public boards, and the nodes of those that are overlays.
# The simulated board that has a display's label is its controller and its PWM.
add_public_boards() {
	local command label words

	sed -z 's/ \\\n */ /g' "$TOP/Documentation/boards.rst" |
		sed -nE 's/^    (sudo )?leddispctl //p' >"$1/commands"
	while read -r command; do
		label=$(grep -oP ' label=\K\w+' <<<"$command")
		read -ra words <<<"${command/pwm0/$label} controller=$label"
		"$WORK/host/leddispctl" "${words[@]}" | grep -vE '^/(dts-v1|plugin)/;' >>"$1/more.dts"
	done < <(grep ^overlay "$1/commands")
}

fetch_demo_boards() { fetch_host_tools; }

# The nodes that the demo makes for each line of demo-parts.txt, renamed so that they fit in one guest
add_demo_boards() {
	local name words

	grep '^[a-z]' "$TOP/tools/tests/demo-parts.txt" >"$1/demo-parts"
	while read -r name _ words; do
		xargs "$WORK/host/demo-board" <<<"$words" | sed -E "/^\/(dts-v1|plugin)\/;/d
			s/leddisp-\w+-board-[0-9]+ \{/$name {/; s/-leddisp0 /-$name /
			s/(&|\t)(board|spi|supply)(:|>| [0-9{])/\1\2_$name\3/g"
	done <"$1/demo-parts" >>"$1/more.dts"
}

fetch_demo() {
	fetch_host_tools
	use_stock
	build_guest
	build_modules
	fetch_imagemagick
	fetch_python
	fetch_bash
}

fetch_tmux() { need tmux; }

fetch_examples() { :; }
add_examples() { cp -r "$TOP/tools/package/examples" "$1"; }

# fill_programs DIR PACKAGE...: Debian's packages, and the libraries that they need
fill_programs() {
	local libraries

	mapfile -t libraries < <(private_apt arm64 apt-cache depends --recurse --important "${@:2}" |
		grep -E '^(lib[^ ]*|zlib1g)$' | grep -vE 'perl|pam-|apt|db5|gnutls|stdc|sema')
	unpack "$1" arm64 "${@:2}" "${libraries[@]}"
	rm -rf "${1:?}/usr/share"
}

# What "make install" puts in place
fetch_installed() {
	local root=$WORK/installed

	cached "$CACHE/guest/$RELEASE-udev" "fetching udev" fill_programs udev kmod
	build_guest
	rm -rf "$root"
	step "installing for a guest" with_guest_compiler make -C "$TOP" install "DESTDIR=$root" \
		"LEDDISP_BUILD=$WORK/guest"
}

# The files of the project that kbuild read for the modules that are installed
# shellcheck disable=SC2153 # build_modules sets it
sources_of_modules() {
	find "$MODULES/drivers" -name sim -prune -o -name '.*.o.cmd' ! -name '*.mod.o.cmd' \
		-exec grep -hA 9999 '^source_' {} + | grep -oE '[^ ]+\.[ch]\b' | sort -u |
		(cd "$MODULES" && xargs realpath -ms --relative-base=.) | grep '^drivers/' | sort -u
}

add_installed() {
	local modules

	modules=$1/lib/modules/$(basename "$KERNEL"/image/boot/config-* | sed 's/^config-//')
	# As on Debian, /lib is /usr/lib.
	mkdir -p "$1"/{etc,run,usr/lib,usr/bin,usr/sbin}
	ln -s usr/lib "$1/lib"
	tar -C "$CACHE/guest/$RELEASE-udev" -c . | tar -C "$1" -x --keep-directory-symlink
	cp -r "$WORK/installed/usr/local" "$1/usr"
	ln -s /bin/busybox "$1/usr/bin/find"

	mkdir -p "$modules/updates"
	find "$1/modules" -name 'leddisp*' ! -name 'leddisp-sim*' -exec mv -t "$modules/updates" {} +
	cp -r "$WORK/installed/usr/src" "$1/usr"
	{ sources_of_modules; printf '%s\n' Kbuild drivers/auxdisplay/leddisp/Makefile; } |
		(cd "$TOP" && xargs md5sum) >"$1/sources.md5"
	rm "$1"/bin/leddisp*

	# A display that an earlier boot saved, and the commands of the quick start's steps 2 to 5
	install -D -m 644 -t "$1/etc/leddisp" "$TOP/tools/tests/1.2.0/shelf.conf"
	sed -nE '/^2\. /,/^For text from early boot/s/^    ((sudo|leddispctl|echo) )/\1/p' \
		"$TOP/Documentation/quick-start.rst" >"$1/quick-start"

	printf '%s\n' root:x:0:0::/:/bin/sh member:x:1000:44::/:/bin/sh other:x:1001:100::/:/bin/sh \
		>"$1/etc/passwd"
	printf '%s\n' root:x:0: video:x:44: users:x:100: >"$1/etc/group"
}

fetch_systemd() {
	cached "$CACHE/guest/$RELEASE-systemd" "fetching systemd" fill_programs systemd mount
}

# manual_files PAGE DIR: saves each example that starts with "# /PATH" as DIR/PATH.
manual_files() {
	local path

	while read -r path; do
		mkdir -p "$2${path%/*}"
		sed -n "\\|^    # $path\$|,/^[^ ]/s/^    //p" "$1" >"$2$path"
	done < <(sed -n 's|^    # /|/|p' "$1")
}

# Adds Debian's systemd to what add_installed has put there. A suite boots it with
# rdinit=/systemd-init.
add_systemd() {
	local units=$1/usr/lib/systemd/system folder device manual=$TOP/Documentation/services.rst

	for folder in bin sbin; do
		mv "$1/$folder"/* "$1/usr/$folder"
		rmdir "${1:?}/$folder"
		ln -s "usr/$folder" "$1/$folder"
	done
	tar -C "$CACHE/guest/$RELEASE-systemd" -c . | tar -C "$1" -x --keep-directory-symlink
	cp "$TOP/tools/scripts/vm/systemd-init" "$1"
	cp "$TOP/tools/scripts/vm/main.service" "$units"
	mkdir -p "$1"/var/{log,tmp}
	# With no such file, systemd would take this for a first boot and enable every unit.
	: >"$1/etc/machine-id"

	# The boot is emulated, so it starts only the journal, udev and two file systems.
	rm -rf "$1"/usr/lib/systemd/system-generators
	find "$units" -path '*.wants/*' ! -name 'systemd-udev*' ! -name 'systemd-journald.s*' \
		! -name sys-kernel-config.mount ! -name sys-kernel-debug.mount -delete
	find "$1/usr/lib/udev/rules.d" -type f ! -name 50-udev-default.rules \
		! -name 80-drivers.rules ! -name 99-systemd.rules -delete

	# Nothing is loaded by hand: udev loads the simulator, as it would a real GPIO controller.
	mv "$1"/modules/{configfs,leddisp-sim}.ko "$1"/lib/modules/*/updates

	# An earlier boot enabled the pages on two displays, of which the second is now missing.
	for device in leddisp-desk leddisp-missing; do
		folder=$1/etc/systemd/system/dev-$device.device.wants
		mkdir -p "$folder"
		ln -s /usr/local/lib/systemd/system/leddisp-pages@.service \
			"$folder/leddisp-pages@$device.service"
	done

	manual_files "$manual" "$1/manual"
	sed -n 's/^    sudo //p' "$manual" >"$1/manual/commands"
}

fetch_torture_overlays() { :; }

# overlay_of FILE PROPERTY...: for a $family on SPI, the overlay brings its own controller.
overlay_of() {
	local file=$1 open='visitor {' close=
	shift
	if [[ $family == *_spi ]]; then
		open="spi-visitor { compatible = \"spi-gpio\"; #address-cells = <1>; #size-cells = <0>;
			mosi-gpios = <&$family 0 0>; sck-gpios = <&$family 1 0>;
			cs-gpios = <&$family $([[ $family == hcms29* ]] && echo 2 || echo 9) 1>;
			visitor@0 { reg = <0>;" close='};'
	fi
	printf '%s\n' '/dts-v1/; /plugin/; &{/} {' "$open" "$@" "$close }; };" |
		dtc -q -f -o "$file" 2>/dev/null
}

# Builds an overlay for each node of torture-nodes.txt, and one for each way to make each of its
# properties invalid.
add_torture_overlays() {
	local family line properties=() i name spoilt many number=0

	mkdir "$1/overlays"
	while read -r line; do
		case $line in
		*:) family=${line%:} properties=() ;;
		*\;) properties+=("$line") ;;
		END)
			overlay_of "$1/overlays/$family" "${properties[@]}"
			for ((i = 1; i < ${#properties[@]}; i++)); do
				name=${properties[i]%%[ ;]*}
				many=$(printf "<&$family %s 0>, " {1..299})
				for spoilt in missing:'' empty:"$name;" short:"$name = [01 02 03];" \
					zero:"$name = <0>;" huge:"$name = <0xffffffff>;" \
					many:"$name = $many <&$family 0 0>;"; do
					[ -n "${LONG:-}" ] || (((number++ + SEED) % 23 == 0)) || continue
					overlay_of "$1/overlays/$family.$name.${spoilt%%:*}" \
						"${properties[@]:0:i}" "${spoilt#*:}" "${properties[@]:i+1}"
				done
			done
			;;
		esac
	done < <(preprocess_dts "$TOP/tools/tests/torture-nodes.txt" | sed 's/; */;\n/g')
}
