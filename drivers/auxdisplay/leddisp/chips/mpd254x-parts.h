/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Every part number of the MPD 254x family.
 *
 * The driver, the tools, the overlay and the tests each define the macro for a
 * row and include this file. A new part also needs a line in the schema.
 *
 * PART(compatible, series)
 */

PART("siemens,mpd2545", mpd_254x)
PART("siemens,mpd2547", mpd_254x)
PART("siemens,mpd2548", mpd_254x)

PART("siemens,pd2435", pd_x43x)
PART("siemens,pd2436", pd_x43x)
PART("siemens,pd2437", pd_x43x)
PART("siemens,pd3535", pd_x43x)
PART("siemens,pd3536", pd_x43x)
PART("siemens,pd3537", pd_x43x)
PART("siemens,pd4435", pd_x43x)
PART("siemens,pd4436", pd_x43x)
PART("siemens,pd4437", pd_x43x)
