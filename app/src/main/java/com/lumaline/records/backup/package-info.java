/** Copies of the store: whole backups, backups that add only what is new, and restoring either. */
@NullMarked
package com.lumaline.records.backup;

import org.jspecify.annotations.NullMarked;
