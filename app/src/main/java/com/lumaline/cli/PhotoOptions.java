package com.lumaline.cli;

import com.lumaline.analysis.photo.FlatField;
import com.lumaline.analysis.photo.Outline;
import com.lumaline.analysis.photo.UnusablePhotoException;
import com.lumaline.input.InputException;
import com.lumaline.reports.PhotoPlot;
import com.lumaline.standards.Check;
import com.lumaline.standards.Figures;
import com.lumaline.stations.camera.GrayImage;
import com.lumaline.stations.camera.PhotoFile;
import com.lumaline.stations.camera.Shutter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that the two photograph commands share. */
final class PhotoOptions {
    @Option(
            names = "--flat",
            paramLabel = "FLAT.jpg",
            description = "A photograph of an even gray from the same place. It shows the screen's mura and its edges.")
    private @Nullable Path flat;

    @Option(names = "--cropped", description = "The picture was cropped to the screen, and nothing of that is cut off.")
    private boolean cropped;

    @Option(
            names = "--plot",
            paramLabel = "FILE.png",
            description = "Draw the zones that were found on the photograph.")
    private @Nullable Path plot;

    Optional<FlatField> flat() throws UnusablePhotoException {
        return flat == null ? Optional.empty() : Optional.of(FlatField.of(PhotoFile.read(flat)));
    }

    /**
     * Holds a pass to what the files themselves show. One that states no exposure did not come straight from a camera,
     * and the result says what was taken for granted about it.
     *
     * @param borderless the screen reaches both sides of the picture
     */
    Check vouched(Check check, List<Path> files, boolean borderless) {
        if (!check.passed()) {
            return check;
        }
        boolean fromCamera = files.stream().allMatch(Shutter::isStated);
        if (fromCamera && borderless && !cropped) {
            return check.requirement()
                    .invalid(
                            check.limit(),
                            "The screen fills the picture and may go on beyond it. Leave a border all round,"
                                    + " or give --cropped if the picture was cropped to the screen.");
        }
        String assumed = " No exposure is stated, so it is taken as 1 s"
                + (borderless && !cropped ? ", and the picture as the whole screen." : ".");
        return fromCamera
                ? check
                : new Check(
                        check.requirement(),
                        check.outcome(),
                        check.value(),
                        check.limit(),
                        (check.note() + assumed).strip());
    }

    /** What the photographs cannot show about how they were taken. */
    Given given(String pattern, List<Path> files, Outline screen, GrayImage photo) {
        Given given = new Given().add("the pattern is that of " + pattern + ".");
        if (!files.stream().allMatch(Shutter::isStated)) {
            given.add("the exposure was 1 s. The camera's own file would state it.");
        }
        if (screen.spans(photo)) {
            given.add("the picture is cropped to the whole screen (--cropped).");
        } else if (flat == null) {
            given.add("the screen is no wider than the pattern, " + Figures.fixed(screen.width() / screen.height(), 2)
                    + " times its height. --flat would show it.");
        }
        return given;
    }

    /** Writes the plot, if one was asked for, with the verdict under it. */
    void plot(Supplier<PhotoPlot> drawing, Check check, List<Path> photographs) {
        if (plot == null) {
            return;
        }
        try {
            for (Path input :
                    Stream.concat(photographs.stream(), Stream.ofNullable(flat)).toList()) {
                if (Files.exists(plot) && Files.exists(input) && Files.isSameFile(plot, input)) {
                    throw new InputException(plot.toString(), "this is one of the photographs. Name another file.");
                }
            }
            Files.write(plot, drawing.get().png(PhotoVerdict.line(check)));
        } catch (IOException e) {
            throw InputException.of(plot, e);
        }
    }
}
