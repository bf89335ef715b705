/** VESA DisplayHDR: the limits of each revision as a table, and the judging of readings and declarations against them. CTS 1.1 and 1.2 share most of their tests, and the classes named "Later" serve both. */
@NullMarked
package com.lumaline.standards.displayhdr;

import org.jspecify.annotations.NullMarked;
