package com.lumaline.kiosk.review;

import com.lumaline.kiosk.office.Layouts;
import com.lumaline.kiosk.office.Office;
import com.lumaline.records.Disposition;
import com.lumaline.records.people.Codes;
import com.lumaline.records.people.Decisions;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;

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

    private void show() {
        office.pane()
                .choose(
                        Layouts.title(
                                "What becomes of " + serial + "?",
                                "Its results stay on record whatever you choose. Only a new test can pass the unit."),
                        List.of(Disposition.values()),
                        choice -> Layouts.name(choice) + "\n"
                                + switch (choice) {
                                    case RETEST -> "It may be tested once more";
                                    case REWORK -> "Repaired, and to be tested anew";
                                    case SCRAP -> "It cannot be tested again";
                                },
                        this::chosen,
                        Layouts.button("Back", cancel),
                        Layouts.setting("Defect", defect, "None", () -> askDefect(DecisionSteps::show)),
                        Layouts.setting("Repair", repair, "None", () -> askRepair(DecisionSteps::show)));
    }

    /** A plant that keeps a list of its own wants it used. */
    private void chosen(Disposition choice) {
        boolean required = !codes.equals(Codes.USUAL);
        if (required && defect.isEmpty()) {
            askDefect(next -> next.chosen(choice));
        } else if (required && choice == Disposition.REWORK && repair.isEmpty()) {
            askRepair(next -> next.chosen(choice));
        } else {
            String name = choice.name().toLowerCase(Locale.ROOT);
            office.withReason(
                    "Reason for " + name,
                    (by, reason) -> {
                        String repaired = choice == Disposition.REWORK ? repair.orElse("") : "";
                        office.station()
                                .decisions()
                                .decide(by, serial, choice, new Decisions.Grounds(defect.orElse(""), repaired, reason));
                        return serial + ": " + name + " is recorded.";
                    },
                    done);
        }
    }

    private void askDefect(Consumer<DecisionSteps> then) {
        ask(
                "What is wrong with ",
                codes.defects(),
                code -> then.accept(new DecisionSteps(office, serial, codes, Optional.of(code), repair, cancel, done)));
    }

    private void askRepair(Consumer<DecisionSteps> then) {
        ask(
                "What was done to ",
                codes.repairs(),
                code -> then.accept(new DecisionSteps(office, serial, codes, defect, Optional.of(code), cancel, done)));
    }

    private void ask(String question, List<String> list, Consumer<String> chosen) {
        office.pane()
                .choose(
                        Layouts.title(question + serial + "?", "The MES is told the code."),
                        list,
                        entry -> entry.replaceFirst(": ", "\n"),
                        chosen,
                        Layouts.button("Back", this::show));
    }
}
