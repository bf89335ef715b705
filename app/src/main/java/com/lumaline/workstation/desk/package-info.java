/** What a supervisor's desk knows of the line: each station's state, and what needs a decision. It only reads. */
@NullMarked
package com.lumaline.workstation.desk;

import org.jspecify.annotations.NullMarked;
