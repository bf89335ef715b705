/** Traces and photographs, each kept once and compressed, under the SHA-256 of its content. */
@NullMarked
package com.lumaline.records.attachments;

import org.jspecify.annotations.NullMarked;
