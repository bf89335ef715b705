package com.lumaline.analysis.photo;

import static com.lumaline.analysis.photo.Scenes.cells;
import static com.lumaline.analysis.photo.Scenes.flat;
import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.patterns.adaptivesync.Grid;
import com.lumaline.patterns.adaptivesync.VideoRate;
import com.lumaline.standards.CheckOutcome;
import com.lumaline.standards.adaptivesync.Jitter;
import com.lumaline.stations.camera.GrayImage;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Panels with smooth upright banding of up to 8 % and of any period, under a careless tripod. */
class JitterVerdictTest {
    private static final int SEEDS = Integer.getInteger("photo.seeds", 1);

    @Test
    void bandingNeverFailsAGoodUnitAndAFlatFieldLetsItPass() {
        Map<CheckOutcome, Integer> alone = new EnumMap<>(CheckOutcome.class);
        Map<CheckOutcome, Integer> withFlat = new EnumMap<>(CheckOutcome.class);
        sweep(0, alone, withFlat);
        assertThat(List.of(alone, withFlat)).noneMatch(counts -> counts.containsKey(CheckOutcome.FAIL));
        assertThat(withFlat.get(CheckOutcome.PASS))
                .as("%s", withFlat)
                .isGreaterThanOrEqualTo(Math.max(1, SEEDS * 95 / 100));
    }

    /** Every third frame is 2 ms too long, each second alike, which the difference of 9.5 cannot see. */
    @Test
    void pullDownNeverPassesUnderBanding() {
        Map<CheckOutcome, Integer> counts = new EnumMap<>(CheckOutcome.class);
        sweep(0.002, counts, counts);
        assertThat(counts).isNotEmpty().doesNotContainKey(CheckOutcome.PASS);
    }

    private static void sweep(
            double extraSeconds, Map<CheckOutcome, Integer> alone, Map<CheckOutcome, Integer> withFlat) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed * 7919L + 1);
            VideoRate rate = VideoRate.values()[seed * 7 % 10];
            Grid grid = Grid.of(rate);
            double depth = random.nextDouble(0.08);
            double bands = random.nextDouble(1, 25);
            double phase = random.nextDouble(2 * Math.PI);
            DoubleBinaryOperator mura =
                    (u, v) -> Math.pow(1 + depth * Math.sin(2 * Math.PI * bands * u + phase), 1 / 2.2);
            double[] codes = IntStream.range(0, grid.cells())
                    .mapToDouble(zone -> 160 * Math.pow(1 + (zone % 3 == 1 ? extraSeconds * rate.fps() : 0), 1 / 2.2))
                    .toArray();
            Tripod tripod = Tripod.careless(seed);
            GrayImage first = tripod.shoot(under(mura, cells(grid.rows(), true, codes)));
            GrayImage even = tripod.shoot(under(mura, cells(1, false, flat(1, 150))));
            GrayImage second = tripod.shoot(under(mura, cells(grid.rows(), true, codes)));
            CheckOutcome plain = judge(first, second, Optional.empty(), rate);
            alone.merge(plain, 1, Integer::sum);
            withFlat.merge(judge(first, second, Optional.of(even), rate), 1, Integer::sum);
        }
    }

    private static DoubleBinaryOperator under(DoubleBinaryOperator mura, DoubleBinaryOperator scene) {
        return (u, v) -> mura.applyAsDouble(u, v) * scene.applyAsDouble(u, v);
    }

    private static CheckOutcome judge(GrayImage first, GrayImage second, Optional<GrayImage> even, VideoRate rate) {
        try {
            Optional<FlatField> flat = even.isPresent() ? Optional.of(FlatField.of(even.get())) : Optional.empty();
            JitterPair pair = JitterPair.measure(first, second, Grid.of(rate), flat);
            return Jitter.judge(Jitter.readings(pair, rate, 0), rate).outcome();
        } catch (UnusablePhotoException e) {
            return CheckOutcome.INVALID;
        }
    }
}
