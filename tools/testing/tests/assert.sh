# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# What every suite has. A test is a function that "run" calls; it fails if any
# command in it does.

fail() {
	printf '%s\n' "$@" | sed 's/^/# /'
	exit 1
}

# is GOT WANTED
is() { [ "$1" = "$2" ] || fail "got:" "[$1]" "wanted:" "[$2]"; }

# has GOT PART
has() {
	case $1 in
	*"$2"*) ;;
	*) fail "got:" "[$1]" "wanted in it:" "[$2]" ;;
	esac
}

# within GOT LEAST MOST
within() { { [ "$1" -ge "$2" ] && [ "$1" -le "$3" ]; } || fail "got $1, wanted $2 to $3"; }

# near GOT WANTED PERCENT
near() { within "$1" $(($2 * (100 - $3) / 100)) $(($2 * (100 + $3) / 100)); }

# refused ERROR COMMAND...
refused() {
	local error=$1 output
	shift
	! output=$("$@" 2>&1) || fail "accepted: $*"
	has "$output" "$error"
}

finish() { echo finished; }

# Runs after each test, and can fail it.
tidy_up() { :; }

# run TEST [ARGUMENT...]
run() {
	local status

	case $1 in *"${ONLY:-}"*) ;; *) return ;; esac
	(set -e; "$@") </dev/null
	status=$?
	tidy_up && [ $status = 0 ] || printf 'not '
	printf 'ok %s\n' "$(echo "$1" | tr _ ' ')${2:+ ($2${3:+, $3})}"
}
