// SPDX-License-Identifier: GPL-2.0-only
/*
 * A graphics device that exists only in memory, for Lumaline's tests in a virtual machine. It is Lumaline's own work,
 * under the GNU General Public License, version 2 only, and is in no package.
 *
 * It has DP-1 and HDMI-A-1, and two CRTCs whose vertical blanking is a timer. The properties, the lease, the EDID's modes
 * and the InfoFrame are all the kernel's own code. In debugfs, a connector's edid_override gives it a unit, and its
 * "wire" and "picture" tell what that unit would receive.
 */
#include <linux/crc32.h>
#include <linux/debugfs.h>
#include <linux/hdmi.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#include <drm/display/drm_hdmi_helper.h>
#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_drv.h>
#include <drm/drm_edid.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_framebuffer_helper.h>
#include <drm/drm_gem_shmem_helper.h>
#include <drm/drm_probe_helper.h>
#include <drm/drm_simple_kms_helper.h>
#include <drm/drm_sysfs.h>
#include <drm/drm_vblank.h>

#define OUTPUTS 2
#define GAMMA_SIZE 256

static unsigned int link_bits = 12;
module_param(link_bits, uint, 0644);
MODULE_PARM_DESC(link_bits, "The most bits a colour that the cable has room for");

struct pipe {
	struct drm_crtc crtc;
	struct drm_plane plane;
	struct hrtimer timer;
	ktime_t period;
	bool ticking;
};

struct card {
	struct drm_device drm;
	struct pipe pipes[OUTPUTS];
	struct drm_encoder encoders[OUTPUTS];
	struct drm_connector connectors[OUTPUTS];
};

static struct platform_device *device;
static struct card *card;

/* Vertical blanking */

static enum hrtimer_restart tick(struct hrtimer *timer)
{
	struct pipe *pipe = container_of(timer, struct pipe, timer);

	if (!READ_ONCE(pipe->ticking))
		return HRTIMER_NORESTART;
	hrtimer_forward_now(timer, pipe->period);
	drm_crtc_handle_vblank(&pipe->crtc);
	return HRTIMER_RESTART;
}

static int enable_vblank(struct drm_crtc *crtc)
{
	struct pipe *pipe = container_of(crtc, struct pipe, crtc);

	WRITE_ONCE(pipe->ticking, true);
	hrtimer_start(&pipe->timer, pipe->period, HRTIMER_MODE_REL);
	return 0;
}

/* The caller holds a lock that tick() takes, so this cannot wait for the timer. */
static void disable_vblank(struct drm_crtc *crtc)
{
	WRITE_ONCE(container_of(crtc, struct pipe, crtc)->ticking, false);
}

static void crtc_enable(struct drm_crtc *crtc, struct drm_atomic_state *state)
{
	const struct drm_display_mode *mode = &crtc->state->mode;

	container_of(crtc, struct pipe, crtc)->period = 1000000ULL * mode->htotal * mode->vtotal / mode->clock;
	drm_crtc_vblank_on(crtc);
}

static void crtc_disable(struct drm_crtc *crtc, struct drm_atomic_state *state)
{
	drm_crtc_vblank_off(crtc);
}

static void crtc_flush(struct drm_crtc *crtc, struct drm_atomic_state *state)
{
	struct drm_pending_vblank_event *event = crtc->state->event;

	if (!event)
		return;
	crtc->state->event = NULL;
	spin_lock_irq(&crtc->dev->event_lock);
	if (drm_crtc_vblank_get(crtc) == 0)
		drm_crtc_arm_vblank_event(crtc, event);
	else
		drm_crtc_send_vblank_event(crtc, event);
	spin_unlock_irq(&crtc->dev->event_lock);
}

/* Each CRTC reports its link in the two files that amdgpu has, and like a real driver sends fewer bits unasked. */

