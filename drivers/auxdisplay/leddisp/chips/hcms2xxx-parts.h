/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Every part number of the HCMS-2xxx family.
 *
 * The driver, the tools, the overlay and the tests each define the macro for a
 * row and include this file. A new part also needs a line in the schema.
 *
 * PART(compatible, series)
 */

PART("hp,hcms-2010", hcms_201x)
PART("hp,hcms-2011", hcms_201x)
PART("hp,hcms-2012", hcms_201x)
PART("hp,hcms-2013", hcms_201x)

PART("hp,hcms-2310", hcms_231x)
PART("hp,hcms-2311", hcms_231x)
PART("hp,hcms-2312", hcms_231x)
PART("hp,hcms-2313", hcms_231x)
PART("hp,hcms-2314", hcms_231x)

PART("hp,hcms-2351", hcms_235x)
PART("hp,hcms-2352", hcms_235x)
PART("hp,hcms-2353", hcms_235x)
PART("hp,hcms-2354", hcms_235x)

PART("hp,hdsp-2000", hdsp_200x)
PART("hp,hdsp-2001", hdsp_200x)
PART("hp,hdsp-2002", hdsp_200x)
PART("hp,hdsp-2003", hdsp_200x)

PART("osram,hdsp2000lp", hdsp_200xlp)
PART("osram,hdsp2001lp", hdsp_200xlp)
PART("osram,hdsp2002lp", hdsp_200xlp)
PART("osram,hdsp2003lp", hdsp_200xlp)
