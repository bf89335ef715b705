package com.lumaline.kiosk.operator;

import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.run.Order;
import com.lumaline.run.Plan;
import com.lumaline.run.plans.Plans;
import com.lumaline.run.plans.Trial;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class LiveRunTest {
    @Test
    void aDoublePressOnStopDoesNotEndACertificationButASecondThoughtDoes() {
        Plan plan = Plans.ALL.stream().filter(Plan::certifies).findFirst().orElseThrow();
        AtomicLong millis = new AtomicLong();
        LiveRun run = new LiveRun(
                new Order("DEMO-1", Trial.demoProfile(), plan, "tester"),
                () -> Duration.ofMillis(millis.get()).toNanos());

        millis.set(60_000);
        run.pressStop();
        millis.addAndGet(150);
        run.pressStop();
        assertThat(run.stop().isRaised()).isFalse();
        assertThat(run.awaitsConfirmation()).isTrue();

        millis.addAndGet(1000);
        run.pressStop();
        assertThat(run.stop().isRaised()).isTrue();
    }
}
