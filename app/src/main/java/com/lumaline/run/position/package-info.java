/** Gets a probe to each place where a test reads, and confirms by light that it is there. */
@NullMarked
package com.lumaline.run.position;

import org.jspecify.annotations.NullMarked;
