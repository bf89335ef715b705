/**
 * The {@code kms} display driver, by which the station sends HDR10 itself. It chooses the mode, and refuses a link that
 * would not carry the patterns' codes as they are.
 */
@NullMarked
package com.lumaline.stations.kms;

import org.jspecify.annotations.NullMarked;
