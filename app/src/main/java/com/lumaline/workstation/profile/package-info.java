/** Drafts a product's profile from one unit, and says what a profile still needs. Both ask the plans for their rules. */
@NullMarked
package com.lumaline.workstation.profile;

import org.jspecify.annotations.NullMarked;
