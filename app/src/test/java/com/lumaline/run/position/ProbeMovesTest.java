package com.lumaline.run.position;

import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.input.Settings;
import com.lumaline.patterns.Size;
import com.lumaline.patterns.displayhdr.Place;
import com.lumaline.run.Outcome;
import com.lumaline.run.Prompt;
import com.lumaline.run.RunRecord;
import com.lumaline.run.plans.Trial;
import com.lumaline.standards.Reading;
import com.lumaline.stations.Instrument;
import com.lumaline.stations.bench.Accessories;
import com.lumaline.stations.bench.Bench;
import com.lumaline.stations.bench.Simulation;
import com.lumaline.stations.meter.Colorimeter;
import com.lumaline.stations.meter.Light;
import com.lumaline.stations.meter.Meter;
import com.lumaline.stations.position.Positioner;
import com.lumaline.stations.position.Positions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProbeMovesTest {
    private static final String UNIT = "DEMO-CTS11-1";

    private final Bench demo = Trial.simulatedBench();
    private final Simulation fixture = demo.simulation().orElseThrow();
    private final List<Place> moves = new ArrayList<>();

    @Test
    void theOperatorVisitsEachPlaceOnceAndTheCodeIsTheLeastThatReachesItsLevel() {
        RunRecord record = trial(place -> place, Positions.BY_HAND).run("displayhdr", UNIT);
        assertThat(moves)
                .containsExactly(
                        Place.TOP_RIGHT,
                        Place.BOTTOM_LEFT,
                        Place.UPPER_WHITE,
                        Place.LOWER_WHITE,
                        Place.LOWER_BLACK,
                        Place.UPPER_BLACK,
                        Place.CENTRE);
        // One code is 1.0 % of light at 50 cd/m², and 1.3 % at 5.
        for (int nits : List.of(50, 5)) {
            assertThat(Reading.select(record.readings(), "dimming-" + nits + "-white").stream()
                            .mapToDouble(Reading::value)
                            .average()
                            .orElseThrow())
                    .isBetween(1.0 * nits, 1.016 * nits);
        }
    }

    /** The other black cell would give a reading that looks right. */
    @Test
    void aProbeThatIsPutElsewhereIsAskedForAgainAndNeverRead() {
        Trial trial = trial(place -> place == Place.LOWER_BLACK ? Place.UPPER_BLACK : place, Positions.BY_HAND);
        RunRecord record = trial.run("displayhdr", UNIT);
        assertThat(record.outcome()).isEqualTo(Outcome.INVALID);
        assertThat(record.reason()).contains("not on the target in the lower black cell");
        assertThat(trial.prompts())
                .extracting(Prompt::id)
                .endsWith("place-probe", "place-probe-again", "place-probe-again");
        assertThat(record.readings()).noneMatch(reading -> reading.test().contains("dimming-50-black"));
    }

    @Test
    void aPositionersCommandAndAFixedProbeNeedNoOperator(@TempDir Path folder) throws IOException {
        Path log = folder.resolve("moves");
        Positioner command = Positions.of(Settings.parse(
                        folder.resolve("station.toml"),
                        "[positioner]\ncommand = ['sh', '-c', 'echo $1 $2 $3 >> \"$0\"', '" + log
                                + "', '{place}', '{x}', '{y}']"))
                .positioner()
                .orElseThrow();
        Place[] arm = {Place.CENTRE};
        Positioner positioner = new Positioner() {
            @Override
            public Instrument identity() {
                return command.identity();
            }

            @Override
            public void moveTo(Place place, Size screen) {
                command.moveTo(place, screen);
                arm[0] = place;
                fixture.moveProbe(place);
            }
        };
        Trial trial = trial(
                place -> place,
                new Positions(
                        Optional.of(positioner),
                        Map.of(Place.TOP_RIGHT, standingAt(Place.TOP_RIGHT, () -> arm[0], 0.00002))));
        RunRecord record = trial.run("displayhdr", UNIT);
        assertThat(record.outcome()).as(record.reason()).isEqualTo(Outcome.PASS);
        assertThat(trial.prompts()).extracting(Prompt::id).containsExactly("ramp-bars");
        assertThat(Files.readAllLines(log))
                .hasSize(7)
                .startsWith("centre 0.5000 0.5000", "bottom-left 0.0828 0.8500", "upper-white 0.4156 0.3750")
                .endsWith("centre 0.5000 0.5000");
        assertThat(record.conditions().instruments())
                .extracting(Instrument::role)
                .contains("positioner", "colorimeter at top-right");
    }

    @Test
    void aFixedProbeWithAHigherFloorIsNotTrustedWithABlackUnderIt() {
        Supplier<Place> last = () -> moves.get(moves.size() - 1);
        Meter coarse = standingAt(Place.LOWER_BLACK, () -> moves.isEmpty() ? Place.CENTRE : last.get(), 0.01);
        RunRecord record = trial(place -> place, new Positions(Optional.empty(), Map.of(Place.LOWER_BLACK, coarse)))
                .run("displayhdr", "DEMO-CTS11-TB400-1");
        assertThat(record.outcome()).isEqualTo(Outcome.INVALID);
        assertThat(record.reason()).contains("too dark for the meter that stands there");
    }

    private Meter standingAt(Place place, Supplier<Place> other, double floorNits) {
        Colorimeter shared = demo.meter().driver();
        Colorimeter driver = proxy(Colorimeter.class, shared, "read", arguments -> {
            fixture.moveProbe(place);
            Light light = shared.read();
            fixture.moveProbe(other.get());
            return light;
        });
        return new Meter(driver, LocalDate.MAX, OptionalDouble.of(floorNits));
    }

    private Trial trial(UnaryOperator<Place> operator, Positions positions) {
        Simulation people = proxy(Simulation.class, fixture, "moveProbe", arguments -> {
            moves.add((Place) arguments[0]);
            fixture.moveProbe(operator.apply((Place) arguments[0]));
            return "";
        });
        Accessories parts = new Accessories(
                demo.accessories().probe(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                positions);
        return new Trial(new Bench(
                demo.station(),
                demo.clock(),
                demo.display(),
                demo.signal(),
                demo.meter(),
                demo.thermometer(),
                parts,
                Optional.of(people)));
    }

    private static <T> T proxy(Class<T> type, T real, String replaced, Function<Object[], Object> by) {
        return type.cast(java.lang.reflect.Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (self, method, arguments) ->
                        method.getName().equals(replaced) ? by.apply(arguments) : method.invoke(real, arguments)));
    }
}
