/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What older kernels lack. The top Kbuild sets the HAVE_ macros and puts this
 * before every source file; compat/ stands in for whole headers.
 */
#ifndef LEDDISP_COMPAT_H
#define LEDDISP_COMPAT_H

#include <linux/hrtimer.h>
#include <linux/kthread.h>
#include <linux/module.h>

#ifndef HAVE_HRTIMER_SETUP
static inline void hrtimer_setup(struct hrtimer *timer,
				 enum hrtimer_restart (*function)(struct hrtimer *),
				 clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}
#endif

#ifndef HAVE_KTHREAD_RUN_WORKER
#define kthread_run_worker kthread_create_worker
#endif

#ifndef HAVE_SHARED_GPIOS
#define gpiod_is_shared(...) false
#endif

#ifndef HAVE_GPIO_DEVICE
#define gpiod_to_gpio_device gpiod_to_chip
#endif

#ifndef HAVE_CONST_GPIO_FIND
#include <linux/gpio/driver.h>
#ifdef HAVE_GPIO_DEVICE
#define gpio_device_find(data, match) gpio_device_find(data, (void *)(match))
#else
#define gpio_device_find(data, match) gpiochip_find(data, (void *)(match))
#endif
#endif

#ifndef HAVE_GPIOD_SET_RESULT
/* This has void functions that return what these do, so it comes first. */
#include <linux/gpio.h>
#include <linux/gpio/consumer.h>
#define gpiod_set_value(...)		({ gpiod_set_value(__VA_ARGS__); 0; })
#define gpiod_set_raw_value(...)	({ gpiod_set_raw_value(__VA_ARGS__); 0; })
#define gpiod_set_value_cansleep(...)	({ gpiod_set_value_cansleep(__VA_ARGS__); 0; })
#endif

#ifndef HAVE_SPI_OPTIMIZE
#define spi_optimize_message(...)	0
#define spi_unoptimize_message(...)	((void)0)
#endif

#ifndef HAVE_PWM_APPLY_MIGHT_SLEEP
#define pwm_apply_might_sleep pwm_apply_state
#endif

#if defined(LEDDISP_SIM_PWM) && !defined(HAVE_PWMCHIP_ALLOC)
#include <linux/device.h>
#include <linux/pwm.h>

#define pwmchip_parent(chip) ((chip)->dev)

static inline struct pwm_chip *devm_pwmchip_alloc(struct device *parent, unsigned int npwm,
						  size_t private_size)
{
	struct pwm_chip chip = { .dev = parent, .npwm = npwm };

	return devm_kmemdup(parent, &chip, sizeof(chip), GFP_KERNEL) ?: ERR_PTR(-ENOMEM);
}
#endif

#ifndef HAVE_QUOTED_NAMESPACES
/* This uses the old form itself, so it comes first. */
#include <linux/pwm.h>
#undef MODULE_IMPORT_NS
#define MODULE_IMPORT_NS(ns) MODULE_INFO(import_ns, ns)
#endif

#ifndef HAVE_OVERLAY_BASE
#include <linux/of.h>
#define of_overlay_fdt_apply(blob, size, id, ...) of_overlay_fdt_apply(blob, size, id)
#endif

#if defined(LEDDISP_BRIDGE) && !defined(HAVE_CHARLCD_DRVDATA_SIZE)
#include "charlcd.h"
#define charlcd_alloc(...) charlcd_alloc()
#endif

/*
 * On older kernels a gpio_chip's set() and set_multiple() return nothing, and on
 * some the ones that return a result have other names. Only the simulator has any.
 */
#if defined(LEDDISP_SIM_CONTROLLER) && defined(HAVE_GPIO_SET_RV)
#include "sim/sim.h"

#define set			set_rv
#define set_multiple		set_multiple_rv
#elif defined(LEDDISP_SIM_CONTROLLER) && !defined(HAVE_GPIO_SET_RESULT)
#include <linux/gpio/driver.h>

#define sim_set(...)		sim_set_with_result(__VA_ARGS__)
#define sim_set_multiple(...)	sim_set_multiple_with_result(__VA_ARGS__)

static int sim_set_with_result(struct gpio_chip *chip, unsigned int gpio, int level);
static int sim_set_multiple_with_result(struct gpio_chip *chip, unsigned long *mask,
					unsigned long *levels);

static inline void (sim_set)(struct gpio_chip *chip, unsigned int gpio, int level)
{
	sim_set_with_result(chip, gpio, level);
}

static inline void (sim_set_multiple)(struct gpio_chip *chip, unsigned long *mask,
				      unsigned long *levels)
{
	sim_set_multiple_with_result(chip, mask, levels);
}

#include <linux/gpio.h>

/* Linux 6.1 hands out 512 GPIO numbers, too few for the tests' boards, but takes any. */
#ifdef ARCH_NR_GPIOS
static inline struct gpio_chip *sim_numbered(struct gpio_chip *chip)
{
	static atomic_t next_base = ATOMIC_INIT(ARCH_NR_GPIOS);

	chip->base = atomic_fetch_add(chip->ngpio, &next_base);

	return chip;
}

#define devm_gpiochip_add_data_with_key(dev, chip, ...) \
	devm_gpiochip_add_data_with_key(dev, sim_numbered(chip), __VA_ARGS__)
#endif
#endif

#endif
