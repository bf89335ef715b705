/** Pictures of what the analysis found in a trace, as PNG files, for people who check a figure by eye. */
@NullMarked
package com.lumaline.reports.chart;

import org.jspecify.annotations.NullMarked;
