/** Whether a unit may be tested and may ship, and which certificates a product holds. Each answer is a pure function of events, so stations that know the same events give the same answer. */
@NullMarked
package com.lumaline.standing;

import org.jspecify.annotations.NullMarked;
