package com.lumaline.records.format;

import com.lumaline.run.Outcome;
import com.lumaline.run.Purpose;
import com.lumaline.run.Warning;
import com.lumaline.standards.CheckOutcome;
import com.lumaline.standards.Comparison;
import com.lumaline.standards.Requirement;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The stored word for each constant. */
final class Terms {
    private Terms() {}

    static String of(Outcome value) {
        return switch (value) {
            case PASS -> "PASS";
            case FAIL -> "FAIL";
            case INVALID -> "INVALID";
            case ABORTED -> "ABORTED";
        };
    }

    static String of(Purpose value) {
        return switch (value) {
            case PRODUCTION -> "PRODUCTION";
            case SAMPLE -> "SAMPLE";
            case GOLDEN -> "GOLDEN";
            case STUDY -> "STUDY";
        };
    }

    static String of(CheckOutcome value) {
        return switch (value) {
            case PASS -> "PASS";
            case INCOMPLETE, NOT_JUDGED -> "INCOMPLETE";
            case FAIL -> "FAIL";
            case INVALID -> "INVALID";
        };
    }

    static String of(Comparison value) {
        return switch (value) {
            case ABOVE -> "ABOVE";
            case AT_LEAST -> "AT_LEAST";
            case BELOW -> "BELOW";
            case AT_MOST -> "AT_MOST";
        };
    }

    static String of(Requirement.Basis value) {
        return switch (value) {
            case MEASURED -> "MEASURED";
            case PROMPTED -> "PROMPTED";
            case DECLARED -> "DECLARED";
        };
    }

    static String of(Warning.Kind value) {
        return switch (value) {
            case ALREADY_PASSED -> "ALREADY_PASSED";
            case FIRST_OF_FIRMWARE -> "FIRST_OF_FIRMWARE";
            case SAMPLED -> "SAMPLED";
            case FAILED_FULL_TEST -> "FAILED_FULL_TEST";
            case PLANT_UNREACHABLE -> "PLANT_UNREACHABLE";
            case MES_UNANSWERED -> "MES_UNANSWERED";
            case FAILED_BEFORE -> "FAILED_BEFORE";
            case SAMPLE_SENT -> "SAMPLE_SENT";
            case OWES_TEST -> "OWES_TEST";
            case CERTIFICATE_WITHDRAWN -> "CERTIFICATE_WITHDRAWN";
            case PROFILE_NOT_TAKEN -> "PROFILE_NOT_TAKEN";
            case PROFILE_DIFFERS -> "PROFILE_DIFFERS";
            case CLOCK -> "CLOCK";
            case OTHER -> "OTHER";
        };
    }

    static <T> Optional<T> find(Fields word, T[] constants, Function<T, String> term) {
        String stored = word.text();
        return Stream.of(constants)
                .filter(constant -> term.apply(constant).equals(stored))
                .findFirst();
    }

    static <T> T read(Fields word, T[] constants, Function<T, String> term) {
        return find(word, constants, term)
                .orElseThrow(() -> new IllegalArgumentException("its " + word.key() + " is " + word.text()));
    }
}
