/* SPDX-License-Identifier: GPL-2.0 */
/* Tell a text's encoding from its first bytes. */
#ifndef LEDDISPCTL_ENCODING_H
#define LEDDISPCTL_ENCODING_H

/* The bytes in one code unit of UTF-16 and of UTF-32 */
#define UTF16_UNIT	2
#define UTF32_UNIT	4

#define BYTE_ORDER_MARK	0xfeff
#define UNICODE_LAST	0x10ffff

/* If @unit is 0, the text is UTF-8, with Windows-1252 for each byte that is not valid in it. */
struct encoding {
	unsigned int unit;
	bool big_endian;
};

u32 encoding_read_unit(struct encoding encoding, const u8 *bytes);
struct encoding encoding_detect(const u8 *bytes, size_t size);

#endif
