/**
 * What keeps a station's disks from filling unnoticed: its settings, the expiry of PDFs, and the watch on free space and
 * backups. It reads small files in the data folder and never the store, so it also works beside an open kiosk.
 */
@NullMarked
package com.lumaline.records.storage;

import org.jspecify.annotations.NullMarked;
