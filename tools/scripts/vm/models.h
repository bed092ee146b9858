/* SPDX-License-Identifier: GPL-2.0 */
/* The simulator's model for each series of the tables chips/FAMILY-parts.h */

#define MODEL_hcms_201x		"hcms-201x"
#define MODEL_hcms_231x		"hcms-231x"
#define MODEL_hcms_235x		"hcms-235x"
#define MODEL_hdsp_200x		"hdsp-200x"
#define MODEL_hdsp_200xlp	"hdsp-200xlp"
#define MODEL_hdsp_230x		"hdsp-230x"
#define MODEL_hdsp_235x		"hdsp-235x"

#define MODEL_hcms_29xx		"hcms-29xx"
#define MODEL_hcms_39xx		"hcms-39xx"

#define MODEL_sda_5708		"sda5708"

#define MODEL_mpd_254x		"mpd254x"
#define MODEL_pd_x43x		"pd243x"

#define MODEL_hdsp_21xx		"hdsp-21xx"
#define MODEL_hdsp_253x		"hdsp-21xx"

#define MODEL_hpdl_1414		"hpdl"
#define MODEL_hpdl_2416		"hpdl"
#define MODEL_dl_1414		"dl1414"
#define MODEL_dl_1814		"dl1814"
#define MODEL_dl_2416		"dl2416"
#define MODEL_dl_3416		"dl2416"
#define MODEL_hdlx_2416		"hdlx-2416"
#define MODEL_hdlu_2416		"hdlu-2416"
#define MODEL_hdlx_1414		"dot-matrix"
#define MODEL_dlx_1414		"dot-matrix"
#define MODEL_dlx_2416		"dot-matrix"
#define MODEL_dlx_3416		"dot-matrix"
#define MODEL_slx_2016		"dot-matrix"

#define MODEL_point_right	"numeric-right"
#define MODEL_point_left	"numeric-left"
#define MODEL_hexadecimal	"hexadecimal"
#define MODEL_til311		"til311"
