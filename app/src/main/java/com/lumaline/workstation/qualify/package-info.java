/**
 * Qualifies a bench by light, with a good unit on it: the link, the meter, the waits and the room. The limits are
 * Lumaline's own, and no unit's verdict rests on them.
 */
@NullMarked
package com.lumaline.workstation.qualify;

import org.jspecify.annotations.NullMarked;
