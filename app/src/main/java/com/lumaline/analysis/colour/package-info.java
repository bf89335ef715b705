/** Colour differences as ITU-R BT.2124 defines them. */
@NullMarked
package com.lumaline.analysis.colour;

import org.jspecify.annotations.NullMarked;
