# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What a suite can ask for with "needs". fetch_NAME runs once beforehand;
# add_NAME ROOT puts it in the guest.
