package com.lumaline.kiosk.doctor;

import com.lumaline.kiosk.parts.Symbol;
import com.lumaline.kiosk.parts.Text;
import com.lumaline.kiosk.parts.Tone;
import com.lumaline.kiosk.parts.Type;
import com.lumaline.kiosk.parts.Words;
import com.lumaline.standards.CheckOutcome;
import com.lumaline.workstation.doctor.Finding;
import javax.swing.JPanel;

/** One of the doctor's findings, as three cells: its symbol, the part, and what was found with its remedy. */
public final class FindingRow {
    private FindingRow() {}

    public static void add(JPanel rows, Finding finding, Words words) {
        boolean problem = finding.state() == Finding.State.PROBLEM;
        rows.add(Symbol.of(() -> switch (finding.state()) {
            case OK -> CheckOutcome.PASS;
            case PROBLEM -> CheckOutcome.INVALID;
            case SKIPPED -> CheckOutcome.INCOMPLETE;
        }));
        rows.add(
                new Text(Type.STRONG, () -> words.say("doctor." + finding.part().id())));
        rows.add(
                new Text(
                                Type.BODY,
                                () -> finding.state() == Finding.State.SKIPPED
                                        ? words.say("office.not-tried")
                                        : words.explain(
                                                finding.code(), (finding.detail() + "\n" + finding.remedy()).strip()))
                        .in(problem ? Tone.WARNING : Tone.MUTED),
                problem ? "h 20:104:104" : "h 20:48:48");
    }
}
