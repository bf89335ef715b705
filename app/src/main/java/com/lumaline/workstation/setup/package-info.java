/**
 * The questions that lead from a bare computer to a station file and a first profile. The terminal and the kiosk put the
 * same questions, each through its own {@code Dialogue}.
 */
@NullMarked
package com.lumaline.workstation.setup;

import org.jspecify.annotations.NullMarked;
