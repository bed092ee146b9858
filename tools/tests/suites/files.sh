# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Files as people save them: images for leddispctl draw, and texts for show, alert and pages.
# needs: images imagemagick texts

. ./guest.sh

# corner COLUMNS ROWS: the dots at the top left, with a space between rows
corner() { dots | cut -c "-$1" | head -n "$2" | xargs; }
draw() { echo "$1" >/tmp/image; shift; leddispctl draw "$@" /tmp/image; }

# The image is 33 by 10 dots, and is padded here to the display's 40 by 14.
padded() { sed 's/$/......./'; for _ in 1 2 3 4; do printf '%40s\n' '' | tr ' ' .; done; }
WANTED=$(padded </images/wanted.txt)

an_image_shows_its_drawing() {
	use two_rows
	send '\033[5mold\033[L'
	leddispctl draw "$1"
	is "$(dots)" "$WANTED"
	runs_no_timer
}

so_does_one_from_a_pipe() {
	use two_rows
	dd if="$1" bs=1 status=none | leddispctl draw
	is "$(dots)" "$WANTED"
}
for image in /images/good/*; do
	sweep 2 an_image_shows_its_drawing "$image"
	sweep 3 so_does_one_from_a_pipe "$image"
done
for image in /images/converted/*; do
	sweep 4 an_image_shows_its_drawing "$image"
done
run so_does_one_from_a_pipe /images/converted/png-transparent
run_full so_does_one_from_a_pipe /images/converted/xbm-notepad

invert_swaps_lit_and_dark() {
	use two_rows
	leddispctl draw --invert "$1"
	is "$(dots)" "$(tr '#.' '.#' </images/wanted.txt | padded)"
}
run invert_swaps_lit_and_dark /images/good/pbm
run invert_swaps_lit_and_dark /images/good/pam-transparent

# the_right_dots_are_lit WHY IMAGE DOTS
the_right_dots_are_lit() {
	use one_row
	draw "$2"
	is "$(corner ${#3} 1)" "$3"
}
run the_right_dots_are_lit 'a PBM that is mostly black' 'P1 4 1 1101' '##.#'
run the_right_dots_are_lit 'half the distance' 'P2 7 1 255 20 20 20 120 121 220 0' '....##.'
run the_right_dots_are_lit 'either side of grey' 'P2 5 1 255 128 128 128 0 255' '...##'
run the_right_dots_are_lit 'red beside white' 'P3 4 1 1 0 0 0 0 0 0 1 0 0 1 1 1' '..##'
run the_right_dots_are_lit 'uneven paper' 'P2 7 1 255 0 0 0 250 251 252 253' '###....'
run the_right_dots_are_lit 'a tie goes to the corner' 'P2 4 1 9 0 9 9 0' '.##.'
run the_right_dots_are_lit 'one colour' 'P2 2 1 9 5 5' '..'
run the_right_dots_are_lit 'a background for the whole file' 'P2 4 1 9 9 9 9 0 P2 4 1 9 0 0 0 9' '###.'
run the_right_dots_are_lit 'a frame that has faded' 'P2 3 1 9 0 0 9 P2 3 1 9 0 4 5' '..#'

# blank_rows_are_trimmed COLUMN SHOWN [OPTION]: the image is one dot wide.
blank_rows_are_trimmed() {
	use one_row
	draw "P1 1 ${#1} $1" ${3:+"$3"}
	is "$(corner 1 7 | tr -d ' ')" "$2"
}
run blank_rows_are_trimmed 01000010 .#....#
run blank_rows_are_trimmed 00100001 .#....#
run blank_rows_are_trimmed 000110000100000 '##....#'
run blank_rows_are_trimmed 10011110 '##....#' --invert
run blank_rows_are_trimmed 01000010 '#.####.' --invert

the_frames_of_an_animation_are_trimmed_alike() {
	use one_row
	draw 'P1 1 9 000000001 P1 1 9 000100000'
	is "$(corner 1 7 | tr -d ' ')" .#.....
	refused 'image 2 is 1x9' draw 'P1 1 9 000000001 P1 1 9 010000000'
}
run the_frames_of_an_animation_are_trimmed_alike

# The end of the second row is blank, and must keep that row in step with the first.
a_banner_scrolls_from_its_beginning() {
	use two_rows
	put scroll_step_ms 1000
	sed '8,$s/.\{25\}$/........................./' /images/banner.txt >/tmp/banner
	for _ in first again; do
		draw "P1 60 14 $(tr '#.' 10 </tmp/banner)"
		is "$(dots)" "$(cut -c 1-40 /tmp/banner)"
		sleep 4.3
		is "$(dots)" "$(cut -c 21-60 /tmp/banner)"
	done
	put scroll_step_ms 0
	has "$(leddispctl draw /tmp/image 2>&1)" 'only the left end'
}
run a_banner_scrolls_from_its_beginning

a_banner_may_fill_a_row() {
	use one_row
	put scroll_step_ms 1
	draw "P1 5120 1 $(repeated 0 5119)1"
	sleep 0.5
	is "$(get scroll_passes)" 0
	sleep 0.7
	is "$(get scroll_passes)" 1
}
run a_banner_may_fill_a_row

a_blank_margin_does_not_scroll() {
	use one_row
	draw "P1 50 1 $(repeated 1 40)$(repeated 0 10)"
	is "$(corner 40 1)" "$(repeated '#' 40)"
	runs_no_timer
}
run a_blank_margin_does_not_scroll

the_next_echo_replaces_the_first_row() {
	use two_rows
	draw "P1 40 14 $(repeated 1 560)"
	echo HELLO >"$node"
	shows 'HELLO   /████████'
}
run the_next_echo_replaces_the_first_row

# a_bad_file_leaves_the_display_alone FILE WORDS
a_bad_file_leaves_the_display_alone() {
	use two_rows
	put message kept
	refused "$2" leddispctl draw "/images/bad/$1"
	shows 'kept    /        '
}
run a_bad_file_leaves_the_display_alone tall 'is 40x15, but at most 40x14 fits'
run a_bad_file_leaves_the_display_alone wide 'is 5121x1, but at most 40x14 fits, or 5120x14 if it scrolls'
run a_bad_file_leaves_the_display_alone huge 'at most 40x14 fits'
run a_bad_file_leaves_the_display_alone short 'image 1 is cut short'
run a_bad_file_leaves_the_display_alone late 'image 2 is cut short'
run a_bad_file_leaves_the_display_alone header 'image 1 is cut short'
run a_bad_file_leaves_the_display_alone digit 'image 1 is damaged'
run a_bad_file_leaves_the_display_alone sample 'image 1 is damaged'
run a_bad_file_leaves_the_display_alone utf-16 UTF-16
run a_bad_file_leaves_the_display_alone svg 'not a PNG, GIF, JPEG, BMP, XBM or Netpbm image'
run a_bad_file_leaves_the_display_alone empty 'no image'
for format in PNG GIF JPEG BMP; do
	sweep 4 a_bad_file_leaves_the_display_alone "short.$(echo $format | tr '[:upper:]' '[:lower:]')" \
		"this $format is damaged"
done
run_full a_bad_file_leaves_the_display_alone bomb.gif 'too large to convert in 192 MiB'

the_advice_for_a_tall_image_works() {
	use two_rows
	cd /tmp || exit
	advice=$(leddispctl draw /images/bad/tall.png 2>&1 | tail -n 1)
	cp /images/bad/tall.png FILE
	eval "$advice"
	leddispctl draw small.png
	has "$(dots)" '#'
}
run_full the_advice_for_a_tall_image_works

# Without ImageMagick and in 8 MiB, a file cannot have been decoded.
in_little_memory() (
	# shellcheck disable=SC3045 # BusyBox has it
	ulimit -v 8192
	PATH=/bin leddispctl draw "$@"
)

a_large_image_is_refused_by_its_header() {
	use one_row
	refused 'is 1100x1000, but at most 40x7 fits' in_little_memory "/images/bad/large.$1"
}
for format in png gif jpeg bmp; do
	run a_large_image_is_refused_by_its_header $format
done

a_large_file_is_refused() {
	use one_row
	for start in /images/converted/jpeg /images/good/pam-bilevel /images/bad/svg; do
		cp $start /tmp/large
		truncate -s $((16 * 1024 * 1024 + 1)) /tmp/large
		refused 'over 16 MiB' in_little_memory /tmp/large
	done
	rm /tmp/large
	cat /images/converted/jpeg /dev/zero | refused 'over 16 MiB' in_little_memory
}
run a_large_file_is_refused

without_imagemagick_it_says_what_to_install() {
	use two_rows
	refused 'reading a PNG needs ImageMagick; install the package imagemagick' \
		in_little_memory /images/converted/png-1-bit
	in_little_memory /images/good/ppm-plain
	is "$(dots)" "$WANTED"
}
run without_imagemagick_it_says_what_to_install

a_name_means_nothing() {
	use two_rows
	cp /images/converted/png-1-bit "/tmp/$1"
	(cd /tmp && leddispctl draw -- "$1") || fail refused
	is "$(dots)" "$WANTED"
}
# shellcheck disable=SC2016 # no shell may expand it
for file in -negate 'xc:red' 'a[5].jpg' '@list' '$(false) *.gif'; do
	sweep 5 a_name_means_nothing "$file"
done

# frame_times SECONDS: the milliseconds between the changes of the display, to the nearest ten
frame_times() {
	for _ in $(seq $(($1 * 25))); do
		counter last_change_ns
		usleep 40000
	done | uniq | awk 'NR > 2 { print int(($1 - last) / 1e7 + 0.5) * 10 } { last = $1 }' | xargs
}

# The frames are dark for 1 s, lit for 0.5 s, dark with no delay given, and lit for 0.3 s.
a_gif_keeps_its_delays() {
	use one_row
	put message before
	leddispctl draw --loop /images/blink.gif &
	trap 'kill $!' EXIT
	has "$(frame_times 5)" '1000 500 100 300 1000 500 100 300'
}
run a_gif_keeps_its_delays

the_rate_replaces_them() {
	use one_row
	put message before
	# shellcheck disable=SC2002 # it must repeat a pipe too
	cat /images/blink.gif | leddispctl draw --loop --rate 5 &
	trap 'kill $!' EXIT
	has "$(frame_times 2)" '200 200 200 200 200'
}
run_full the_rate_replaces_them

a_gif_ends_after_its_last_delay() {
	use one_row
	own=$(took_ms leddispctl draw /images/blink.gif)
	is "$(corner 6 1)" '#####.'
	near $((own - $(took_ms leddispctl draw --rate 1000 /images/blink.gif))) 1900 3
}
run_full a_gif_ends_after_its_last_delay

an_animation_keeps_its_rate() {
	use two_rows
	for _ in $(seq 10); do cat /images/good/pbm-animation; done >/tmp/animation
	near "$(took_ms leddispctl draw /tmp/animation)" 1900 3
	near "$(took_ms leddispctl draw --rate 50 /tmp/animation)" 380 10
	refused 'images a second' leddispctl draw --rate 0 /tmp/animation
}
run an_animation_keeps_its_rate

an_image_from_a_pipe_shows_before_the_next_comes() {
	use one_row
	{ printf '\n# first\nP2 3 1 9 0 0 9\n'; sleep 1; echo P2 3 1 9 9 9 0; } | leddispctl draw &
	sleep 0.5
	is "$(corner 3 1)" ..#
	wait $!
	is "$(corner 3 1)" '##.'
}
run an_image_from_a_pipe_shows_before_the_next_comes

# a_text_is_converted KIND BYTES MESSAGE
a_text_is_converted() {
	use one_row
	# shellcheck disable=SC2059 # the bytes are the format
	printf "$2" | leddispctl show
	is "$(get message)" "$3"
}
run a_text_is_converted UTF-16LE '\377\376a\0\r\0\n\0\344\0\254\040\075\330\000\336\r\0\n\0' 'ä€😀'
run a_text_is_converted UTF-16BE '\376\377\0O\0K\001\012' OKĊ
run a_text_is_converted 'UTF-16 and one byte of padding' 'O\0K\0\r\0\n\0\032' OK
run a_text_is_converted Windows-1252 '\377 \344\r\n' 'ÿ ä'
run a_text_is_converted 'UTF-8 with a mark' '\357\273\277\303\244\r\n' ä
run a_text_is_converted 'old Macintosh' 'one\rtwo\r' two
run a_text_is_converted colours '\033[1;32mOK\033(B\033[m \033[38:5:1mgo\033[K\n\033[0m' 'OK go'
run a_text_is_converted 'a link' '\033]8;;file:///\303\244\033\\a\033]8;;\007b\n' ab
run a_text_is_converted 'a stray escape' 'a\033]0;title\nb\033[\303\244\n' bä
run a_text_is_converted 'colours in UTF-16' '\377\376\033\0[\0003\0m\0O\0K\0' OK
run a_text_is_converted 'strings of C' 'abcd\0\n21\302\260\0\n' 21°
run a_text_is_converted 'a short string of C' '5\0\n' 5
run a_text_is_converted 'controls between letters' 'A\001B\002\n' 'A B'

# padding_leaves_the_text KIND BYTES: whether it comes with the text, or after a pause
padding_leaves_the_text() {
	use one_row
	for text in 5 Hi 'Café!'; do
		# shellcheck disable=SC2059 # the bytes are the format
		printf "$text\\n$2" >/tmp/padded
		leddispctl show </tmp/padded
		is "$(get message)" "$text"
	done
	# shellcheck disable=SC2059
	{ echo late; sleep 0.1; printf "${2%%\\n*}"; } | leddispctl show
	shows 'late    '
}
run padding_leaves_the_text NUL '\0'
run padding_leaves_the_text NULs '\0\0'
run padding_leaves_the_text Ctrl-Z '\032\032'
run padding_leaves_the_text 'a form feed' '\f\n'
run padding_leaves_the_text 'odd spaces' '\302\240\343\200\200\342\200\213\n\240\r\n'

wide_text_is_read() {
	use one_row
	wanted=$(cat "/texts/wanted/${1%.*}")
	leddispctl show <"/texts/wide/$1"
	is "$(get message)" "$wanted"
	put message old
	dd if="/texts/wide/$1" bs=4 status=none | leddispctl show
	[ "${1%.*}" = japanese ] || is "$(get message)" "$wanted"
}
for text in /texts/wide/*; do
	sweep 3 wide_text_is_read "${text##*/}"
done

wide_text_is_read_as_it_comes() {
	use one_row
	{ printf 'a\0b'; sleep 0.1; printf '\0\n'; sleep 0.005; printf '\0'; sleep 1; printf 'c\0'; } |
		leddispctl show &
	sleep 0.5
	shows 'ab      '
	wait $!
	shows 'c       '
}
run wide_text_is_read_as_it_comes

a_wide_page_is_read() {
	use one_row
	rm -rf /tmp/pages
	mkdir /tmp/pages
	cp "/texts/wide/$1" /tmp/pages/page
	leddispctl pages /tmp/pages &
	trap 'kill $!' EXIT
	sleep 0.2
	is "$(get message)" 'first Café 5€ 😀'
}
run a_wide_page_is_read windows.UTF-16BE
run a_wide_page_is_read windows.UTF-32LE-marked

wide_words_are_refused_by_name() {
	use one_row
	put message kept
	refused 'UTF-16 or UTF-32' leddispctl "$1" "$(cat /texts/wide/windows.UTF-32BE-marked)"
	shows 'kept    '
}
run wide_words_are_refused_by_name show
run wide_words_are_refused_by_name alert
