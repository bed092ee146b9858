# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The tests of installing, inside the root that test.sh has made.

. ./assert.sh
export DEBIAN_FRONTEND=noninteractive

quietly() { "$@" >/tmp/output 2>&1 || fail "failed: $*" "$(tail -n 30 /tmp/output)"; }

# Imitate a Raspberry Pi's boot directory, and a kernel too old to have the guard() macro.
mkdir -p /boot/firmware/overlays /lib/modules/6.1.0-1-old/build
touch /boot/firmware/config.txt
echo CONFIG_GPIOLIB=y >/lib/modules/6.1.0-1-old/build/.config
mkdir /lib/modules/6.1.0-1-old/build/include
quietly apt-get update
quietly apt-get install -y --no-install-recommends "linux-headers-$(dpkg --print-architecture)"
quietly git clone file:///srv/leddisp.git /root/leddisp

# Each family has a module and an overlay. The other modules are the core, the bus and configfs.
FAMILIES=$(find /root/leddisp/drivers -name '*-parts.h' | wc -l)

is_installed() {
	has "$(cat /tmp/output)" 'skipping Linux 6.1.0-1-old, which is too old'
	[ -d "/lib/modules/$(uname -r)" ] ||
		has "$(cat /tmp/output)" "the running kernel, $(uname -r), has no leddisp modules"
	has "$(dkms status leddisp)" ': installed'
	is "$(find /lib/modules/ -path '*/updates/*' -name 'leddisp*.ko*' | wc -l)" $((FAMILIES + 3))
	has "$(grep -h 'leddisp-configfs\.ko.*:' /lib/modules/*/modules.dep)" /leddisp.ko
	has "$(cat /lib/modules/*/modules.alias)" 'hp,hcms-2010 leddisp_hcms2xxx'
	is "$(find /boot/firmware/overlays -name 'leddisp-*.dtbo' | wc -l)" "$FAMILIES"
	is "$(tput -T leddisp el1)" "$(printf '\033[1K')"
	[ -e "/usr/lib/$(gcc -print-multiarch)/lcdproc/leddisp.so" ]
	[ -e "$1/lib/udev/rules.d/60-leddisp.rules" ]
	has "$(cat "$1/lib/systemd/system/leddisp-alert@.service")" "ExecStart=$1/bin/leddispctl"
	has "$(cat "$1/lib/systemd/system/leddisp-pages@.service")" "PAGES=$1/share/leddisp/pages"
	has "$("$1/share/leddisp/pages/10-clock")" :

	# These are the links that "systemctl enable" makes. Uninstalling must remove them.
	mkdir -p /etc/systemd/system/{multi-user.target,dev-leddisp0.device}.wants
	ln -s "$1/lib/systemd/system/leddisp@.service" \
		/etc/systemd/system/multi-user.target.wants/leddisp@clock.service
	ln -s "$1/lib/systemd/system/leddisp-pages@.service" \
		/etc/systemd/system/dev-leddisp0.device.wants/leddisp-pages@leddisp0.service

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

lintian_finds_no_error() {
	quietly apt-get install -y --no-install-recommends lintian
	quietly lintian --allow-root --fail-on error leddisp/leddisp_*.deb
}
run lintian_finds_no_error

# upgraded PREFIX: only the new release is there, and what the user set up has stayed.
upgraded() {
	local version

	version=$(sed -n 's/^PACKAGE_VERSION=//p' leddisp/dkms.conf)
	[ -L /etc/systemd/system/multi-user.target.wants/leddisp@clock.service ]
	rm /etc/systemd/system/multi-user.target.wants/leddisp@clock.service
	is_installed "$1"
	is "$(dkms status leddisp | cut -d, -f1 | sort -u)" "leddisp/$version"
	is "$(ls -d /usr/src/leddisp-*)" "/usr/src/leddisp-$version"
	is "$("$1/bin/leddispctl" --version)" "leddispctl $version"
	diff -r "$1/share/leddisp/overlays" /boot/firmware/overlays
	while read -r path; do
		[ -e "$path" ] || [ -e "$path.gz" ] || fail "$path is gone"
	done </tmp/old-paths
}

# use_old PREFIX VERSION
use_old() {
	is "$("$1/bin/leddispctl" --version)" "leddispctl $2"
	has "$(dkms status "leddisp/$2")" ': installed'
	ln -s "$1/lib/systemd/system/leddisp@.service" \
		/etc/systemd/system/multi-user.target.wants/leddisp@clock.service
	find "$1"/{bin,lib,share} -path '*leddisp*' >/tmp/old-paths
}

the_package_upgrades_from() {
	quietly make -C "leddisp-$1" deb
	quietly apt-get install -y --no-install-recommends "./leddisp-$1/leddisp_$1_"*.deb
	use_old /usr "$1"
	quietly apt-get install -y --no-install-recommends ./leddisp/leddisp_*.deb
	upgraded /usr
	quietly apt-get purge -y leddisp
	nothing_is_left
}

make_install_upgrades_from() {
	quietly make -C "leddisp-$1" install
	use_old /usr/local "$1"
	quietly make -C leddisp install
	upgraded /usr/local
	quietly make -C leddisp uninstall
	nothing_is_left
}

for release in 1.0.0:c963992 1.1.0:08aa780; do
	quietly git -C leddisp worktree add "/root/leddisp-${release%:*}" "${release#*:}"
	run the_package_upgrades_from "${release%:*}"
	run make_install_upgrades_from "${release%:*}"
done
