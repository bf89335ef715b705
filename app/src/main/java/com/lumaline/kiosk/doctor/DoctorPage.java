package com.lumaline.kiosk.doctor;

import com.lumaline.kiosk.parts.Card;
import com.lumaline.kiosk.parts.Page;
import com.lumaline.kiosk.parts.Text;
import com.lumaline.kiosk.parts.Theme;
import com.lumaline.kiosk.parts.Tone;
import com.lumaline.kiosk.parts.TouchButton;
import com.lumaline.kiosk.parts.Type;
import com.lumaline.kiosk.parts.Wording;
import com.lumaline.kiosk.parts.Words;
import com.lumaline.kiosk.parts.Worker;
import com.lumaline.stations.link.Port;
import com.lumaline.workstation.doctor.Doctor;
import com.lumaline.workstation.doctor.Finding;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;

/** Tries the bench when it comes to the front, and again at a touch. */
public final class DoctorPage implements Page {
    private static final int MOST_PORTS = 8;

    private final Doctor doctor;
    private final Worker bench;
    private final BooleanSupplier running;
    private final Words words;
    private final JPanel view =
            Theme.panel("insets 0, fill, gap 12", "[0:0:, grow, fill][300!, fill]", "[0:0:, grow, fill]");
    private final Card rows = new Card(
            "insets 12 18 12 18, fillx, wrap 3, gap 14 2", "[28!, fill][190!, fill][0:0:, grow, fill]", "[fill]");
    private final Card portList =
            new Card("insets 12 18 12 18, fillx, wrap 1, gap 0 4", "[0:0:, grow, fill]", "[16:44:44, fill]");
    private final List<Finding> findings = new ArrayList<>();
    private Optional<Wording> failure = Optional.empty();
    private boolean checking;

    /**
     * @param bench the thread that runs tests, so that the two never use the bench at once
     * @param running whether a unit is under test
     */
    public DoctorPage(Doctor doctor, Worker bench, BooleanSupplier running, Words words) {
        this.doctor = doctor;
        this.bench = bench;
        this.running = running;
        this.words = words;
        JPanel side = Theme.panel(
                "insets 0, fill, wrap 1, gap 12", "[0:0:, grow, fill]", "[96!, fill][0:0:, grow, fill][88!, fill]");
        Card verdict = new Card(this::tone, "insets 8 16 8 16, fill", "[0:0:, grow, fill]", "[0:0:, grow, fill]");
        verdict.add(new Text(Type.HEADING, this::summary).centred().in(() -> tone().ink()));
        side.add(verdict);
        side.add(portList);
        side.add(new TouchButton(Type.STRONG, () -> words.say("doctor.again"), this::shown).in(Tone.ACCENT));
        view.add(rows);
        view.add(side);
    }

    @Override
    public String key() {
        return "page.doctor";
    }

    @Override
    public JComponent view() {
        return view;
    }

    @Override
    public void shown() {
        if (checking || running.getAsBoolean()) {
            return;
        }
        checking = true;
        failure = Optional.empty();
        findings.clear();
        rows.removeAll();
        view.repaint();
        bench.submit(
                () -> {
                    doctor.examine(finding -> SwingUtilities.invokeLater(() -> add(finding)));
                    return Doctor.ports();
                },
                this::finish,
                problem -> {
                    failure = Optional.of(Wording.fault(problem));
                    finish(List.of());
                });
    }

    private void add(Finding finding) {
        findings.add(finding);
        FindingRow.add(rows, finding, words);
        view.revalidate();
        view.repaint();
    }

    private void finish(List<Port> ports) {
        checking = false;
        portList.removeAll();
        portList.add(new Text(Type.STRONG, () -> words.say("doctor.ports")));
        if (ports.isEmpty()) {
            portList.add(new Text(Type.BODY, () -> words.say("doctor.no-ports")).in(Tone.MUTED));
        }
        ports.stream()
                .sorted(Comparator.comparing(port -> port.usb().isEmpty()))
                .limit(MOST_PORTS)
                .forEach(port -> portList.add(new Text(
                        Type.SMALL,
                        () -> port.path() + "\n" + (port.usb().isEmpty() ? port.description() : port.usb()))));
        view.revalidate();
        view.repaint();
    }

    private long problems() {
        return findings.stream()
                .filter(finding -> finding.state() == Finding.State.PROBLEM)
                .count();
    }

    private Tone tone() {
        if (checking || running.getAsBoolean() || (findings.isEmpty() && failure.isEmpty())) {
            return Tone.SURFACE;
        }
        return problems() == 0 && failure.isEmpty() ? Tone.PASS : Tone.WARNING;
    }

    private CharSequence summary() {
        if (checking) {
            return words.say("doctor.checking");
        }
        if (running.getAsBoolean()) {
            return words.say("doctor.busy");
        }
        if (findings.isEmpty() || failure.isPresent()) {
            return failure.orElse(Wording.say("doctor.unchecked"));
        }
        return problems() == 0 ? words.say("doctor.well") : words.say("doctor.problems", problems());
    }
}
