package com.lumaline.run.plans;

import static com.lumaline.firmware.edid.EdidBuilder.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.lumaline.firmware.edid.Edid;
import com.lumaline.firmware.edid.EdidBuilder;
import com.lumaline.firmware.profile.ProfileSource;
import com.lumaline.firmware.profile.SyncClaim;
import com.lumaline.patterns.Size;
import com.lumaline.patterns.adaptivesync.RefreshRange;
import com.lumaline.patterns.player.Surface;
import com.lumaline.run.Order;
import com.lumaline.run.Outcome;
import com.lumaline.run.RunRecord;
import com.lumaline.run.Runner;
import com.lumaline.standards.Check;
import com.lumaline.standards.adaptivesync.SyncMandates;
import com.lumaline.stations.StopSignal;
import com.lumaline.stations.bench.Bench;
import com.lumaline.stations.display.Connector;
import com.lumaline.stations.display.Display;
import com.lumaline.stations.meter.Meter;
import java.lang.reflect.Proxy;
import java.time.Clock;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each plan gives no verdict unless the bench meets the conditions of its specification. */
class ConditionsTest {
    private static final String GOOD = "DEMO-000001";
    private static final Size NATIVE = new Size(640, 360);
    /** 640x360 in a total of 800x400, so that 19.2 MHz is 60 Hz and 46.08 MHz is 144 Hz. */
    private static final String MODE = "80a020 682810 30203500 555021 00001a";

    private static EdidBuilder topsOutAt144(int maxHz) {
        return new EdidBuilder()
                .serialNumber(1)
                .range(48, maxHz)
                .put(54, hex("8007" + MODE))
                .put(72, hex("0012" + MODE));
    }

    @ParameterizedTest
    @CsvSource({
        "146, ADAPTIVE_SYNC, 144, 640, 143.9, ",
        "146, ADAPTIVE_SYNC,    , 640, 144, ",
        "146, MEDIA_SYNC,    146, 640, 144, ",
        "165, ADAPTIVE_SYNC, 144, 640, 144, ",
        "165, ADAPTIVE_SYNC, 165, 640, 165, ",
        "146, ADAPTIVE_SYNC, 146, 640, 144, claim 144 as max_hz",
        "165, ADAPTIVE_SYNC,    , 640, 144, top rate of 165 Hz",
        "144, ADAPTIVE_SYNC, 144, 640, 60,  runs at 60.00 Hz",
        "144, MEDIA_SYNC,    144, 640, 60,  runs at 60.00 Hz",
        "144, ADAPTIVE_SYNC, 144, 640, 240, runs at 240.00 Hz",
        "144, ADAPTIVE_SYNC, 144, 640, 0,   does not tell",
        "144, ADAPTIVE_SYNC, 144, 480, 144, native size of 640x360"
    })
    void adaptiveSyncNeedsTheNativeSizeAndTheTopRate(
            int declaredHz, SyncClaim.Logo logo, Integer claimedHz, int width, double linkHz, String refusal) {
        SyncClaim claim = new SyncClaim(logo, Optional.ofNullable(claimedHz).map(hz -> new SyncClaim.Range(48, hz)));
        Runnable check = () -> Links.requireTopRate(
                new Surface(new Size(width, 360), 10, linkHz, ""),
                topsOutAt144(declaredHz).build().input(),
                RefreshRange.of(48, declaredHz),
                claim);
        if (refusal == null) {
            assertThatCode(check::run).doesNotThrowAnyException();
        } else {
            assertThatThrownBy(check::run).hasMessageContaining(refusal);
        }
    }

    @Test
    void aPanelTooWideForTheBaseBlockHasItsNativeSizeInDisplayId() {
        Edid edid = new EdidBuilder()
                .displayIdBlock(hex("220014" + "7fd70e04 ff13 9f00 2f00 1f00 9f05 5400 0200 0900"))
                .build();
        assertThat(edid.input().nativeTiming())
                .hasValueSatisfying(mode -> assertThat(mode.width()).isEqualTo(5120));
    }

    /** A unit of 1,150 cd/m² whose EDID declares 48-146 Hz, on a link at its fastest mode of 144 Hz. */
    static Bench declaring146() {
        byte[] edid = topsOutAt144(146).hdr10(1150).bytes();
        return bench(Map.of("edid", () -> edid, "prepare", () -> new Surface(NATIVE, 10, 143.97, "test")));
    }

