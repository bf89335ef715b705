/** Lists what is plugged into this computer, from what the kernel shows in sysfs. Nothing is opened or written to. */
@NullMarked
package com.lumaline.stations.discovery;

import org.jspecify.annotations.NullMarked;
