/**
 * The one way in which Lumaline waits for light: for a unit to wake or lock again, for a new picture to reach the meter,
 * and for the reading to settle. Every plan, and the doctor, reads the colorimeter through it.
 */
@NullMarked
package com.lumaline.run.light;

import org.jspecify.annotations.NullMarked;
