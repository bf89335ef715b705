package com.lumaline.patterns.kms;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;

/** Gathers the rows of a commit. The kernel keeps whatever is not written, so every one that bears on light is. */
final class Rows {
    private final Card card;
    private final List<Card.Row> rows = new ArrayList<>();
    private Map<String, Card.Row> present = Map.of();

    private Rows(Card card) {
        this.card = card;
    }

    /** @param metadata the blob, or 0 */
    static List<Card.Row> lit(Card card, Pipe pipe, LinkSetting setting, long mode, long metadata, long frameBuffer) {
        long width = setting.mode().size().width();
        long height = setting.mode().size().height();
        Rows rows = new Rows(card)
                .of(pipe.connector())
                .set("CRTC_ID", pipe.crtc())
                .choose("link-status", "Good")
                .set("HDR_OUTPUT_METADATA", metadata)
                .choose("Colorspace", setting.hdr() ? "BT2020_RGB" : "Default")
                .atMost("max bpc", 10)
                .choose("Broadcast RGB", "Full")
                .choose("color format", "RGB")
                .choose("underscan", "off");
        rows.of(pipe.crtc())
                .set("MODE_ID", mode)
                .set("ACTIVE", 1)
                .set("GAMMA_LUT", 0)
                .set("DEGAMMA_LUT", 0)
                .set("CTM", 0)
                .set("VRR_ENABLED", setting.variableRefresh() ? 1 : 0);
        rows.of(pipe.plane())
                .set("FB_ID", frameBuffer)
                .set("CRTC_ID", pipe.crtc())
                .set("SRC_X", 0)
                .set("SRC_Y", 0)
                .set("SRC_W", width << 16)
                .set("SRC_H", height << 16)
                .set("CRTC_X", 0)
                .set("CRTC_Y", 0)
                .set("CRTC_W", width)
                .set("CRTC_H", height)
                .set("rotation", Abi.DRM_MODE_ROTATE_0)
                .atMost("alpha", Long.MAX_VALUE);
        return rows.withoutPlanes(pipe.otherPlanes(), pipe.crtc());
    }

    /** The output is off, and whoever lights it next starts from SDR at a fixed rate. */
    static List<Card.Row> off(Card card, Pipe pipe) {
        Rows rows = new Rows(card)
                .of(pipe.connector())
                .set("CRTC_ID", 0)
                .set("HDR_OUTPUT_METADATA", 0)
                .choose("Colorspace", "Default");
        rows.of(pipe.crtc()).set("MODE_ID", 0).set("ACTIVE", 0).set("VRR_ENABLED", 0);
        rows.of(pipe.plane()).set("FB_ID", 0).set("CRTC_ID", 0);
        return rows.withoutPlanes(pipe.otherPlanes(), pipe.crtc());
    }

    private List<Card.Row> withoutPlanes(List<Integer> planes, int crtc) {
        for (int plane : planes) {
            Card.Row on = of(plane).present.get("CRTC_ID");
            if (on != null && on.value() == crtc) {
                set("FB_ID", 0).set("CRTC_ID", 0);
            }
        }
        return List.copyOf(rows);
    }

    private Rows of(int object) {
        present = card.rows(object);
        return this;
    }

    private Rows set(String name, long value) {
        return put(name, property -> value);
    }

    private Rows atMost(String name, long value) {
        return put(name, property -> Math.min(value, property.most()));
    }

    private Rows choose(String name, String choice) {
        return put(
                name,
                property -> Optional.ofNullable(property.choices().get(choice))
                        .orElseThrow(() -> new KmsException(
                                KmsException.Reason.UNSUPPORTED,
                                "the " + card.driver() + " driver's " + name + " cannot be " + choice)));
    }

    /** A property that the driver lacks is left out. */
    private Rows put(String name, ToLongFunction<Card.Property> value) {
        Card.Row row = present.get(name);
        if (row != null) {
            rows.add(row.with(value.applyAsLong(row.property())));
        }
        return this;
    }
}
