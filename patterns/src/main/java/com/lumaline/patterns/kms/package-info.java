/**
 * One connector of a graphics device, driven through Linux's kernel mode setting from the player's process. It carries
 * out what it is told; which mode and signal a test needs is the station's business.
 */
@NullMarked
package com.lumaline.patterns.kms;

import org.jspecify.annotations.NullMarked;
