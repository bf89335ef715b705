package com.lumaline.patterns.displayhdr;

import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Primaries;
import com.lumaline.patterns.Rgb;
import com.lumaline.patterns.Sequence;
import com.lumaline.patterns.Size;
import java.util.List;

/** The pictures of CTS 1.1, whose patch is a tenth of the screen, in its shape, on black. */
public record Cts11Patterns(Size size, double peakNits, Primaries primaries) implements LaterPatterns {
    @Override
    public HdrPattern centerPatch() {
        return patchOnBlack(white());
    }

    @Override
    public HdrPattern patchOnBlack(Rgb colour) {
        return new HdrPattern(
                new Frame(size, Rgb.BLACK, List.of(Place.CENTRE.patch(size, colour))), metadata(peakNits / 10));
    }

    @Override
    public HdrPattern flash() {
        return fullWhite();
    }

    @Override
    public HdrPattern gray(int code) {
        return patchOnBlack(Rgb.gray(code));
    }

    @Override
    public Sequence motion(double dotsPerInch) {
        return PatchMotion.of(centerPatch().frame(), dotsPerInch);
    }
}
