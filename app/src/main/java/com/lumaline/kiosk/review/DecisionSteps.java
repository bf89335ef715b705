package com.lumaline.kiosk.review;

import static com.lumaline.kiosk.parts.Wording.say;

import com.lumaline.kiosk.office.Layouts;
import com.lumaline.kiosk.office.Office;
import com.lumaline.kiosk.office.Pager;
import com.lumaline.kiosk.parts.Theme;
import com.lumaline.kiosk.parts.Tone;
import com.lumaline.kiosk.parts.TouchButton;
import com.lumaline.kiosk.parts.Type;
import com.lumaline.kiosk.parts.Wording;
import com.lumaline.records.Disposition;
import com.lumaline.records.people.Codes;
import com.lumaline.records.people.Decisions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JComponent;

/** The screens of one decision: what becomes of the unit, its codes, and the reason. */
record DecisionSteps(
        Office office,
        String serial,
        Codes codes,
        Optional<String> defect,
        Optional<String> repair,
        Runnable cancel,
        Runnable done) {
    static void begin(Office office, String serial, Runnable cancel, Runnable done) {
        office.pane()
                .attempt(
                        office.station().decisions()::codes,
                        codes -> new DecisionSteps(
                                        office, serial, codes, Optional.empty(), Optional.empty(), cancel, done)
                                .show());
    }

    /** The codes stand right under the choices, where they are seen before one is made. */
    private void show() {
        List<JComponent> cells = new ArrayList<>();
        for (Disposition choice : Disposition.values()) {
            Wording meaning = switch (choice) {
                case RETEST -> say("review.it-may-be-tested");
                case REWORK -> say("review.repaired-and-to-be-tested");
                case SCRAP -> say("review.it-cannot-be-tested");
            };
            cells.add(new TouchButton(
                            Type.STRONG,
                            () -> Wording.joined("\n", Wording.named("disposition", choice), meaning),
                            () -> chosen(choice))
                    .in(Tone.SURFACE));
        }
        cells.add(Layouts.setting(
                say("review.defect"),
                defect.map(entry -> worded(entry, ": ")),
                say("review.none"),
                () -> askDefect(DecisionSteps::show)));
        cells.add(Layouts.setting(
                say("review.repair"),
                repair.map(entry -> worded(entry, ": ")),
                say("review.none"),
                () -> askRepair(DecisionSteps::show)));
        office.pane()
                .show(Layouts.screen(
                        Layouts.title(say("review.what-becomes-of", serial), say("review.its-results-stay")),
                        Pager.grid(cells, Disposition.values().length, Theme.rows(4)),
                        List.of(Layouts.button(say("office.back"), cancel))));
    }

    /** A plant that keeps a list of its own wants it used. */
    private void chosen(Disposition choice) {
        boolean required = !codes.equals(Codes.USUAL);
        if (required && defect.isEmpty()) {
            askDefect(next -> next.chosen(choice));
        } else if (required && choice == Disposition.REWORK && repair.isEmpty()) {
            askRepair(next -> next.chosen(choice));
        } else {

            office.withReason(
                    Wording.joined(": ", Wording.named("why", choice), serial),
                    (by, reason) -> {
                        String repaired = choice == Disposition.REWORK ? repair.orElse("") : "";
                        office.station()
                                .decisions()
                                .decide(by, serial, choice, new Decisions.Grounds(defect.orElse(""), repaired, reason));
                        return say("decided." + choice.name(), serial);
                    },
                    done);
        }
    }

    private void askDefect(Consumer<DecisionSteps> then) {
        ask(
                say("review.what-is-wrong", serial),
                codes.defects(),
                code -> then.accept(new DecisionSteps(office, serial, codes, Optional.of(code), repair, cancel, done)));
    }

    private void askRepair(Consumer<DecisionSteps> then) {
        ask(
                say("review.what-was-done", serial),
                codes.repairs(),
                code -> then.accept(new DecisionSteps(office, serial, codes, defect, Optional.of(code), cancel, done)));
    }

    private void ask(Wording question, List<String> list, Consumer<String> chosen) {
        office.pane()
                .offer(
                        Layouts.title(question, say("review.mes-is-told")),
                        list,
                        entry -> worded(entry, "\n"),
                        chosen,
                        Layouts.button(say("office.back"), this::show));
    }

    /** A factory's own list is in the words that it chose. */
    private CharSequence worded(String entry, String between) {
        String[] parts = entry.split(": ", 2);
        return codes.equals(Codes.USUAL)
                ? Wording.joined(between, parts[0], Wording.keyOrRecorded("code." + parts[0], parts[1]))
                : String.join(between, parts);
    }
}
