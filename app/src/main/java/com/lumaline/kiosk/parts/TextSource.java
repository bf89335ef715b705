package com.lumaline.kiosk.parts;

/** Gives a text that may follow the kiosk's language. It is no {@code Supplier}, so that the forms which take one of strings can stand beside it. */
@FunctionalInterface
public interface TextSource {
    CharSequence get();
}
