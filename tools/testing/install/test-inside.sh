# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The tests of installing, inside the root that test.sh has made.

. ./assert.sh
export DEBIAN_FRONTEND=noninteractive

quietly() { "$@" >/tmp/output 2>&1 || fail "failed: $*" "$(tail -n 30 /tmp/output)"; }

# What a Raspberry Pi has, and a kernel from before guard()
mkdir -p /boot/firmware/overlays /lib/modules/6.1.0-1-old/build
touch /boot/firmware/config.txt
echo CONFIG_GPIOLIB=y >/lib/modules/6.1.0-1-old/build/.config
mkdir /lib/modules/6.1.0-1-old/build/include
quietly apt-get update
quietly apt-get install -y --no-install-recommends "linux-headers-$(dpkg --print-architecture)"
quietly git clone file:///srv/leddisp.git /root/leddisp

is_installed() {
	has "$(cat /tmp/output)" 'skipping Linux 6.1.0-1-old, which is too old'
	has "$(dkms status leddisp)" ': installed'
	is "$(find /lib/modules/ -path '*/updates/*' -name 'leddisp*.ko*' | wc -l)" 7
	has "$(cat /lib/modules/*/modules.alias)" 'hp,hcms-2010 leddisp_hcms2xxx'
	is "$(find /boot/firmware/overlays -name 'leddisp-*.dtbo' | wc -l)" 5
	is "$(tput -T leddisp el1)" "$(printf '\033[1K')"
	[ -e "/usr/lib/$(gcc -print-multiarch)/lcdproc/leddisp.so" ]
	[ -e "$1/lib/udev/rules.d/60-leddisp.rules" ]

	mkdir -p /etc/systemd/system/multi-user.target.wants
	ln -s "$1/lib/systemd/system/leddisp@.service" \
		/etc/systemd/system/multi-user.target.wants/leddisp@clock.service

	"$1/bin/leddispctl" overlay hcms-2912 data=1 clock=2 rs=3 enable=4 | dtc -q -@ -o /tmp/my.dtbo
	refused 'no label "gpio"' "$1/bin/leddisp-wirecheck" --file /tmp/my.dtbo
}

nothing_is_left() {
	is "$(find / -xdev -iname '*leddisp*' ! -path '/root/leddisp*' ! -path '/srv/*' \
		! -path '/src/*')" ''
	is "$(cat /lib/modules/*/modules.{alias,dep} 2>/dev/null | grep leddisp || true)" ''
}

make_install_works_and_leaves_nothing() {
	quietly make -C leddisp install
	is_installed /usr/local
	quietly make -C leddisp uninstall
	nothing_is_left
}
run make_install_works_and_leaves_nothing

the_package_works_and_leaves_nothing() {
	quietly make -C leddisp deb
	quietly apt-get install -y --no-install-recommends ./leddisp/leddisp_*.deb
	is_installed /usr
	quietly apt-get purge -y leddisp
	nothing_is_left
}
run the_package_works_and_leaves_nothing
