package com.lumaline.patterns;

/** A place on a screen, in pixels from the top left. */
public record Pixel(int column, int row) {}
