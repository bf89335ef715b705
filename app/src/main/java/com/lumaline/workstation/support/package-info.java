/** The bundle that a factory sends with a request for help: versions, settings, logs and transcripts, with no secret. */
@NullMarked
package com.lumaline.workstation.support;

import org.jspecify.annotations.NullMarked;
