/** Reads the files of DisplayHDR readings that {@code judge} is given. Their values come out in cd/m² and ms. */
@NullMarked
package com.lumaline.sheets;

import org.jspecify.annotations.NullMarked;
