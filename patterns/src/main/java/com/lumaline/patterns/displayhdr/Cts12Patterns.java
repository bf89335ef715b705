package com.lumaline.patterns.displayhdr;

import com.lumaline.patterns.Box;
import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Hdr10Metadata;
import com.lumaline.patterns.Pq;
import com.lumaline.patterns.Primaries;
import com.lumaline.patterns.Rgb;
import com.lumaline.patterns.Sequence;
import com.lumaline.patterns.Size;
import com.lumaline.patterns.StarField;
import java.util.List;
import java.util.Optional;

/** The pictures of VESA's tool for CTS 1.2, whose patch is a square of 8 % of the screen, mostly on stars. */
public record Cts12Patterns(Size size, double peakNits, Primaries primaries) implements LaterPatterns {
    private static final double SQUARE_SHARE = 0.08;
    private static final double BRIGHT_STARS_NITS = 100;
    private static final double DIM_STARS_NITS = 10;
    private static final double FULL_SCREEN_BELOW_NITS = 5;
    private static final Rgb CAPTION = Rgb.gray(Pq.code(200));

    @Override
    public HdrPattern centerPatch() {
        return new HdrPattern(onStars(white(), BRIGHT_STARS_NITS, false), withStars());
    }

    @Override
    public HdrPattern patchOnBlack(Rgb colour) {
        return new HdrPattern(new Frame(size, Rgb.BLACK, List.of(square(colour))), metadata(SQUARE_SHARE * peakNits));
    }

    @Override
    public HdrPattern flash() {
        return new HdrPattern(fullWhite().frame(), metadata(peakNits / 10));
    }

    @Override
    public HdrPattern gray(int code) {
        double nits = Pq.nits(code);
        return new HdrPattern(
                nits < FULL_SCREEN_BELOW_NITS
                        ? Frame.filled(size, Rgb.gray(code))
                        : onStars(Rgb.gray(code), Math.min(nits, BRIGHT_STARS_NITS), false),
                withStars());
    }

    @Override
    public Sequence motion(double dotsPerInch) {
        return PatchMotion.everyFrame(centerPatch().frame());
    }

    /** Static contrast, for a backlight that is dimmed in strips or not at all. */
    public HdrPattern contrast1d() {
        return new HdrPattern(onStars(white(), DIM_STARS_NITS, true), withStars());
    }

    /** Static contrast, for a backlight that is dimmed in a grid. The square's distance from the edge goes by the height. */
    public HdrPattern contrast2d() {
        int side = squareSide(size);
        int across = (int) Math.round(0.03 * size.width());
        int down = (int) Math.round(0.03 * size.height());
        List<Box> boxes = List.of(
                new Box(across, down, size.width() - 2 * across, size.height() - 2 * down, Rgb.BLACK),
                new Box(down, (size.height() - side) / 2, side, side, white()));
        return new HdrPattern(new Frame(size, white(), boxes), metadata(peakNits / 5));
    }

    /** HDR against SDR black: the left half is lit. In SDR its 200 cd/m² clip to full white. */
    public HdrPattern halves(boolean inSdr) {
        Box left = new Box(0, 0, size.width() / 2, size.height(), Rgb.gray(inSdr ? Rgb.MAX_CODE : Pq.code(200)));
        return new HdrPattern(new Frame(size, Rgb.BLACK, List.of(left)), metadata(100));
    }

    public HdrPattern blackCrush(int code) {
        return new HdrPattern(Frame.filled(size, Rgb.gray(code)), metadata(0));
    }

    /** @param letters the caption's shape, from the top left of its text box; none for the picture without it */
    public HdrPattern subtitle(List<Box> letters) {
        int left = size.width() / 2 - 500;
        int top = size.height() - 150;
        Frame frame = onStars(Rgb.gray(Pq.code(10)), DIM_STARS_NITS, false)
                .under(moved(letters, left + 1, top + 1, Rgb.BLACK))
                .under(moved(letters, left, top, CAPTION));
        return new HdrPattern(frame, metadata(10));
    }

    /** One colour of the colour accuracy test. */
    public HdrPattern colour(Rgb codes) {
        return new HdrPattern(onStars(codes, BRIGHT_STARS_NITS, false), metadata(SQUARE_SHARE * peakNits));
    }

    static int squareSide(Size size) {
        return (int) Math.round(Math.sqrt(SQUARE_SHARE * size.width() * size.height()));
    }

    private Frame onStars(Rgb colour, double capNits, boolean cornersOnly) {
        return new Frame(size, Rgb.BLACK, List.of(square(colour)), Optional.of(new StarField(capNits, cornersOnly)));
    }

    private Box square(Rgb colour) {
        int side = squareSide(size);
        return new Box((size.width() - side) / 2, (size.height() - side) / 2, side, side, colour);
    }

    private Hdr10Metadata withStars() {
        return metadata(SQUARE_SHARE * peakNits + StarField.MEAN_NITS);
    }

    private static List<Box> moved(List<Box> boxes, int right, int down, Rgb colour) {
        return boxes.stream()
                .map(box -> new Box(box.x() + right, box.y() + down, box.width(), box.height(), colour))
                .toList();
    }
}
