/** The test pictures of each revision of DisplayHDR, for any screen size, and the places where they are read. Each picture comes with its HDR10 metadata. */
@NullMarked
package com.lumaline.patterns.displayhdr;

import org.jspecify.annotations.NullMarked;
