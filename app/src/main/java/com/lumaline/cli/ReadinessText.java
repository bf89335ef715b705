package com.lumaline.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.lumaline.firmware.profile.Profile;
import com.lumaline.run.plans.Plans;
import com.lumaline.workstation.profile.Readiness;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What a profile still needs, for people and for programs. */
final class ReadinessText {
    private ReadinessText() {}

    static List<String> lines(Path file, Profile profile, List<Readiness> plans) {
        List<String> lines = new ArrayList<>();
        lines.add(file + ": " + profile.model() + ", firmware " + profile.firmware() + ", serials "
                + profile.serialPattern());
        int width = plans.stream().mapToInt(plan -> plan.plan().length()).max().orElse(1);
        for (Readiness plan : plans) {
            String claim = plan.state() == Readiness.State.NOT_CLAIMED
                    ? ""
                    : Plans.named(plan.plan()).orElseThrow().claim(profile);
            lines.add(String.format(
                            Locale.ROOT,
                            "  %-" + width + "s  %-12s %s",
                            plan.plan(),
                            plan.state().name().replace('_', ' '),
                            claim)
                    .stripTrailing());
            if (!claim.isEmpty()) {
                plan.notes().forEach(note -> lines.add("      " + note));
            }
        }
        return lines;
    }

    static ObjectNode json(Path file, Profile profile, List<Readiness> plans) {
        ObjectNode json = Output.object()
                .put("file", file.toString())
                .put("model", profile.model())
                .put("firmware", profile.firmware())
                .put("serial_pattern", profile.serialPattern().pattern());
        ArrayNode array = json.putArray("plans");
        for (Readiness plan : plans) {
            ArrayNode notes = array.addObject()
                    .put("plan", plan.plan())
                    .put("state", plan.state().name())
                    .putArray("notes");
            plan.notes().forEach(notes::add);
        }
        return json;
    }
}
