package com.lumaline.kiosk.review;

import static com.lumaline.kiosk.parts.Wording.say;

import com.lumaline.firmware.profile.Profile;
import com.lumaline.kiosk.office.Layouts;
import com.lumaline.kiosk.office.Line;
import com.lumaline.kiosk.office.Office;
import com.lumaline.kiosk.office.Pager;
import com.lumaline.records.people.Right;
import com.lumaline.run.RunRecord;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.swing.JComponent;

/** Each model's golden unit, and the way to a new one. */
record GoldenUnits(Office office, RunLists lists, Consumer<String> measure) {
    void show() {
        office.pane().load(this::lines, lines -> {
            JComponent measuring = Layouts.button(
                    say("review.measure-unit"),
                    () -> office.pane().askCode(say("review.scan-or-type"), measure, this::show));
            office.pane()
                    .show(new Pager<>(
                                    lines,
                                    1,
                                    Pager.ROWS,
                                    "",
                                    line -> line.button(
                                            () -> lists.passesOf(line.cells().get(0)), 26, 40, 34))
                            .screen(
                                    Layouts.title(say("review.golden-units"), say("review.kept-unit-with")),
                                    office.may(Right.CALIBRATE) ? new JComponent[] {measuring} : new JComponent[0]));
        });
    }

    private List<Line> lines() {
        Map<String, Boolean> required = office.station().intake().profiles().all().stream()
                .collect(Collectors.toMap(
                        Profile::model,
                        profile -> profile.rules().goldenTolerancePercent().isPresent(),
                        Boolean::logicalOr,
                        TreeMap::new));
        return required.entrySet().stream()
                .map(model -> Line.of(
                        model.getKey(),
                        office.station()
                                .supervision()
                                .golden(model.getKey())
                                .map(RunRecord::start)
                                .<CharSequence>map(run ->
                                        run.serial() + ", " + run.startedAt().toLocalDate())
                                .orElse(say("review.none-chosen")),
                        model.getValue() ? say("review.checked-each-shift") : say("review.its-profile-asks")))
                .toList();
    }
}
