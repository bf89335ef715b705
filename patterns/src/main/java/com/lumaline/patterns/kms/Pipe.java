package com.lumaline.patterns.kms;

import java.util.List;

/**
 * The kernel's objects that carry a picture to one connector.
 *
 * @param plane the CRTC's primary plane
 * @param otherPlanes those that could lie over it
 * @param deep whether the plane can scan out 10-bit pixels
 */
record Pipe(int connector, int crtc, int plane, List<Integer> otherPlanes, boolean deep) {
    static Pipe to(Card card, int connector) {
        List<Integer> crtcs = card.numbers(Ioctl.MODE_GETRESOURCES, all -> {}, "count_crtcs", "crtc_id_ptr");
        int crtc = crtcFor(card, connector, crtcs);
        List<Integer> planes =
                card.numbers(Ioctl.MODE_GETPLANERESOURCES, all -> {}, "count_planes", "plane_id_ptr").stream()
                        .filter(id -> feeds(card, Ioctl.MODE_GETPLANE, "plane_id", id, crtcs.indexOf(crtc)))
                        .toList();
        int primary = planes.stream()
                .filter(id -> value(card, id, "type") == Abi.DRM_PLANE_TYPE_PRIMARY)
                .findFirst()
                .orElseThrow(() -> new KmsException(KmsException.Reason.UNSUPPORTED, "its CRTC has no primary plane"));
        List<Integer> formats = card.numbers(
                Ioctl.MODE_GETPLANE, query -> query.set("plane_id", primary), "count_format_types", "format_type_ptr");
        return new Pipe(
                connector,
                crtc,
                primary,
                planes.stream().filter(id -> id != primary).toList(),
                formats.contains(Abi.DRM_FORMAT_XBGR2101010));
    }

    /** A lease has one CRTC. On a free card it is the one that the console gave the connector, or an idle one. */
    private static int crtcFor(Card card, int connector, List<Integer> crtcs) {
        int present = (int) value(card, connector, "CRTC_ID");
        if (crtcs.contains(present)) {
            return present;
        }
        List<Integer> encoders = card.numbers(
                Ioctl.MODE_GETCONNECTOR,
                query -> query.set("connector_id", connector),
                "count_encoders",
                "encoders_ptr");
        return crtcs.stream()
                .filter(crtc -> card.leased() || value(card, crtc, "MODE_ID") == 0)
                .filter(crtc -> encoders.stream()
                        .anyMatch(id -> feeds(card, Ioctl.MODE_GETENCODER, "encoder_id", id, crtcs.indexOf(crtc))))
                .findFirst()
                .orElseThrow(() -> new KmsException(KmsException.Reason.IN_USE, "other screens use every CRTC"));
    }

    private static boolean feeds(Card card, Ioctl request, String field, int id, int crtcIndex) {
        Struct answer = card.call(request, new Struct(request.layout()).set(field, id));
        return (answer.get("possible_crtcs") >> crtcIndex & 1) != 0;
    }

    private static long value(Card card, int object, String name) {
        Card.Row row = card.rows(object).get(name);
        return row == null ? 0 : row.value();
    }
}
