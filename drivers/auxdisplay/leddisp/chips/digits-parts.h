/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Every part number of the digit banks.
 *
 * The driver, the tools, the overlay and the tests each define the macro for a
 * row and include this file. A new part also needs a line in the schema.
 *
 * PART(compatible, series)
 * OVER_RANGE_PART(compatible)
 */

PART("hp,5082-7300", point_right)
PART("hp,5082-7356", point_right)
PART("hp,hdsp-0760", point_right)
PART("hp,hdsp-0770", point_right)
PART("hp,hdsp-0860", point_right)
PART("hp,hdsp-0960", point_right)

PART("hp,5082-7302", point_left)
PART("hp,5082-7357", point_left)
PART("hp,hdsp-0761", point_left)
PART("hp,hdsp-0771", point_left)
PART("hp,hdsp-0861", point_left)
PART("hp,hdsp-0961", point_left)

PART("hp,5082-7340", hexadecimal)
PART("hp,5082-7359", hexadecimal)
PART("hp,hdsp-0762", hexadecimal)
PART("hp,hdsp-0772", hexadecimal)
PART("hp,hdsp-0862", hexadecimal)
PART("hp,hdsp-0962", hexadecimal)

PART("ti,til311", til311)

OVER_RANGE_PART("hp,5082-7304")
OVER_RANGE_PART("hp,5082-7358")
OVER_RANGE_PART("hp,hdsp-0763")
OVER_RANGE_PART("hp,hdsp-0863")
OVER_RANGE_PART("hp,hdsp-0963")
