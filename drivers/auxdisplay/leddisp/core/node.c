// SPDX-License-Identifier: GPL-2.0
/*
 * /dev/leddispN. User memory is copied outside the display's lock, because a
 * page fault can take any time.
 */

#include <linux/cleanup.h>
#include <linux/freezer.h>
#include <linux/fs.h>
#include <linux/module.h>
#include <linux/sched/signal.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/uio.h>

#include "../text/message.h"
#include "display.h"

/* A longer write is several updates, so that others get their turn in between. */
#define UPDATE_MAX	SZ_1M

/* Bytes that need no allocation, and that are parsed with no chance to reschedule */
#define CHUNK_SIZE	256

static int lock_if_bound(struct leddisp *disp)
{
	if (mutex_lock_killable(&disp->lock))
		return -EINTR;
	if (disp->chip)
		return 0;

	mutex_unlock(&disp->lock);

	return -ENODEV;
}

/**
 * leddisp_write() - make one update, as a write to the display's node does
 * @disp: from leddisp_get()
 * @bytes: any part of the byte stream
 * @size: their number
 *
 * Context: may sleep.
 * Return: 0 or a negative error.
 */
int leddisp_write(struct leddisp *disp, const char *bytes, size_t size)
{
	int ret;

	ret = lock_if_bound(disp);
	if (ret)
		return ret;

	if (disp->boot_text)
		leddisp_screen_clear(&disp->screen);
	disp->boot_text = false;

	for (size_t done = 0; done < size; done += CHUNK_SIZE) {
		leddisp_parse(&disp->parser, &disp->screen, bytes + done,
			      min_t(size_t, size - done, CHUNK_SIZE));
		cond_resched();
	}

	ret = leddisp_commit(disp);
	mutex_unlock(&disp->lock);

	return ret;
}
EXPORT_SYMBOL_GPL(leddisp_write);

static ssize_t write_in_pieces(struct leddisp *disp, struct iov_iter *from, char *piece,
			       size_t room)
{
	ssize_t total = 0;
	int refusal = 0;

	while (iov_iter_count(from) && !fatal_signal_pending(current)) {
		size_t size;
		int ret;

		if (total)
			try_to_freeze();

		size = copy_from_iter(piece, room, from);
		ret = size ? leddisp_write(disp, piece, size) : -EFAULT;
		if (ret == -EIO)
			return ret;
		if (ret == -EFAULT || ret == -ENODEV || ret == -EINTR)
			return refusal ?: total ?: ret;

		/* A digit bank judges each piece, but the last is what it shows. */
		refusal = ret;
		total += size;
	}

	return refusal ?: total;
}

static ssize_t leddisp_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	size_t room = min_t(size_t, iov_iter_count(from), UPDATE_MAX);
	struct leddisp *disp = iocb->ki_filp->private_data;
	char chunk[CHUNK_SIZE], *piece;
	ssize_t ret;

	if (room <= sizeof(chunk))
		return write_in_pieces(disp, from, chunk, room);

	piece = kvmalloc(room, GFP_KERNEL_ACCOUNT);
	if (!piece)
		return -ENOMEM;

	ret = write_in_pieces(disp, from, piece, room);
	kvfree(piece);

	return ret;
}

/* With no @text, it only counts. */
static ssize_t get_text(struct leddisp *disp, char *text, size_t room, loff_t from)
{
	ssize_t ret;

	ret = lock_if_bound(disp);
	if (ret)
		return ret;

	ret = leddisp_message_get(&disp->screen, text, room, min_t(loff_t, from, INT_MAX));
	mutex_unlock(&disp->lock);

	return ret;
}

static ssize_t leddisp_read_iter(struct kiocb *iocb, struct iov_iter *to)
{
	struct leddisp *disp = iocb->ki_filp->private_data;
	size_t room = min_t(size_t, iov_iter_count(to), disp->traits.rows * LEDDISP_LINE_BYTES);
	ssize_t size;
	char *text;

	text = kvmalloc(room, GFP_KERNEL_ACCOUNT);
	if (!text)
		return -ENOMEM;

	size = get_text(disp, text, room, iocb->ki_pos);
	if (size > 0)
		size = (ssize_t)copy_to_iter(text, size, to) ?: -EFAULT;
	if (size > 0)
		iocb->ki_pos += size;
	kvfree(text);

	return size;
}

/* The position is for reading alone, but libc seeks to the end of a file that it appends to. */
static loff_t leddisp_llseek(struct file *file, loff_t offset, int whence)
{
	ssize_t size = get_text(file->private_data, NULL, SIZE_MAX, 0);

	return generic_file_llseek_size(file, offset, whence, OFFSET_MAX, max_t(ssize_t, size, 0));
}

static int leddisp_open(struct inode *inode, struct file *file)
{
	/* The file holds the cdev, and the cdev holds the display. */
	file->private_data = container_of(inode->i_cdev, struct leddisp, cdev);

	return 0;
}

const struct file_operations leddisp_fops = {
	.owner		= THIS_MODULE,
	.open		= leddisp_open,
	.read_iter	= leddisp_read_iter,
	.write_iter	= leddisp_write_iter,
	.llseek		= leddisp_llseek,
};
