package com.lumaline.run.plans;

import com.lumaline.analysis.colour.Tristimulus;
import com.lumaline.input.InputException;
import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Rgb;
import com.lumaline.patterns.displayhdr.Cts12Patterns;
import com.lumaline.patterns.displayhdr.HdrPattern;
import com.lumaline.run.Session;
import com.lumaline.run.Step;
import com.lumaline.run.light.Sample;
import com.lumaline.run.stimuli.Caption;
import com.lumaline.run.stimuli.ColourFile;
import com.lumaline.standards.Figures;
import com.lumaline.standards.Reading;
import com.lumaline.standards.displayhdr.LaterReadings;
import com.lumaline.standards.displayhdr.Measure;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.signal.Signal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;

/** The tests at the centre that CTS 1.2 brought. VESA's waits and repeats for them are not known, so these are Lumaline's. */
record Cts12Levels(LaterBench bench, Supplier<Cts12Patterns> patterns) {
    Step blackCrush() {
        List<Integer> codes = LaterReadings.CRUSH_CODES;
        Supplier<HdrPattern> signal = () -> patterns.get().blackCrush(0);
        return bench.step(
                Measure.BLACK_CRUSH.id(),
                "Black crush",
                hdr().quickTime(2 * codes.size(), 3 * codes.size()),
                TimedReadings.WINDOW.multipliedBy(2L * codes.size()),
                signal,
                inFull -> {
                    Levels levels = levels(signal.get(), inFull);
                    codes.forEach(code -> record(
                            LaterReadings.crush(code),
                            levels.read(patterns.get().blackCrush(code).frame(), inFull)));
                });
    }

    /** The caption starts on. In full it is switched on and off twice. */
    Step subtitle() {
        Measure test = Measure.SUBTITLE_FLICKER;
        Supplier<HdrPattern> off = () -> patterns.get().subtitle(List.of());
        return bench.step(
                test.id(), test.title(), Duration.ofSeconds(2), TimedReadings.WINDOW.multipliedBy(4), off, inFull -> {
                    bench.session().use(Caption.FACE);
                    Frame on = patterns.get().subtitle(Caption.letters()).frame();
                    Levels levels = levels(off.get(), inFull);
                    for (int turn = inFull ? 2 : 1; turn > 0; turn--) {
                        record(LaterReadings.SUBTITLE_ON, levels.read(on, inFull));
                        record(LaterReadings.SUBTITLE_OFF, levels.read(off.get().frame(), inFull));
                    }
                });
    }

    /** The colours go on the record, so that it can be judged again without the file. */
    Step colours(Path file) {
        ColourFile colours = read(file);
        Measure test = Measure.COLOUR_ACCURACY;
        List<Integer> whites = bench.limits().whiteLevels();
        Session session = bench.session();
        return new Step(
                test.id(),
                test.title(),
                Duration.ofSeconds((long) whites.size() * colours.colours().size()),
                () -> {
                    session.use(colours.identity());
                    colours.colours()
                            .forEach(target -> session.note(new Reading(
                                    LaterReadings.COLOUR_TARGET,
                                    "a",
                                    session.seconds(),
                                    target.nits(),
                                    Figures.NITS,
                                    target.colour(),
                                    false)));
                    HdrPattern signal = patterns.get().colour(Rgb.BLACK);
                    whites.forEach(white -> hdr().part(test.title(), signal, () -> {
                        Levels levels = levels(signal, true);
                        for (Tristimulus target : colours.colours()) {
                            record(
                                    LaterReadings.colours(white),
                                    levels.read(
                                            patterns.get()
                                                    .colour(target.times(white / 100.0)
                                                            .codes())
                                                    .frame(),
                                            false));
                        }
                    }));
                });
    }

    static ColourFile read(Path file) {
        try {
            return ColourFile.read(file);
        } catch (InputException e) {
            throw new StationFault(
                    FaultCode.PROFILE_UNFIT,
                    "The colour file cannot be used. " + e.getMessage(),
                    "Correct it, or colour_file in the profile.");
        }
    }

    private Levels levels(HdrPattern signal, boolean rested) {
        if (rested) {
            bench.rest(signal, Duration.ZERO);
        }
        return new Levels(hdr(), Signal.hdr10(signal.metadata()));
    }

    private void record(String test, Sample sample) {
        bench.session().record(test, "a", sample);
    }

    private HdrBench hdr() {
        return bench.hdr();
    }
}
