/**
 * The stored form of a run. Every key and every word in it is written out here, so that renaming a class, a component or a
 * constant elsewhere cannot change what is on the disk.
 */
@NullMarked
package com.lumaline.records.format;

import org.jspecify.annotations.NullMarked;
