# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What every host script shares: paths, messages and Debian packages.

set -euo pipefail

TOP=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
CACHE=${LEDDISP_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/leddisp}
# Each checkout builds in a directory of its own, and none in its source.
WORK=$CACHE/work/$(cksum <<<"$TOP" | cut -d' ' -f1)
JOBS=$(nproc)
CROSS=aarch64-linux-gnu-
# Debian's programs first: they are the ones that "need" installs for.
export JOBS CROSS WORK PATH=/usr/bin:/usr/sbin:/sbin:$PATH
# The kernel's build must not inherit the flags of the make that called us.
unset MAKEFLAGS MFLAGS MAKELEVEL KDIR
RELEASE=$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)
export RELEASE

say() { echo "leddisp: $*" >&2; }
die() { say "$@"; exit 1; }

as_root() {
	if [ "$(id -u)" = 0 ]; then
		"$@"
	elif command -v sudo >/dev/null; then
		sudo "$@"
	else
		die "there is no sudo; run this as root first: $*"
	fi
}

# step DESCRIPTION COMMAND...: show progress, and the output only on failure.
step() {
	local what=$1 log pid start=$SECONDS shown=0
	shift
	log=$(mktemp)
	say "$what"
	"$@" >"$log" 2>&1 </dev/null &
	pid=$!
	# shellcheck disable=SC2064 # this step's pid, not a later one's
	trap "kill $pid; exit 130" INT
	while kill -0 $pid 2>/dev/null; do
		sleep 0.1
		if ((SECONDS - start >= shown + 20)); then
			shown=$((SECONDS - start))
			say "  $shown s: $(tail -n 1 "$log" | cut -c -64)"
		fi
	done
	trap - INT
	wait $pid || { tail -n 60 "$log" >&2; rm "$log"; die "failed: $what"; }
	rm "$log"
}

# silent COMMAND...: some tools warn and still succeed.
silent() {
	local output

	output=$("$@" 2>&1) && [ -z "$output" ] && return
	echo "$output"
	return 1
}

# need PACKAGE...: install those that the host lacks.
need() {
	local package missing=()

	command -v dpkg-query >/dev/null || die "this target needs Debian 12 or 13"
	for package; do
		[[ ${ALL_NEEDED:-} == @(|*" $package "*) ]] || die "need_only must list $package"
		[ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] ||
			missing+=("$package")
	done
	((${#missing[@]})) || return 0
	say "installing ${missing[*]}"
	as_root true	# ask for the password while it can be seen
	step "updating the package lists" as_root apt-get update
	step "running apt-get install" as_root env DEBIAN_FRONTEND=noninteractive \
		apt-get install -y --no-install-recommends "${missing[@]}"
}

# need_only PACKAGE...: as need, but any other is an error from here on, even if it is
# installed. So a long run never stops late, for a password or a missing package.
need_only() {
	need "$@"
	export ALL_NEEDED=" $* "
}

if [ "$(uname -m)" = aarch64 ]; then
	COMPILER=(gcc libc6-dev)
else
	COMPILER=(gcc-aarch64-linux-gnu libc6-dev-arm64-cross)
fi

need_compiler() { need "${COMPILER[@]}" "$@"; }

# private_apt ARCH COMMAND ARG...: the host's apt sources, with lists of our
# own, so that other architectures need neither root nor a change to the host.
# With SOURCE_LIST set, that file is the only source.
private_apt() {
	local arch=$1 command=$2 dir=$CACHE/apt/$1${SOURCE_LIST:+-${SOURCE_LIST##*/}}
	shift 2
	local options=(-o "Dir::State::lists=$dir/lists" -o "Dir::Cache=$dir/cache"
		-o "Dir::Cache::pkgcache=$dir/cache/pkgcache.bin"
		-o Dir::State::status=/dev/null -o Debug::NoLocking=1
		-o "APT::Architecture=$arch" -o "APT::Architectures=$arch"
		-o "APT::Sandbox::User=$(id -un)")

	[ -z "${SOURCE_LIST:-}" ] ||
		options+=(-o "Dir::Etc::sourcelist=$SOURCE_LIST" -o Dir::Etc::sourceparts=/dev/null)
	if [ -z "$(find "$dir/updated" -mmin -600 2>/dev/null)" ]; then
		mkdir -p "$dir/lists/partial" "$dir/cache/archives/partial"
		# Another vendor's source may have nothing for this architecture.
		apt-get "${options[@]}" -qq update >&2 || true
		touch "$dir/updated"
	fi
	"$command" "${options[@]}" "$@"
}

# mirror [LABEL]: the host's own for Debian itself, or for Debian-Security
mirror() {
	# shellcheck disable=SC2016 # apt expands it
	private_apt "$(dpkg --print-architecture)" apt-get indextargets --format '$(REPO_URI)' \
		"Label: ${1:-Debian}" | sed -n 1p
}

# unpack DIR ARCH PACKAGE...: download packages and extract them into DIR.
unpack() {
	local dir=$1 arch=$2 debs deb
	shift 2
	mkdir -p "$dir"
	debs=$(mktemp -d "$CACHE/debs.XXXXXX")
	(cd "$debs" && private_apt "$arch" apt-get download "$@")
	for deb in "$debs"/*.deb; do
		dpkg -x "$deb" "$dir"
	done
	rm -r "$debs"
}

# dependency ARCH PACKAGE PATTERN: the dependencies whose names match.
dependency() {
	private_apt "$1" apt-cache depends "$2" |
		awk -v pattern="$3" '$1 == "Depends:" && $2 ~ pattern && !seen[$2]++ { print $2 }'
}

# cached DIR DESCRIPTION FUNCTION ARG...: have FUNCTION fill DIR, once.
cached() {
	local dir=$1 what=$2 fill=$3
	shift 3
	[ ! -e "$dir/.complete" ] || return 0
	mkdir -p "$(dirname "$dir")"
	(
		flock 9
		[ ! -e "$dir/.complete" ] || exit 0
		rm -rf "$dir"
		mkdir "$dir"
		step "$what" "$fill" "$dir" "$@"
		touch "$dir/.complete"
	) 9>"$dir.lock"
}

fill_dt_schema() {
	local arch list=$1/backports.list

	arch=$(dpkg --print-architecture)
	echo "deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $(mirror)" \
		"$RELEASE-backports main" >"$list"
	SOURCE_LIST=$list unpack "$1" "$arch" dt-schema
	SOURCE_LIST=$list dependency "$arch" dt-schema '^<?python3-' | tr -d '<>' >"$1/needs"
}

# Debian 13 has dt-schema only in its backports, so there it runs from the cache.
use_dt_schema() {
	local dir=$CACHE/host/$RELEASE-dt-schema packages

	if [ "$RELEASE" = bookworm ]; then
		need dt-schema
		return
	fi
	cached "$dir" "fetching dt-schema from $RELEASE-backports" fill_dt_schema
	mapfile -t packages <"$dir/needs"
	need "${packages[@]}"
	export PATH=$dir/usr/bin:$PATH PYTHONPATH=$dir/usr/lib/python3/dist-packages
}
