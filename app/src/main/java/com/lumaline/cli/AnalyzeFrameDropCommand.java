package com.lumaline.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.lumaline.analysis.photo.FrameDropPhoto;
import com.lumaline.analysis.photo.UnusablePhotoException;
import com.lumaline.input.InputException;
import com.lumaline.reports.PhotoPlot;
import com.lumaline.standards.Check;
import com.lumaline.standards.adaptivesync.FrameDrop;
import com.lumaline.stations.camera.GrayImage;
import com.lumaline.stations.camera.PhotoFile;
import com.lumaline.stations.camera.Shutter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lumaline analyze frame-drop}: judges one photograph of a frame-drop pattern. */
@Command(name = "frame-drop", description = "Count dropped frames in a 1 s photograph of the moving box.")
final class AnalyzeFrameDropCommand implements Callable<Integer> {
    private static final int LOWEST_HZ = 24;
    private static final int HIGHEST_HZ = 1000;

    @Parameters(paramLabel = "PHOTO.jpg", description = "The photograph, JPEG or PNG.")
    private Path file = Path.of("");

    @Option(names = "--hz", required = true, paramLabel = "N", description = "The display's maximum refresh rate.")
    private double hz;

    @Option(names = "--random", paramLabel = "MIN", description = "The pattern ran at random rates, down to this one.")
    private @Nullable Integer randomFromHz;

    @Mixin
    private PhotoOptions options = new PhotoOptions();

    @Mixin
    private Output output = new Output();

    @Override
    public Integer call() {
        int maxHz = (int) Math.round(hz);
        if (!(hz >= LOWEST_HZ - 0.5 && hz <= HIGHEST_HZ)) {
            throw new InputException("--hz", "the rate must be " + LOWEST_HZ + " to " + HIGHEST_HZ + ".");
        }
        int slowestHz = Objects.requireNonNullElse(randomFromHz, maxHz);
        if (slowestHz < 1 || slowestHz > maxHz) {
            throw new InputException("--random", "the minimum rate must be 1 to " + maxHz + ".");
        }
        FrameDrop test = randomFromHz == null ? FrameDrop.MAXIMUM : FrameDrop.RANDOM;
        GrayImage picture = PhotoFile.read(file);
        ObjectNode figures = Output.object();
        Supplier<PhotoPlot> drawing = () -> PhotoPlot.of(picture);
        Check check;
        Given given = new Given();
        try {
            PhotoVerdict.requireOneSecond(file);
            FrameDropPhoto photo = randomFromHz == null
                    ? FrameDropPhoto.atMaximum(picture, maxHz, options.flat())
                    : FrameDropPhoto.atRandom(picture, maxHz);
            check = options.vouched(
                    test.judge(test.readings(photo, slowestHz, 0)),
                    List.of(file),
                    photo.screen().spans(picture));
            if (check.passed() && photo.showsFilledInFrame() && !Shutter.isStated(file)) {
                check = test.invalid(
                        "A cell has lost light to the one before it, as a dropped frame does in an exposure"
                                + " of over 1 s. Give the camera's own file, which states its exposure.");
            }
            drawing = () -> PhotoPlot.of(picture, photo);
            String rates =
                    randomFromHz == null ? maxHz + " Hz (--hz)" : slowestHz + " to " + maxHz + " Hz (--random, --hz)";
            given = options.given(rates, List.of(file), photo.screen(), picture);
            ArrayNode gaps = figures.putArray("gaps_ms");
            photo.gapSeconds().forEach(gap -> gaps.add(gap * 1000));
            ArrayNode overlaps = figures.putArray("overlaps_ms");
            photo.overlapSeconds().forEach(overlap -> overlaps.add(overlap * 1000));
        } catch (UnusablePhotoException e) {
            check = test.invalid(e.reason());
        }
        options.plot(drawing, check, List.of(file));
        Double dropped = check.value();
        ObjectNode result = PhotoVerdict.object(check)
                .put("dropped", dropped == null ? null : Long.valueOf(dropped.longValue()))
                .setAll(figures);
        return PhotoVerdict.print(output, result, check, given);
    }
}
