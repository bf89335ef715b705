/** The released name of the sheet reader, which is in {@link com.lumaline.sheets}. */
@NullMarked
package com.lumaline.cli.sheet;

import org.jspecify.annotations.NullMarked;
