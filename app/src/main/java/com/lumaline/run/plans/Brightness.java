package com.lumaline.run.plans;

import com.lumaline.input.Spelling;
import com.lumaline.patterns.adaptivesync.FlickerField;
import com.lumaline.patterns.adaptivesync.GrayToGrayLoop;
import com.lumaline.run.Progress;
import com.lumaline.run.Prompt;
import com.lumaline.run.Session;
import com.lumaline.run.Step;
import com.lumaline.standards.Figures;
import com.lumaline.standards.Reading;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.ddc.MonitorControl;
import java.time.Duration;
import java.util.List;

/** Brings an SDR gray to the luminance that 3.4 and 6.3.1 ask for: over DDC/CI where that works, else by a person. */
record Brightness(SyncBench sync, FlickerField field, int lowNits, int highNits) {
    private static final String TEST = "brightness";
    private static final int MOST_PROMPTS = 3;

    /** White over gray 127 is 4.6 in gamma 2.2 and about 4.7 in sRGB. */
    private static final double LEAST_WHITE_RATIO = 3.2;

    private static final double MOST_WHITE_RATIO = 6.2;

    static Brightness midGray(SyncBench sync) {
        return new Brightness(sync, FlickerField.GRAY, 38, 42);
    }

    static Brightness white(SyncBench sync) {
        return new Brightness(sync, FlickerField.WHITE, 175, 195);
    }

    Step step() {
        return new Step(
                TEST, "Brightness", Duration.ofSeconds(10), () -> session().attempt("Brightness", this::set));
    }

    private void set() {
        session().prepareMeter();
        session().show(field.frame(sync.size()));
        session().light().awaitLight();
        if (!inRange(readQuickly())) {
            session().bench().accessories().control().ifPresent(this::search);
        }
        for (int asked = 0; asked < MOST_PROMPTS && !inRange(readQuickly()); asked++) {
            byHand();
        }
        double nits = session().read(TEST, Spelling.fold(field.name())).value();
        if (!inRange(nits)) {
            throw new StationFault(
                    FaultCode.BRIGHTNESS,
                    "The test gray is " + Figures.fixed(nits, 1) + " cd/m², and must be " + lowNits + " to " + highNits
                            + ".",
                    "Adjust the unit's brightness.");
        }
        requireSdr(nits);
    }

    private void search(MonitorControl control) {
        session().use(control.identity());
        MonitorControl.Brightness found = control.brightness();

        session().atEnd(() -> control.setBrightness(found.level()));
        int low = 0;
        int high = found.max();
        double middleNits = (lowNits + highNits) / 2.0;
        while (low <= high) {
            int level = (low + high) / 2;
            control.setBrightness(level);
            double nits = readQuickly();
            if (Math.abs(nits - middleNits) <= (highNits - lowNits) / 4.0) {
                return;
            }
            low = nits < middleNits ? level + 1 : low;
            high = nits < middleNits ? high : level - 1;
        }
    }

    /** The operator sees each reading that differs from the one before. */
    private void byHand() {
        double[] shown = {Double.NEGATIVE_INFINITY};
        Prompt prompt = new Prompt(
                Prompt.Kind.ACT,
                "set-brightness",
                "Set the unit's brightness so that the reading is " + lowNits + " to " + highNits + " cd/m².",
                List.of("" + lowNits, "" + highNits));
        session().ask(prompt, () -> {
            double nits = session().measure().nits();
            if (Math.abs(nits - shown[0]) > 0.005 * highNits) {
                shown[0] = nits;
                session().note(Reading.of(TEST, Progress.LIVE, session().seconds(), nits, Figures.NITS));
            }
        });
    }

    private void requireSdr(double nits) {
        FlickerField other = field == FlickerField.GRAY ? FlickerField.WHITE : FlickerField.GRAY;
        // A patch, since the power limit of an OLED would dim a full white.
        session()
                .show(GrayToGrayLoop.patch(
                        sync.size(), other == FlickerField.GRAY ? 127 : 255, GrayToGrayLoop.Surround.GRAY));
        session().hold(SyncBench.LEAD_IN);
        double otherNits = session().read("signal-check", "sdr").value();
        double ratio = other == FlickerField.WHITE ? otherNits / nits : nits / otherNits;
        if (!(ratio > LEAST_WHITE_RATIO && ratio < MOST_WHITE_RATIO)) {
            throw new StationFault(
                    FaultCode.NOT_SDR,
                    "The display is not in SDR: white is " + Figures.significant(ratio, 2)
                            + " times gray 127, where gamma 2.2 gives 4.6.",
                    "Switch the unit and the link to SDR.");
        }
    }

    private double readQuickly() {
        session().hold(SyncBench.LEAD_IN);
        return session().measure().nits();
    }

    private boolean inRange(double nits) {
        return nits >= lowNits && nits <= highNits;
    }

    private Session session() {
        return sync.session();
    }
}
