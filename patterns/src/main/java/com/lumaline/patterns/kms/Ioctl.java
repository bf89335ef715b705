package com.lumaline.patterns.kms;

/** The requests that are made, each named as in drm.h after {@code DRM_IOCTL_}. */
enum Ioctl {
    VERSION(0x00, Layout.VERSION),
    SET_CLIENT_CAP(0x0D, Layout.CLIENT_CAP),
    AUTH_MAGIC(0x11, Layout.AUTH),
    MODE_GETRESOURCES(0xA0, Layout.RESOURCES),
    MODE_GETENCODER(0xA6, Layout.ENCODER),
    MODE_GETCONNECTOR(0xA7, Layout.CONNECTOR),
    MODE_GETPROPERTY(0xAA, Layout.PROPERTY),
    MODE_GETPROPBLOB(0xAC, Layout.GET_BLOB),
    MODE_RMFB(0xAF, Layout.NUMBER),
    MODE_CREATE_DUMB(0xB2, Layout.CREATE_DUMB),
    MODE_MAP_DUMB(0xB3, Layout.MAP_DUMB),
    MODE_DESTROY_DUMB(0xB4, Layout.DESTROY_DUMB),
    MODE_GETPLANERESOURCES(0xB5, Layout.PLANES),
    MODE_GETPLANE(0xB6, Layout.PLANE),
    MODE_ADDFB2(0xB8, Layout.FRAME_BUFFER),
    MODE_OBJ_GETPROPERTIES(0xB9, Layout.OBJECT_PROPERTIES),
    MODE_ATOMIC(0xBC, Layout.ATOMIC),
    MODE_CREATEPROPBLOB(0xBD, Layout.CREATE_BLOB),
    MODE_DESTROYPROPBLOB(0xBE, Layout.DESTROY_BLOB);

    private final int number;
    private final Layout layout;

    Ioctl(int number, Layout layout) {
        this.number = number;
        this.layout = layout;
    }

    Layout layout() {
        return layout;
    }

    long code() {
        long direction = this == SET_CLIENT_CAP || this == AUTH_MAGIC ? 0x40000000L : 0xC0000000L;
        return direction | (long) layout.bytes() << 16 | 'd' << 8 | number;
    }
}
