/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Every part number of the HDSP-21xx family.
 *
 * The driver, the tools, the overlay and the tests each define the macro for a
 * row and include this file. A new part also needs a line in the schema.
 *
 * PART(compatible, series)
 */

PART("hp,hdsp-2107", hdsp_21xx)
PART("hp,hdsp-2110", hdsp_21xx)
PART("hp,hdsp-2111", hdsp_21xx)
PART("hp,hdsp-2112", hdsp_21xx)
PART("hp,hdsp-2113", hdsp_21xx)
PART("hp,hdsp-2500", hdsp_21xx)
PART("hp,hdsp-2501", hdsp_21xx)
PART("hp,hdsp-2502", hdsp_21xx)
PART("hp,hdsp-2503", hdsp_21xx)
PART("hp,hdsp-2504", hdsp_21xx)

PART("hp,hdsp-2530", hdsp_253x)
PART("hp,hdsp-2531", hdsp_253x)
PART("hp,hdsp-2532", hdsp_253x)
PART("hp,hdsp-2533", hdsp_253x)
PART("hp,hdsp-2534", hdsp_253x)
