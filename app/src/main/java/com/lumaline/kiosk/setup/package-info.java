/** The set-up's questions on the touch screen. */
@NullMarked
package com.lumaline.kiosk.setup;

import org.jspecify.annotations.NullMarked;