    @Test
    void theProfileMayClaimTheFastestModeAndARecordWithoutThatReadingIsJudgedAsItWas() {
        Edid edid = topsOutAt144(146).build();
        SyncClaim claim = new SyncClaim(SyncClaim.Logo.ADAPTIVE_SYNC, Optional.of(new SyncClaim.Range(48, 144)));
        assertThat(SyncMandates.claimedRange(
                        edid,
                        claim,
                        SyncMandates.topMode(edid, claim, 0).stream().toList()))
                .map(Check::passed)
                .contains(true);
        assertThat(SyncMandates.claimedRange(edid, claim)).map(Check::passed).contains(false);
    }

    @Test
    void aRateThatChangesDuringARunSpoilsIt() {
        int[] calls = {0};
        RunRecord record = new Trial(bench(Map.of(
                        "prepare", () -> new Surface(NATIVE, 10, calls[0]++ == 0 ? 144 : 60, "test"))))
                .run("hf2-54", GOOD);
        assertThat(record.outcome()).isEqualTo(Outcome.INVALID);
        assertThat(record.reason()).contains("from 640x360 at 144.00 Hz to 640x360 at 60.00 Hz");
    }

    @ParameterizedTest
    @CsvSource({
        "HDMI,    80, true,  ",
        "HDMI,    b5, true,  ",
        "UNKNOWN, 80, true,  ",
        "UNKNOWN, b5, true,  not connected by HDMI",
        "OTHER,   80, true,  not connected by HDMI",
        "HDMI,    80, false, no HDMI vendor block"
    })
    void hf254NeedsAnHdmiConnectionAndAnHdmiEdid(Connector connector, String input, boolean block, String refusal) {
        EdidBuilder edid = new EdidBuilder().serialNumber(1).hdr10(600).put(20, hex(input));
        byte[] bytes = (block ? edid.ctaBlock(hex("65030c001000")) : edid).bytes();
        RunRecord record =
                new Trial(bench(Map.of("edid", () -> bytes, "connector", () -> connector))).run("hf2-54", GOOD);
        assertThat(record.outcome()).as(record.reason()).isEqualTo(refusal == null ? Outcome.PASS : Outcome.INVALID);
        assertThat(record.reason()).contains(refusal == null ? "" : refusal);
    }

    @Test
    void theDemoUnitIsOnHdmiForThatPlanAloneAndItsDisplayPortEdidIsNotHeldAgainstIt() {
        Bench bench = Trial.simulatedBench();
        Trial trial = new Trial(bench);
        String profile = bench.simulation().orElseThrow().profiles().get("demo-hdr600.toml");
        ProfileSource expecting = new ProfileSource(
                "demo.toml",
                profile.replace("[edid]", "[edid]\nexpected = 'demo.bin'"),
                HexFormat.of().formatHex(bench.display().edid()));
        assertThat(expecting.parse().expectedEdid()).isPresent();
        RunRecord record = new Runner(bench, trial, Clock.systemUTC())
                .run(new Order(GOOD, expecting.parse(), new Hf254Plan(), "tester"), trial, new StopSignal());
        assertThat(record.outcome()).as(record.reason()).isEqualTo(Outcome.PASS);
        assertThat(Trial.failed(trial.run("hf2-54", "DEMO-CHECKSUM-1"))).containsExactly("edid-checksums");
        bench.simulation().orElseThrow().mount(GOOD);
        assertThat(Edid.decode(bench.display().edid()).input().hdmi()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"line, DEMO-TB400-1, INVALID", "displayhdr, DEMO-TB400-1, INVALID", "line, DEMO-000001, PASS"})
    void trueBlackNeedsAStatedFloor(String plan, String serial, Outcome outcome) {
        Bench parts = Trial.simulatedBench();
        Meter meter = new Meter(parts.meter().driver(), LocalDate.MAX, OptionalDouble.empty());
        RunRecord record = new Trial(with(parts, parts.display(), meter)).run(plan, serial);
        assertThat(record.outcome()).as(record.reason()).isEqualTo(outcome);
        assertThat(record.remedy().startsWith("Set floor")).isEqualTo(outcome == Outcome.INVALID);
    }

    /** The simulated bench, whose display gives other answers to some methods. */
    private static Bench bench(Map<String, Supplier<Object>> answers) {
        Bench parts = Trial.simulatedBench();
        Display display = (Display) Proxy.newProxyInstance(
                Display.class.getClassLoader(),
                new Class<?>[] {Display.class},
                (proxy, method, arguments) -> answers.containsKey(method.getName())
                        ? answers.get(method.getName()).get()
                        : method.invoke(parts.display(), arguments));
        return with(parts, display, parts.meter());
    }

    private static Bench with(Bench parts, Display display, Meter meter) {
        return new Bench(
                parts.station(),
                parts.clock(),
                display,
                parts.signal(),
                meter,
                parts.thermometer(),
                parts.accessories(),
                parts.simulation());
    }
}
