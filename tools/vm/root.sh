# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Debian roots, for what the host's release cannot do. These need root.

# The host's mirror of Debian itself
mirror() {
	# shellcheck disable=SC2016 # apt expands it
	private_apt "$(dpkg --print-architecture)" apt_targets --format '$(REPO_URI)' 'Label: Debian' |
		sed -n 1p
}

apt_targets() { apt-get indextargets "$@"; }

# make_debian_root DIR RELEASE PACKAGES
make_debian_root() {
	mkdir -p "$(dirname "$1")"
	as_root debootstrap --variant=minbase "--include=$3" "$2" "$1" "$(mirror)"
	# The host's proxy and the like
	apt-config dump Acquire | grep -iE 'proxy|check-(date|valid)' |
		as_root tee "$1/etc/apt/apt.conf.d/host" >/dev/null || true
	as_root cp /etc/hosts "$1/etc"
}

remove_root() {
	need debootstrap
	as_root rm -rf --one-file-system "$1"
}

# in_root DIR COMMAND...: the mounts are private, and end with the command.
in_root() {
	# shellcheck disable=SC2016 # the inner shell expands them
	as_root unshare --mount sh -ec 'mount -t proc proc "$1/proc"
		mount --rbind /dev "$1/dev"
		root=$1
		shift
		exec chroot "$root" env -i HOME=/root PATH=/usr/local/bin:/usr/bin:/usr/sbin "$@"' sh "$@"
}
