package com.lumaline.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.lumaline.analysis.photo.JitterPair;
import com.lumaline.analysis.photo.UnusablePhotoException;
import com.lumaline.input.InputException;
import com.lumaline.patterns.adaptivesync.Grid;
import com.lumaline.patterns.adaptivesync.VideoRate;
import com.lumaline.reports.PhotoPlot;
import com.lumaline.standards.Check;
import com.lumaline.standards.CheckOutcome;
import com.lumaline.standards.adaptivesync.Jitter;
import com.lumaline.stations.camera.GrayImage;
import com.lumaline.stations.camera.PhotoFile;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lumaline analyze jitter}: judges a pair of photographs of the jitter pattern. */
@Command(name = "jitter", description = "Judge jitter from two 1 s photographs of the moving box.")
final class AnalyzeJitterCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "A.jpg", description = "The first photograph, JPEG or PNG.")
    private Path first = Path.of("");

    @Parameters(index = "1", paramLabel = "B.jpg", description = "The second, from the same place.")
    private Path second = Path.of("");

    @Option(
            names = "--fps",
            required = true,
            paramLabel = "N",
            converter = Fps.class,
            description = "The video rate: 23.976, 24, 25, 29.97, 30, 47.952, 48, 50, 59.94 or 60.")
    private VideoRate rate = VideoRate.FPS_24;

    @Mixin
    private PhotoOptions options = new PhotoOptions();

    @Mixin
    private Output output = new Output();

    /** Reads a video rate, with a decimal point or comma. */
    static final class Fps implements CommandLine.ITypeConverter<VideoRate> {
        @Override
        public VideoRate convert(String text) {
            return Optional.of(text.strip().replace(',', '.'))
                    .filter(figure -> figure.matches("[0-9]+(\\.[0-9]+)?"))
                    .flatMap(figure -> VideoRate.of(Double.parseDouble(figure)))
                    .orElseThrow(() -> new CommandLine.TypeConversionException("'" + text + "' is none of "
                            + Arrays.stream(VideoRate.values())
                                    .map(VideoRate::label)
                                    .collect(Collectors.joining(", "))));
        }
    }

    @Override
    public Integer call() {
        List<GrayImage> photos = readBoth();
        ObjectNode figures = Output.object();
        Supplier<PhotoPlot> drawing = () -> PhotoPlot.of(photos.get(0));
        Check check;
        Given given = new Given();
        try {
            PhotoVerdict.requireOneSecond(first);
            PhotoVerdict.requireOneSecond(second);
            JitterPair pair = JitterPair.measure(photos.get(0), photos.get(1), Grid.of(rate), options.flat());
            check = options.vouched(
                    Jitter.judge(Jitter.readings(pair, rate, 0), rate),
                    List.of(first, second),
                    pair.screen().spans(photos.get(0)));
            drawing = () -> PhotoPlot.of(photos.get(0), pair, rate);
            given = options.given(rate.label() + " fps (--fps)", List.of(first, second), pair.screen(), photos.get(0));
            figures.put("error_codes", pair.errorCodes());
            figures.putArray("centre_grays").add(pair.firstGray()).add(pair.secondGray());
            ArrayNode differences = figures.putArray("differences");
            pair.zones().forEach(zone -> differences.add(zone.difference()));
            if (check.outcome() != CheckOutcome.INVALID) {
                figures.put(
                        "zones_over",
                        pair.zones().stream()
                                .filter(zone -> Jitter.isOver(pair, zone, rate))
                                .count());
            }
        } catch (UnusablePhotoException e) {
            check = Jitter.invalid(rate, e.reason());
        }
        options.plot(drawing, check, List.of(first, second));
        ObjectNode result = PhotoVerdict.object(check).putNull("zones_over").setAll(figures);
        return PhotoVerdict.print(output, result, check, given);
    }

    /** Decoding is most of the work, so the two are read side by side. */
    private List<GrayImage> readBoth() {
        CompletableFuture<GrayImage> later = CompletableFuture.supplyAsync(() -> PhotoFile.read(second));
        GrayImage earlier = PhotoFile.read(first);
        try {
            return List.of(earlier, later.join());
        } catch (CompletionException e) {
            throw e.getCause() instanceof InputException unreadable ? unreadable : e;
        }
    }
}
