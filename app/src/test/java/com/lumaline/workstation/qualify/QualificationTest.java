package com.lumaline.workstation.qualify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.lumaline.firmware.profile.ProfileSource;
import com.lumaline.firmware.profile.Profiles;
import com.lumaline.standards.Check;
import com.lumaline.stations.StopSignal;
import com.lumaline.stations.bench.Bench;
import com.lumaline.stations.bench.Simulation;
import com.lumaline.stations.sim.SimulatedBench;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QualificationTest {
    private static final Profiles HDR_600 = new Profiles(List.of(
            new ProfileSource("p.toml", "model = 'm'\nfirmware = '1'\nserial_pattern = 's'\ndisplayhdr = '600'", "")
                    .parse()));

    @AutoClose
    private final Bench bench = SimulatedBench.create(Optional.empty(), Duration.ZERO);

    private final StopSignal stop = new StopSignal();
    private boolean someoneIsThere = true;
    private Consumer<Result> meanwhile = result -> {};

    private Map<String, Check> qualify(String serial) {
        Simulation room = bench.simulation().orElseThrow();
        assertThat(room.mount(serial)).isTrue();
        Qualification.Engineer engineer = new Qualification.Engineer() {
            @Override
            public void told(Result result) {
                meanwhile.accept(result);
            }

            @Override
            public boolean switchesUnitOff() {
                return someoneIsThere && room.switchOff();
            }
        };
        Qualification found = Qualification.of(bench, HDR_600, Clock.systemUTC(), engineer, stop);
        assertThat(found.results()).hasSize(7);
        assertThat(found.qualified())
                .isEqualTo(found.results().stream()
                        .allMatch(result -> result.check().passed()));
        return found.results().stream().map(Result::check).collect(Collectors.toMap(Check::id, check -> check));
    }

    private static List<String> notPassed(Map<String, Check> checks) {
        return checks.values().stream()
                .filter(check -> !check.passed())
                .map(check -> check.id() + ":" + check.outcome())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"DEMO-000001", "DEMO-TB400-2", "DEMO-HDR400-WAKE-BLANK-BANNER-GLOW-BOOST-TONE-PWM-SLOWBLACK-3"})
    void aSoundBenchQualifiesWhateverItsUnitsHabits(String serial) {
        Map<String, Check> checks = qualify(serial);

        assertThat(notPassed(checks)).as("%s", checks).isEmpty();
    }

    /**
     * Limited range spans 876/1023 of the codes, 14.4 % fewer, and its reverse 16.8 % more. A rise from 20 to 160 cd/m²
     * with a time constant of 0.25 s is within 2 % after 0.25 ln(0.875 / 0.02) = 0.95 s.
     */
    @ParameterizedTest
    @CsvSource({
        "EIGHTBIT, ten-bits, 0, 25, ",
        "LIMITED, full-range, 14.4, 0.7, pq-tracking:FAIL",
        "CRUSHED, full-range, 16.8, 0.7, pq-tracking:FAIL",
        "CURVE, pq-tracking, 30, 6, ",
        "LATE, settling, 1000, 0, ",
        "RELOCK, blanking, 25, 0.3, ",
        "METER, repeatability, 2.5, 1, ten-bits:INVALID",
        "STRAY, stray-light, 0.06, 0.0001, "
    })
    void eachDefectFailsItsOwnCheckWithItsTrueSize(
            String defect, String id, double size, double tolerance, String others) {
        Map<String, Check> checks = qualify("DEMO-" + defect + "-1");

        assertThat(checks.get(id).value()).isCloseTo(size, within(tolerance));
        assertThat(notPassed(checks))
                .as("%s", checks)
                .containsExactlyInAnyOrder((id + ":FAIL " + Objects.toString(others, "")).split(" "));
    }

    @Test
    void aUnitsOwnBlackIsNotTakenForTheRoomsLightNorPassedUnseen() {
        someoneIsThere = false;

        assertThat(notPassed(qualify("DEMO-LIMITED-1"))).contains("stray-light:INVALID");
    }

    @Test
    void aProbeThatSeesNothingDoesNotPassForADarkRoom() {
        meanwhile = result -> {
            if (result.check().id().equals("blanking")) {
                bench.simulation().orElseThrow().switchOff();
            }
        };

        assertThat(notPassed(qualify("DEMO-000001"))).containsExactly("stray-light:INVALID");
    }

    @Test
    void aStopLeavesTheRestUnmeasured() {
        meanwhile = result -> stop.raise();

        assertThat(notPassed(qualify("DEMO-000001")))
                .hasSize(6)
                .contains("full-range:INVALID", "stray-light:INCOMPLETE");
    }
}
