// SPDX-License-Identifier: GPL-2.0
/* /dev/leddispN */

#include <linux/cleanup.h>
#include <linux/fs.h>
#include <linux/module.h>
#include <linux/sched/signal.h>
#include <linux/uio.h>

#include "display.h"
#include "message.h"

/* Bytes copied at a time, on the stack */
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

static void parse(struct leddisp *disp, const char *bytes, size_t size)
{
	if (disp->boot_text)
		leddisp_screen_clear(&disp->screen);
	disp->boot_text = false;

	leddisp_parse(&disp->parser, &disp->screen, bytes, size);
}

/**
 * leddisp_write() - write to a display as if through its node
 * @disp: from leddisp_get()
 * @bytes: any part of the byte stream
 * @size: their number
 *
 * Context: may sleep.
 * Return: 0 or a negative error.
 */
int leddisp_write(struct leddisp *disp, const char *bytes, size_t size)
{
	guard(mutex)(&disp->lock);

	if (!disp->chip)
		return -ENODEV;

	parse(disp, bytes, size);

	return leddisp_commit(disp);
}
EXPORT_SYMBOL_GPL(leddisp_write);

static ssize_t leddisp_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct leddisp *disp = iocb->ki_filp->private_data;
	char chunk[CHUNK_SIZE];
	ssize_t total = 0;
	size_t size;
	int ret;

	ret = lock_if_bound(disp);
	if (ret)
		return ret;

	while ((size = copy_from_iter(chunk, sizeof(chunk), from))) {
		parse(disp, chunk, size);
		total += size;
		if (fatal_signal_pending(current))
			break;
		cond_resched();
	}

	if (total)
		ret = leddisp_commit(disp);
	else if (iov_iter_count(from))
		ret = -EFAULT;
	mutex_unlock(&disp->lock);

	return ret ?: total;
}

static ssize_t leddisp_read_iter(struct kiocb *iocb, struct iov_iter *to)
{
	struct leddisp *disp = iocb->ki_filp->private_data;
	char chunk[CHUNK_SIZE];
	size_t size, copied;
	ssize_t total = 0;
	int ret;

	ret = lock_if_bound(disp);
	if (ret)
		return ret;

	do {
		size = leddisp_message_get(&disp->screen, chunk,
					   min(sizeof(chunk), iov_iter_count(to)),
					   min_t(loff_t, iocb->ki_pos, INT_MAX));
		copied = copy_to_iter(chunk, size, to);
		iocb->ki_pos += copied;
		total += copied;
	} while (copied == sizeof(chunk));
	mutex_unlock(&disp->lock);

	return size && !total ? -EFAULT : total;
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
	.llseek		= no_seek_end_llseek,
};
