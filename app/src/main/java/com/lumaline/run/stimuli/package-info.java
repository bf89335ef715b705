/** What two pictures of DisplayHDR 1.2 take from outside the pattern generator: the letters of a caption, and the colours of a file. */
@NullMarked
package com.lumaline.run.stimuli;

import org.jspecify.annotations.NullMarked;
