# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The files of the suite "files", as Netpbm, ImageMagick and iconv save them.

# random_dots WIDTH HEIGHT: lines of # and ., with enough of the latter to be the background
random_dots() {
	awk -v seed="$SEED" -v width="$1" -v height="$2" 'BEGIN {
		srand(seed)
		# These dots pack to 0x0a, which a reader must not skip as white space.
		printf "....#.#."
		for (dot = 9; dot <= width * height; dot++)
			printf "%s%s", rand() < 0.35 ? "#" : ".", dot % width ? "" : "\n"
	}'
}

# paint INK PAPER ARGUMENT...: converts wanted.pbm, with those colours for its black and white.
paint() {
	convert wanted.pbm -colorspace sRGB -alpha on -channel RGBA -fill '#010203' -opaque black \
		-fill "$2" -opaque white -fill "$1" -opaque '#010203' +channel "${@:3}"
}

make_netpbm_files() {
	pamtopnm wanted.pbm >good/pbm
	pamtopnm -plain wanted.pbm >good/pbm-plain
	{ pnminvert wanted.pbm; cat good/pbm; } >good/pbm-animation
	convert wanted.pbm -set comment 'a comment' pbm:good/pbm-commented
	{ printf 'P1\n# Created by GIMP\n33 10\n'; tr -d '\n' <wanted.txt | tr '#.' 10 | fold -w 70; } >good/pbm-gimp
	{ printf '\xef\xbb\xbf'; sed 's/$/\r/' good/pbm-gimp; printf '\x1a'; } >good/pbm-notepad
	{ printf '\n# define the width\n'; cat wanted.pbm; } >good/pbm-preamble
	{ printf 'P4\r\n# A comment\r\n33 10\r\n'; tail -c 50 good/pbm; } >good/pbm-raw-crlf

	pamdepth -quiet 3 wanted.pbm >good/pgm-2-bits
	pamdepth -quiet 1000 wanted.pbm | pamtopnm -plain >good/pgm-plain
	paint '#800080008000' '#803080308030' -depth 16 pgm:good/pgm-16-bits-faint
	paint red black -depth 8 ppm:good/ppm-red-on-black
	paint yellow navy -compress none ppm:good/ppm-plain
	pamtopam <wanted.pbm >good/pam-bilevel
	paint black none -depth 8 pam:good/pam-transparent
	paint black white -alpha off -colorspace CMYK -depth 8 pam:good/pam-cmyk
}

make_converted_files() {
	pnmtopng wanted.pbm >converted/png-1-bit
	paint black none png32:converted/png-transparent
	paint white none png8:converted/png-white-on-transparent
	paint '#0000ff40' none png32:converted/png-faint
	paint white black png24:converted/png-white-on-black
	paint red black -interlace PNG png64:converted/png-red-on-black
	paint black white -repage 100x100+20+20 png32:converted/png-cropped
	paint lime none gif:converted/gif-transparent
	pamtogif -quiet wanted.pbm >converted/gif-netpbm
	convert -delay 2 -size 33x10 xc:white wanted.pbm -layers optimize gif:converted/gif-optimised
	paint black white -quality 75 jpeg:converted/jpeg
	paint white gray50 -quality 85 -interlace JPEG jpeg:converted/jpeg-progressive
	paint black white -alpha off -colorspace CMYK jpeg:converted/jpeg-cmyk
	ppmtobmp -quiet wanted.pbm >converted/bmp-1-bit
	ppmtobmp -quiet -os2 wanted.pbm >converted/bmp-os2
	paint black none bmp:converted/bmp-transparent
	pbmtoxbm wanted.pbm >converted/xbm
	{ printf '\xef\xbb\xbf/* A comment */\n'; cat converted/xbm; } | sed 's/$/\r/' >converted/xbm-notepad

	# ImageMagick warns of an XMP segment that it cannot parse, as it does of GIMP's.
	{
		printf '\xff\xd8\xff\xe1\0\x23http://ns.adobe.com/xap/1.0/\0<x y'
		tail -c +3 converted/jpeg
	} >converted/jpeg-odd-metadata

	# This Exif segment has one tag, which says to turn the picture a quarter turn clockwise.
	{
		printf '\xff\xd8\xff\xe1\0\x22Exif\0\0MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\x06'
		head -c 6 /dev/zero
		convert wanted.pbm -rotate -90 jpeg:- | tail -c +3
	} >converted/jpeg-on-its-side
}

make_bad_files() {
	local format

	pbmmake -black 40 15 >bad/tall
	pbmmake 5121 1 >bad/wide
	echo P4 4294967301 7 >bad/huge
	head -c -1 good/pbm >bad/short
	head -c -1 good/pbm-animation >bad/late
	echo P1 2 1 1 2 >bad/digit
	echo P2 2 1 7 7 8 >bad/sample
	head -n 3 good/pam-bilevel >bad/header
	iconv -t UTF-16 wanted.pbm >bad/utf-16
	echo '<svg/>' >bad/svg
	: >bad/empty
	pbmmake -gray 40 16 | pnmtopng >bad/tall.png
	for format in png gif jpeg bmp; do
		convert -size 1100x1000 xc:white -type bilevel "bad/large.$format"
		paint black white "$format:-" | head -c -40 >"bad/short.$format"
	done

	# Each frame is one pixel, on a canvas of a million.
	{
		printf 'GIF89a\xe8\x03\xe8\x03\x80\0\0\0\0\0\xff\xff\xff'
		printf ',\0\0\0\0\x01\0\x01\0\0\x02\x02\x44\x01\0%.0s' {1..100}
		printf ';'
	} >bad/bomb.gif
}

fetch_images() { :; }

# Adds one picture in many formats, files that must be refused, and a banner.
add_images() (
	mkdir -p "$1"/images/{good,converted,bad}
	cd "$1/images" || exit

	random_dots 33 10 >wanted.txt
	{ echo P1 33 10; tr '#.' 10 <wanted.txt; } >wanted.pbm
	make_netpbm_files
	make_converted_files
	make_bad_files

	random_dots 60 14 >banner.txt
	convert -size 5x7 -dispose background -delay 100 xc:none -delay 50 xc:red -delay 0 xc:none \
		-delay 30 xc:red blink.gif
)

fetch_texts() { :; }

# Adds texts in each wide encoding, with and without a byte-order mark. wanted/ has their last lines.
add_texts() (
	mkdir -p "$1"/texts/{wanted,wide}
	cd "$1/texts" || exit

	while read -r name text; do
		printf %b "$text" | tr -d '\r\032' | tail -n 1 >"wanted/$name"
		for encoding in UTF-{16,32}{LE,BE}; do
			printf %b "$text" | iconv -f UTF-8 -t "$encoding" >"wide/$name.$encoding"
			printf %b "\xef\xbb\xbf$text" | iconv -f UTF-8 -t "$encoding" \
				>"wide/$name.$encoding-marked"
		done
	done <<-'END'
		digit 7\n
		unended OK
		windows first\r\nCafé 5€ 😀\r\n\x1a
		cyrillic Привет
		japanese 温度計\n正常です\n
	END
)
