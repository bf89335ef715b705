package com.lumaline.kiosk.operator;

import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.run.Order;
import com.lumaline.run.Warning;
import com.lumaline.run.plans.Plans;
import com.lumaline.run.plans.Trial;
import org.junit.jupiter.api.Test;

class AdmissionTest {
    @Test
    void everyWarningOfAnOrderIsTold() {
        Order order = new Order("DEMO-1", Trial.demoProfile(), Plans.LINE, "tester")
                .warned(Warning.Kind.PLANT_UNREACHABLE, "No plant.")
                .warned(Warning.Kind.MES_UNANSWERED, "No MES.");

        assertThat(Admission.of(order).notices())
                .containsExactly(
                        new Notice("notice.PLANT_UNREACHABLE", "No plant."),
                        new Notice("notice.MES_UNANSWERED", "No MES."));
    }
}
