/** The desk's first page: the stations side by side, and what needs a supervisor. Each sentence is one text with places. */
@NullMarked
package com.lumaline.kiosk.line;

import org.jspecify.annotations.NullMarked;
