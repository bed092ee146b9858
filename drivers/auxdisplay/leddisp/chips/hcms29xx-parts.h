/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Every part number of the HCMS-29xx and 39xx family.
 *
 * The driver, the tools, the overlay and the tests each define the macro for a
 * row and include this file. A new part also needs a line in the schema.
 *
 * PART(compatible, series, characters in a row of one package, its rows)
 */

PART("hp,hcms-2901", hcms_29xx, 4, 1)
PART("hp,hcms-2902", hcms_29xx, 4, 1)
PART("hp,hcms-2903", hcms_29xx, 4, 1)
PART("hp,hcms-2904", hcms_29xx, 4, 1)
PART("hp,hcms-2905", hcms_29xx, 4, 1)

PART("hp,hcms-2961", hcms_29xx, 4, 1)
PART("hp,hcms-2962", hcms_29xx, 4, 1)
PART("hp,hcms-2963", hcms_29xx, 4, 1)
PART("hp,hcms-2964", hcms_29xx, 4, 1)
PART("hp,hcms-2965", hcms_29xx, 4, 1)

PART("hp,hcms-2911", hcms_29xx, 8, 1)
PART("hp,hcms-2912", hcms_29xx, 8, 1)
PART("hp,hcms-2913", hcms_29xx, 8, 1)
PART("hp,hcms-2914", hcms_29xx, 8, 1)
PART("hp,hcms-2915", hcms_29xx, 8, 1)

PART("hp,hcms-2971", hcms_29xx, 8, 1)
PART("hp,hcms-2972", hcms_29xx, 8, 1)
PART("hp,hcms-2973", hcms_29xx, 8, 1)
PART("hp,hcms-2974", hcms_29xx, 8, 1)
PART("hp,hcms-2975", hcms_29xx, 8, 1)

PART("hp,hcms-2921", hcms_29xx, 8, 2)
PART("hp,hcms-2922", hcms_29xx, 8, 2)
PART("hp,hcms-2923", hcms_29xx, 8, 2)
PART("hp,hcms-2924", hcms_29xx, 8, 2)
PART("hp,hcms-2925", hcms_29xx, 8, 2)

PART("hp,hcms-3902", hcms_39xx, 4, 1)
PART("hp,hcms-3904", hcms_39xx, 4, 1)
PART("hp,hcms-3906", hcms_39xx, 4, 1)
PART("hp,hcms-3907", hcms_39xx, 4, 1)

PART("hp,hcms-3962", hcms_39xx, 4, 1)
PART("hp,hcms-3964", hcms_39xx, 4, 1)
PART("hp,hcms-3966", hcms_39xx, 4, 1)
PART("hp,hcms-3967", hcms_39xx, 4, 1)

PART("hp,hcms-3912", hcms_39xx, 8, 1)
PART("hp,hcms-3914", hcms_39xx, 8, 1)
PART("hp,hcms-3916", hcms_39xx, 8, 1)
PART("hp,hcms-3917", hcms_39xx, 8, 1)

PART("hp,hcms-3972", hcms_39xx, 8, 1)
PART("hp,hcms-3974", hcms_39xx, 8, 1)
PART("hp,hcms-3976", hcms_39xx, 8, 1)
PART("hp,hcms-3977", hcms_39xx, 8, 1)
