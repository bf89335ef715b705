/** How a station reads away from the centre without an operator: further probes that stand still, or a program that moves the one probe. */
@NullMarked
package com.lumaline.stations.position;

import org.jspecify.annotations.NullMarked;
