package com.lumaline.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.lumaline.analysis.photo.UnusablePhotoException;
import com.lumaline.standards.Check;
import com.lumaline.standards.Figures;
import com.lumaline.standards.Limit;
import com.lumaline.stations.camera.Shutter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the two photograph commands print alike. */
final class PhotoVerdict {
    private PhotoVerdict() {}

    static void requireOneSecond(Path file) throws UnusablePhotoException {
        Optional<String> objection = Shutter.objection(file);
        if (objection.isPresent()) {
            throw new UnusablePhotoException(objection.get());
        }
    }

    static ObjectNode object(Check check) {
        return Output.object()
                .put("outcome", check.outcome().name())
                .put("reason", check.passed() ? null : sentence(check));
    }

    /** Prints the result and gives its exit code. */
    static int print(Output output, ObjectNode result, Check check, Given given) {
        output.print(
                Output.withChecks(given.putIn(result), List.of(check)),
                Stream.concat(Stream.of(line(check)), given.lines(check.outcome()).stream())
                        .toList());
        return ExitCode.of(check.outcome());
    }

    static String line(Check check) {
        return check.outcome() + "  " + sentence(check);
    }

    private static String sentence(Check check) {
        Double count = check.value();
        Limit limit = check.limit();
        String figures = count == null || limit == null ? "" : Figures.plain(count) + ", needs " + limit + ". ";
        return (check.requirement().title() + ": " + figures + check.note()).strip();
    }
}
