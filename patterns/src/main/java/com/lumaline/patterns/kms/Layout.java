package com.lumaline.patterns.kms;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The kernel's structures on 64-bit Linux, with the fields that are used, each as its name, offset and bytes. */
enum Layout {
    VERSION("drm_version", 64, "name_len 16 8, name 24 8"),
    AUTH("drm_auth", 4, "magic 0 4"),
    CLIENT_CAP("drm_set_client_cap", 16, "capability 0 8, value 8 8"),
    RESOURCES("drm_mode_card_res", 64, "crtc_id_ptr 8 8, count_crtcs 36 4"),
    ENCODER("drm_mode_get_encoder", 20, "encoder_id 0 4, possible_crtcs 12 4"),
    CONNECTOR(
            "drm_mode_get_connector",
            80,
            "encoders_ptr 0 8, modes_ptr 8 8, count_modes 32 4, count_encoders 40 4, connector_id 48 4"),
    MODE(
            "drm_mode_modeinfo",
            68,
            "clock 0 4, hdisplay 4 2, htotal 10 2, vdisplay 14 2, vtotal 20 2, flags 28 4, type 32 4"),
    PROPERTY(
            "drm_mode_get_property",
            64,
            "values_ptr 0 8, enum_blob_ptr 8 8, prop_id 16 4, flags 20 4, name 24 32, count_values 56 4,"
                    + " count_enum_blobs 60 4"),
    ENUM_VALUE("drm_mode_property_enum", 40, "value 0 8, name 8 32"),
    OBJECT_PROPERTIES(
            "drm_mode_obj_get_properties", 32, "props_ptr 0 8, prop_values_ptr 8 8, count_props 16 4, obj_id 20 4"),
    GET_BLOB("drm_mode_get_blob", 16, "blob_id 0 4, length 4 4, data 8 8"),
    CREATE_BLOB("drm_mode_create_blob", 16, "data 0 8, length 8 4, blob_id 12 4"),
    DESTROY_BLOB("drm_mode_destroy_blob", 4, "blob_id 0 4"),
    PLANES("drm_mode_get_plane_res", 16, "plane_id_ptr 0 8, count_planes 8 4"),
    PLANE("drm_mode_get_plane", 32, "plane_id 0 4, possible_crtcs 12 4, count_format_types 20 4, format_type_ptr 24 8"),
    CREATE_DUMB("drm_mode_create_dumb", 32, "height 0 4, width 4 4, bpp 8 4, handle 16 4, pitch 20 4, size 24 8"),
    MAP_DUMB("drm_mode_map_dumb", 16, "handle 0 4, offset 8 8"),
    DESTROY_DUMB("drm_mode_destroy_dumb", 4, "handle 0 4"),
    FRAME_BUFFER(
            "drm_mode_fb_cmd2",
            104,
            "fb_id 0 4, width 4 4, height 8 4, pixel_format 12 4, handles[0] 20 4, pitches[0] 36 4"),
    /** A bare number, which is no structure. */
    NUMBER("", 4, "value 0 4"),
    ATOMIC(
            "drm_mode_atomic",
            56,
            "flags 0 4, count_objs 4 4, objs_ptr 8 8, count_props_ptr 16 8, props_ptr 24 8, prop_values_ptr 32 8"),
    EVENT("drm_event_vblank", 32, "base.type 0 4, tv_sec 16 4, tv_usec 20 4, sequence 24 4"),
    HDR_METADATA("hdr_output_metadata", 32, "hdmi_metadata_type1 4 26"),
    POLL("pollfd", 8, "fd 0 4, events 4 2");

    private final String struct;
    private final int bytes;

    @SuppressWarnings("ImmutableEnumChecker") // Collected as an unmodifiable map.
    private final Map<String, Member> members;

    private record Member(int offset, int bytes) {}

    Layout(String struct, int bytes, String members) {
        this.struct = struct;
        this.bytes = bytes;
        this.members = Stream.of(members.split(", "))
                .map(member -> member.split(" "))
                .collect(Collectors.toUnmodifiableMap(
                        words -> words[0],
                        words -> new Member(Integer.parseInt(words[1]), Integer.parseInt(words[2]))));
    }

    String struct() {
        return struct;
    }

    int bytes() {
        return bytes;
    }

    Set<String> members() {
        return members.keySet();
    }

    int offset(String member) {
        return Objects.requireNonNull(members.get(member), member).offset();
    }

    int bytes(String member) {
        return Objects.requireNonNull(members.get(member), member).bytes();
    }
}
