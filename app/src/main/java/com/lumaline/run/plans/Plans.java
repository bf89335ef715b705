package com.lumaline.run.plans;

import com.lumaline.input.Spelling;
import com.lumaline.run.Plan;
import java.util.List;
import java.util.Optional;

/** The plans that there are. */
public final class Plans {
    public static final Plan LINE = new LinePlan();
    public static final List<Plan> ALL = List.of(
            LINE, new DisplayHdrPlan(), AdaptiveSyncPlan.FIRST_MODE, AdaptiveSyncPlan.SECOND_MODE, new Hf254Plan());

    private Plans() {}

    public static Optional<Plan> named(String name) {
        return ALL.stream()
                .filter(plan -> plan.name().equals(Spelling.fold(name)))
                .findFirst();
    }
}
