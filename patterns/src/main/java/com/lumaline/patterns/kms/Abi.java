package com.lumaline.patterns.kms;

/** Constants of Linux and its C library, under their names in the headers, with which a test compares them. */
final class Abi {
    static final int EPERM = 1;
    static final int ENOENT = 2;
    static final int EINTR = 4;
    static final int EAGAIN = 11;
    static final int ENOMEM = 12;
    static final int EACCES = 13;
    static final int EBUSY = 16;
    static final int ENODEV = 19;
    static final int EINVAL = 22;

    static final int O_RDWR = 2;
    static final int O_CLOEXEC = 0x80000;
    static final int PROT_READ = 1;
    static final int PROT_WRITE = 2;
    static final int MAP_SHARED = 1;
    static final int POLLIN = 1;

    static final int DRM_CLIENT_CAP_ATOMIC = 3;
    static final int DRM_EVENT_FLIP_COMPLETE = 2;
    static final int DRM_FORMAT_XBGR2101010 = 0x30334258;
    static final int DRM_MODE_PAGE_FLIP_EVENT = 1;
    static final int DRM_MODE_ATOMIC_TEST_ONLY = 0x100;
    static final int DRM_MODE_ATOMIC_NONBLOCK = 0x200;
    static final int DRM_MODE_ATOMIC_ALLOW_MODESET = 0x400;
    static final int DRM_MODE_FLAG_INTERLACE = 0x10;
    static final int DRM_MODE_FLAG_DBLSCAN = 0x20;
    static final int DRM_MODE_FLAG_DBLCLK = 0x1000;
    static final int DRM_MODE_TYPE_PREFERRED = 8;
    static final int DRM_MODE_PROP_RANGE = 2;
    static final int DRM_MODE_PROP_ENUM = 8;
    static final int DRM_MODE_ROTATE_0 = 1;
    static final int DRM_PLANE_TYPE_PRIMARY = 1;

    private Abi() {}
}
