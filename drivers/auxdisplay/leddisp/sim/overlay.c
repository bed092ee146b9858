// SPDX-License-Identifier: GPL-2.0
/*
 * leddisp-sim-overlay: lets a test apply a device-tree overlay, by writing it to
 * debugfs in one piece. Writing "remove" takes it away again.
 */

#include <linux/cleanup.h>
#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/of.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/string.h>

static struct dentry *overlay_file;
static DEFINE_MUTEX(overlay_lock);	/* covers overlay_id */
static int overlay_id;

static ssize_t overlay_write(struct file *file, const char __user *buf, size_t size, loff_t *pos)
{
	char *blob;
	int ret;

	if (size > SZ_64K)
		return -EFBIG;

	blob = memdup_user_nul(buf, size);
	if (IS_ERR(blob))
		return PTR_ERR(blob);

	guard(mutex)(&overlay_lock);

	if (sysfs_streq(blob, "remove"))
		ret = overlay_id ? of_overlay_remove(&overlay_id) : 0;
	else
		ret = overlay_id ? -EBUSY : of_overlay_fdt_apply(blob, size, &overlay_id, NULL);
	kfree(blob);

	return ret ?: size;
}

static const struct file_operations overlay_fops = {
	.owner	= THIS_MODULE,
	.write	= overlay_write,
};

static int __init overlay_init(void)
{
	overlay_file = debugfs_create_file("leddisp-sim-overlay", 0200, NULL, NULL, &overlay_fops);

	return 0;
}
module_init(overlay_init);

static void __exit overlay_exit(void)
{
	debugfs_remove(overlay_file);
	if (overlay_id)
		of_overlay_remove(&overlay_id);
}
module_exit(overlay_exit);

MODULE_AUTHOR("The leddisp project");
MODULE_DESCRIPTION("Device-tree overlays through debugfs, for tests");
MODULE_LICENSE("GPL");
