# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Debian's own programs, for a guest that otherwise has only BusyBox. fetch_NAME fills the cache
# once, and add_NAME ROOT puts the program in a guest.

GUEST_LIBRARIES=usr/lib/aarch64-linux-gnu

# copy_libraries FROM DIR: adds each library of FROM that a file in DIR needs, directly or not.
copy_libraries() {
	local name found added=1

	mkdir -p "$2/lib" "$2/$GUEST_LIBRARIES"
	while ((added)); do
		added=0
		for name in $(find "$2" -type f \( -executable -o -name '*.so*' \) \
			-exec "${CROSS}objdump" -p {} + 2>/dev/null | awk '$1 == "NEEDED" { print $2 }'); do
			[ ! -e "$2/$GUEST_LIBRARIES/$name" ] || continue
			found=$(find "$1" -name "$name" -path '*/aarch64-linux-gnu/*' -print -quit)
			cp -L "${found:?no package has $name}" "$2/$GUEST_LIBRARIES"
			added=1
		done
	done
	ln -s "/$GUEST_LIBRARIES/ld-linux-aarch64.so.1" "$2/lib"
}

# fill_picked DIR 'PACKAGE...' PATH...: those paths of the packages and of their dependencies,
# with the libraries that they need. A PATH may be a pattern, and is skipped if nothing matches.
fill_picked() {
	local dir=$1 all=$1/unpacked packages

	# shellcheck disable=SC2086 # several packages
	mapfile -t packages < <(private_apt arm64 apt-get install --simulate --no-install-recommends $2 |
		awk '$1 == "Inst" { print $2 }')
	unpack "$all" arm64 "${packages[@]}"
	mkdir "$dir/root"
	(cd "$all" && for pattern in "${@:3}"; do compgen -G "$pattern" || true; done |
		xargs cp -a --parents -t "$dir/root")
	copy_libraries "$all" "$dir/root"
	rm -rf "$all"
}

# fetch_picked NAME 'PACKAGE...' PATH...: a change to the arguments fetches it afresh.
fetch_picked() {
	local dir

	dir=$CACHE/guest/$RELEASE-$1-$(cksum <<<"$*" | cut -d' ' -f1)
	cached "$dir" "fetching $1 for the guest" fill_picked "${@:2}"
	picked[$1]=$dir/root
}
declare -A picked

# add_picked NAME ROOT
add_picked() { tar -C "${picked[$1]}" -c . | tar -C "$2" -x --keep-directory-symlink; }

# It has only the coders that "leddispctl draw" uses.
fetch_imagemagick() {
	fetch_picked imagemagick imagemagick usr/bin/{convert,magick}'-im?.q16' \
		'etc/ImageMagick-*/policy.xml' \
		"$GUEST_LIBRARIES"/ImageMagick-*/modules-*/coders/{png,gif,jpeg,bmp,xbm,pnm}.{so,la}
}

# These are the links that Debian's alternatives would make. Only version 7 has "magick".
add_imagemagick() {
	local program

	add_picked imagemagick "$1"
	for program in "$1"/usr/bin/*-im?.q16; do
		ln -s "${program##*/}" "${program%-im*}"
	done
}

fetch_python() { fetch_picked python python3 'usr/bin/python3*' 'usr/lib/python3.*'; }
add_python() { add_picked python "$1"; }

# Debian 12 has it in /bin, and Debian 13 in /usr/bin.
fetch_bash() { fetch_picked bash bash bin/bash usr/bin/bash; }

add_bash() {
	add_picked bash "$1"
	[ -e "$1/bin/bash" ] || ln -s /usr/bin/bash "$1/bin"
}
