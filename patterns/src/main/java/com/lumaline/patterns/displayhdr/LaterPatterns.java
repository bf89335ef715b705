package com.lumaline.patterns.displayhdr;

import com.lumaline.patterns.Box;
import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Hdr10Metadata;
import com.lumaline.patterns.Pq;
import com.lumaline.patterns.Primaries;
import com.lumaline.patterns.Rgb;
import com.lumaline.patterns.Sequence;
import com.lumaline.patterns.Size;
import java.util.List;

/** The pictures that CTS 1.1 and 1.2 both have, for one screen. Each is driven at the unit's own peak and primaries. */
public interface LaterPatterns {
    Size size();

    double peakNits();

    Primaries primaries();

    /** The white patch, on its background. */
    HdrPattern centerPatch();

    /** The patch alone, in any colour. */
    HdrPattern patchOnBlack(Rgb colour);

    HdrPattern flash();

    /** One level of the gray accuracy test. */
    HdrPattern gray(int code);

    /** How the centre patch wanders against burn-in. */
    Sequence motion(double dotsPerInch);

    default Rgb white() {
        return Rgb.gray(Pq.code(peakNits()));
    }

    default Hdr10Metadata metadata(double maxFallNits) {
        return new Hdr10Metadata(primaries(), peakNits(), peakNits(), Math.floor(maxFallNits));
    }

    default HdrPattern warmUp() {
        return new HdrPatterns(size()).fullWhite(180, primaries());
    }

    default HdrPattern fullWhite() {
        return new HdrPattern(Frame.filled(size(), white()), metadata(peakNits()));
    }

    default HdrPattern dualCorner() {
        int side = cornerSide(size());
        List<Box> corners = List.of(
                new Box(size().width() - side, 0, side, side, white()),
                new Box(0, size().height() - side, side, side, white()));
        return new HdrPattern(new Frame(size(), Rgb.BLACK, corners), metadata(peakNits() / 10));
    }

    default HdrPattern checkerboard(Checkerboard board, int whiteCode) {
        return new HdrPattern(board.frame(size(), Rgb.gray(whiteCode)), metadata(peakNits() / 2));
    }

    default HdrPattern primary(Primary primary, boolean fullScreen) {
        Frame full = new HdrPatterns(size())
                .primary(primary, primaries(), peakNits())
                .frame();
        return fullScreen ? new HdrPattern(full, metadata(peakNits())) : patchOnBlack(full.background());
    }

    default HdrPattern rampBars() {
        return new HdrPattern(new HdrPatterns(size()).rampBars().frame(), metadata(2));
    }

    /** The side of each square of the dual corner box. */
    static int cornerSide(Size size) {
        return (int) Math.round(Math.sqrt(0.05 * size.width() * size.height()));
    }
}
