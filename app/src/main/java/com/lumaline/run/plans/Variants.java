package com.lumaline.run.plans;

import com.lumaline.standards.CheckOutcome;
import com.lumaline.standards.displayhdr.HdrJudge;
import com.lumaline.standards.displayhdr.HdrTest;
import com.lumaline.stations.probe.WaveformProbe;
import java.time.Duration;
import java.util.function.Consumer;

/** The two ways in which Appendix B drives a test. */
record Variants(HdrBench hdr, HdrJudge judge, WhitePatterns whites) {
    /** Measures variant a, and then variant b if the revision has one and a has not passed. */
    void both(HdrTest test, Duration each, Consumer<Variant> measure) {
        measure.accept(hdr.declared());
        if (whites.hasVariantB()
                && CheckOutcome.of(judge.checks(test, hdr.session().evidence().readings())) != CheckOutcome.PASS) {
            hdr.session().allowMore(each);
            measure.accept(Variant.APPENDIX);
        }
    }

    RiseTimes riseTimes(WaveformProbe probe) {
        return new RiseTimes(hdr, probe, judge.limits().riseTime(), whites);
    }
}
