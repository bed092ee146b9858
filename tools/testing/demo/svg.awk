# SPDX-License-Identifier: GPL-2.0
# Turn "display NAME MODEL" lines, each followed by rows of dots, into SVG.

BEGIN { PITCH = 8; MARGIN = 2; WIDTH = 104; BAND = 11; left = MARGIN; top = MARGIN + 2 }

$1 == "display" { title = "/dev/" $2 " " $3; row = 0; next }

/^[.# ]+$/ {
	if (!row) {
		left += width ? width + 4 : 0
		width = length($0)
		if (left + width > WIDTH) { left = MARGIN; top += BAND }
		titles = titles sprintf("<text x=\"%d\" y=\"%d\">%s</text>\n", left * PITCH - 3,
			top * PITCH - 10, title)
	}
	for (i = 1; i <= width; i++) {
		dot = substr($0, i, 1)
		path[dot] = path[dot] sprintf("M%d %dh0", (left + i - 1) * PITCH, (top + row) * PITCH)
	}
	row++
}

END {
	printf "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\">\n",
		WIDTH * PITCH, (top + BAND - 2) * PITCH
	print "<rect width=\"100%\" height=\"100%\" rx=\"8\" fill=\"#141010\"/>"
	printf "<g fill=\"#aaa\" font-family=\"monospace\" font-size=\"12\">\n%s</g>\n", titles
	print "<g stroke-width=\"6\" stroke-linecap=\"round\">"
	printf "<path stroke=\"#2e2222\" d=\"%s\"/>\n", path["."]
	printf "<path stroke=\"#ff3b24\" d=\"%s\"/>\n</g>\n</svg>\n", path["#"]
}