static int current_bpc_show(struct seq_file *out, void *unused)
{
	struct drm_crtc *crtc = out->private;
	int result = -ENODEV;

	drm_modeset_lock_all(crtc->dev);
	for (int i = 0; i < OUTPUTS; i++) {
		struct drm_connector_state *state = card->connectors[i].state;

		if (state->crtc == crtc) {
			seq_printf(out, "Current: %u\n", min_t(unsigned int, state->max_bpc, link_bits));
			result = 0;
		}
	}
	drm_modeset_unlock_all(crtc->dev);
	return result;
}
DEFINE_SHOW_ATTRIBUTE(current_bpc);

static int current_colorspace_show(struct seq_file *out, void *unused)
{
	seq_puts(out, "sRGB");
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(current_colorspace);

static int crtc_register(struct drm_crtc *crtc)
{
	debugfs_create_file("amdgpu_current_bpc", 0400, crtc->debugfs_entry, crtc, &current_bpc_fops);
	debugfs_create_file("amdgpu_current_colorspace", 0400, crtc->debugfs_entry, crtc, &current_colorspace_fops);
	return 0;
}

static const struct drm_crtc_helper_funcs crtc_helper = {
	.atomic_enable = crtc_enable,
	.atomic_disable = crtc_disable,
	.atomic_flush = crtc_flush,
};

static const struct drm_crtc_funcs crtc_funcs = {
	.set_config = drm_atomic_helper_set_config,
	.page_flip = drm_atomic_helper_page_flip,
	.reset = drm_atomic_helper_crtc_reset,
	.atomic_duplicate_state = drm_atomic_helper_crtc_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_crtc_destroy_state,
	.enable_vblank = enable_vblank,
	.disable_vblank = disable_vblank,
	.late_register = crtc_register,
	.destroy = drm_crtc_cleanup,
};

/* Planes */

static int plane_check(struct drm_plane *plane, struct drm_atomic_state *state)
{
	struct drm_plane_state *next = drm_atomic_get_new_plane_state(state, plane);

	if (!next->crtc)
		return 0;
	return drm_atomic_helper_check_plane_state(next, drm_atomic_get_new_crtc_state(state, next->crtc),
						   DRM_PLANE_NO_SCALING, DRM_PLANE_NO_SCALING, false, true);
}

static void plane_update(struct drm_plane *plane, struct drm_atomic_state *state)
{
}

static const struct drm_plane_helper_funcs plane_helper = {
	.atomic_check = plane_check,
	.atomic_update = plane_update,
};

static const struct drm_plane_funcs plane_funcs = {
	.update_plane = drm_atomic_helper_update_plane,
	.disable_plane = drm_atomic_helper_disable_plane,
	.reset = drm_atomic_helper_plane_reset,
	.atomic_duplicate_state = drm_atomic_helper_plane_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_plane_destroy_state,
	.destroy = drm_plane_cleanup,
};

static const u32 formats[] = { DRM_FORMAT_XRGB8888, DRM_FORMAT_XRGB2101010, DRM_FORMAT_XBGR2101010 };

/* What a unit would receive */

static void print_infoframe(struct seq_file *out, const struct drm_connector_state *state)
{
	struct hdmi_drm_infoframe frame;
	u8 bytes[HDMI_INFOFRAME_SIZE(DRM)];

	if (state->hdr_output_metadata && drm_hdmi_infoframe_set_hdr_metadata(&frame, state) == 0 &&
	    hdmi_drm_infoframe_pack(&frame, bytes, sizeof(bytes)) > 0)
		seq_printf(out, "infoframe=%*phC\n", (int)sizeof(bytes), bytes);
}

/* The pixel under the probe, the first pixel, and if asked a CRC-32 of all visible pixels. */
static void print_pixels(struct seq_file *out, struct drm_framebuffer *buffer, bool all)
{
	struct iosys_map maps[DRM_FORMAT_MAX_PLANES], data[DRM_FORMAT_MAX_PLANES];
	const u8 *pixels;
	u32 crc = ~0;

	if (!buffer || drm_gem_fb_vmap(buffer, maps, data))
		return;
	pixels = data[0].vaddr;
	seq_printf(out, "format=%.4s\n", (const char *)&buffer->format->format);
	seq_printf(out, "centre=%u\n", ((const u32 *)(pixels + buffer->height / 2 * buffer->pitches[0]))[buffer->width / 2]);
	seq_printf(out, "corner=%u\n", *(const u32 *)pixels);
	if (all) {
		for (unsigned int line = 0; line < buffer->height; line++)
			crc = crc32_le(crc, pixels + line * buffer->pitches[0], 4 * buffer->width);
		seq_printf(out, "crc=%u\n", ~crc);
	}
	drm_gem_fb_vunmap(buffer, maps);
}

static int print_output(struct seq_file *out, bool all_pixels)
{
	struct drm_connector *connector = out->private;
	struct drm_connector_state *state;
	struct drm_crtc *crtc;

	drm_modeset_lock_all(connector->dev);
	state = connector->state;
	crtc = state->crtc;
	seq_printf(out, "bt2020=%d\n", state->colorspace == DRM_MODE_COLORIMETRY_BT2020_RGB);
	seq_printf(out, "full_range=%d\n", state->hdmi.broadcast_rgb == DRM_HDMI_BROADCAST_RGB_FULL);
	print_infoframe(out, state);
	if (crtc && crtc->state->active) {
		const struct drm_display_mode *mode = &crtc->state->mode;

		seq_printf(out, "mode=%dx%d@%d\n", mode->hdisplay, mode->vdisplay, drm_mode_vrefresh(mode));
		seq_printf(out, "variable=%d\n", crtc->state->vrr_enabled);
		seq_printf(out, "tables=%d\n", crtc->state->gamma_lut || crtc->state->degamma_lut || crtc->state->ctm);
		print_pixels(out, crtc->primary->state->fb, all_pixels);
	}
	drm_modeset_unlock_all(connector->dev);
	return 0;
}

static int wire_show(struct seq_file *out, void *unused)
{
	return print_output(out, false);
}
DEFINE_SHOW_ATTRIBUTE(wire);

static int picture_show(struct seq_file *out, void *unused)
{
	return print_output(out, true);
}
DEFINE_SHOW_ATTRIBUTE(picture);

/* Connectors */

/* Any write is a hot-plug interrupt. */
static ssize_t hotplug_write(struct file *file, const char __user *text, size_t length, loff_t *offset)
{
	drm_sysfs_hotplug_event(&card->drm);
	return length;
}

static const struct file_operations hotplug_fops = {
	.owner = THIS_MODULE,
	.write = hotplug_write,
};

static void connector_debugfs(struct drm_connector *connector, struct dentry *folder)
{
	debugfs_create_file("wire", 0400, folder, connector, &wire_fops);
	debugfs_create_file("picture", 0400, folder, connector, &picture_fops);
	debugfs_create_file("hotplug", 0200, folder, connector, &hotplug_fops);
}

/* A connector is empty until "on" is written to its status in sysfs. */
static enum drm_connector_status detect(struct drm_connector *connector, bool force)
{
	return connector_status_disconnected;
}

/* With no modes from the driver, the kernel takes those of edid_override. */
static int get_modes(struct drm_connector *connector)
{
	return 0;
}

static const struct drm_connector_helper_funcs connector_helper = {
	.get_modes = get_modes,
};

static const struct drm_connector_funcs connector_funcs = {
	.detect = detect,
	.fill_modes = drm_helper_probe_single_connector_modes,
	.reset = drm_atomic_helper_connector_reset,
	.atomic_duplicate_state = drm_atomic_helper_connector_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_connector_destroy_state,
	.debugfs_init = connector_debugfs,
	.destroy = drm_connector_cleanup,
};

/* The device */

static int add_pipe(struct pipe *pipe)
{
	int error = drm_universal_plane_init(&card->drm, &pipe->plane, 0, &plane_funcs, formats, ARRAY_SIZE(formats), NULL,
					     DRM_PLANE_TYPE_PRIMARY, NULL) ?:
		    drm_crtc_init_with_planes(&card->drm, &pipe->crtc, &pipe->plane, NULL, &crtc_funcs, NULL) ?:
		    drm_mode_crtc_set_gamma_size(&pipe->crtc, GAMMA_SIZE);

	if (error)
		return error;
	drm_plane_helper_add(&pipe->plane, &plane_helper);
	drm_crtc_helper_add(&pipe->crtc, &crtc_helper);
	drm_crtc_enable_color_mgmt(&pipe->crtc, GAMMA_SIZE, true, GAMMA_SIZE);
	hrtimer_init(&pipe->timer, CLOCK_MONOTONIC, HRTIMER_MODE_REL);
	pipe->timer.function = tick;
	return 0;
}

static int add_connector(struct drm_connector *connector, struct drm_encoder *encoder, bool hdmi)
{
	int error = drm_simple_encoder_init(&card->drm, encoder, DRM_MODE_ENCODER_TMDS) ?:
		    drm_connector_init(&card->drm, connector, &connector_funcs,
				       hdmi ? DRM_MODE_CONNECTOR_HDMIA : DRM_MODE_CONNECTOR_DisplayPort);

	if (error)
		return error;
	encoder->possible_crtcs = BIT(OUTPUTS) - 1;
	drm_connector_helper_add(connector, &connector_helper);
	drm_atomic_helper_connector_reset(connector);
	error = drm_connector_attach_encoder(connector, encoder) ?:
		drm_connector_attach_hdr_output_metadata_property(connector) ?:
		(hdmi ? drm_mode_create_hdmi_colorspace_property(connector, 0) :
			drm_mode_create_dp_colorspace_property(connector, 0)) ?:
		drm_connector_attach_colorspace_property(connector) ?:
		drm_connector_attach_max_bpc_property(connector, 8, 12) ?:
		drm_connector_attach_broadcast_rgb_property(connector) ?:
		drm_connector_attach_vrr_capable_property(connector);
	drm_connector_set_vrr_capable_property(connector, !hdmi);
	return error;
}

static int dumb_create(struct drm_file *file, struct drm_device *drm, struct drm_mode_create_dumb *request)
{
	/* Lines are padded, as on real cards. */
	request->pitch = ALIGN(request->width * DIV_ROUND_UP(request->bpp, 8) + 1, 256);
	request->size = PAGE_ALIGN((u64)request->pitch * request->height);
	return drm_gem_shmem_dumb_create(file, drm, request);
}

static const struct drm_mode_config_funcs config_funcs = {
	.fb_create = drm_gem_fb_create,
	.atomic_check = drm_atomic_helper_check,
	.atomic_commit = drm_atomic_helper_commit,
};

DEFINE_DRM_GEM_FOPS(card_fops);

static const struct drm_driver driver = {
	.driver_features = DRIVER_MODESET | DRIVER_ATOMIC | DRIVER_GEM,
	.fops = &card_fops,
	.dumb_create = dumb_create,
	.name = "testcard",
	.desc = "Lumaline's test card",
	.date = "0",
	.major = 1,
};

/* The machine is thrown away after the tests, so the module is never unloaded. */
static int __init testcard_init(void)
{
	int error;

	device = platform_device_register_simple("testcard", -1, NULL, 0);
	if (IS_ERR(device))
		return PTR_ERR(device);
	card = devm_drm_dev_alloc(&device->dev, &driver, struct card, drm);
	if (IS_ERR(card))
		return PTR_ERR(card);
	error = drmm_mode_config_init(&card->drm) ?: drm_vblank_init(&card->drm, OUTPUTS);
	card->drm.mode_config.funcs = &config_funcs;
	card->drm.mode_config.max_width = 16384;
	card->drm.mode_config.max_height = 16384;
	card->drm.mode_config.preferred_depth = 24;
	for (int i = 0; i < OUTPUTS && !error; i++)
		error = add_pipe(&card->pipes[i]) ?: add_connector(&card->connectors[i], &card->encoders[i], i == 1);
	if (error)
		return error;
	drm_mode_config_reset(&card->drm);
	return drm_dev_register(&card->drm, 0);
}
module_init(testcard_init);

MODULE_DESCRIPTION("A graphics device in memory, for Lumaline's tests");
MODULE_LICENSE("GPL");
