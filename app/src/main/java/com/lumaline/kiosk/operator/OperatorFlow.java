package com.lumaline.kiosk.operator;

import com.lumaline.kiosk.parts.Worker;
import com.lumaline.quality.DriftWatch;
import com.lumaline.quality.GaugeStudy;
import com.lumaline.quality.StudyFile;
import com.lumaline.reports.LabelCheck;
import com.lumaline.reports.Labels;
import com.lumaline.run.Order;
import com.lumaline.run.Outcome;
import com.lumaline.run.Plan;
import com.lumaline.run.Purpose;
import com.lumaline.run.RunRecord;
import com.lumaline.run.ScanRefused;
import com.lumaline.run.plans.Plans;
import com.lumaline.stations.FaultCode;
import com.lumaline.workstation.Workstation;
import java.nio.file.Path;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.UUID;
import java.util.function.Supplier;

/** What the operator's page does with scans and presses. It lives on the event thread and does no work there. */
public final class OperatorFlow {
    /** Some scanners end with both CR and LF, and the second must not count as Start. */
    private static final Duration ENTER_ARMS_AFTER = Duration.ofMillis(400);

    private final Workstation station;
    private final Attendance attendance;
    private final Worker bench;
    private final Worker lookup;
    private final Worker printing;
    private final Worker speaker;
    private final DriftWatch drift = new DriftWatch();
    private final List<Runnable> listeners = new ArrayList<>();
    private Stage stage = new Stage.Idle();
    private List<Notice> notices = List.of();
    private Optional<Labels.Delivery> delivery = Optional.empty();
    private Optional<GaugeStudy> study = Optional.empty();
    private long scans;
    private int copies;
    private long enteredNanos;

    /**
     * @param bench the one thread that touches the bench
     * @param lookup the thread for look-ups
     * @param printing the thread for labels and reports, which thus hold up neither a scan nor a run
     */
    public OperatorFlow(
            Workstation station, String operator, Worker bench, Worker lookup, Worker printing, Worker speaker) {
        this.station = station;
        this.attendance = new Attendance(station.people(), operator);
        this.bench = bench;
        this.lookup = lookup;
        this.printing = printing;
        this.speaker = speaker;
    }

    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    /** Absent while a badge must be scanned first. */
    public Optional<String> operator() {
        return attendance.name();
    }

    /** Somebody has touched or scanned. */
    public void touch() {
        attendance.touch();
    }

    public boolean running() {
        return stage instanceof Stage.Running;
    }

    /** The room as the run in progress last read it. */
    public OptionalDouble roomCelsius() {
        return stage instanceof Stage.Running running
                ? running.run()
                        .latest()
                        .map(now -> now.progress().roomCelsius())
                        .orElse(OptionalDouble.empty())
                : OptionalDouble.empty();
    }

    /** An empty scan is a bare Enter, as from a foot switch, and starts a unit that is ready. */
    public void scanned(String text) {
        if (text.isBlank()) {
            if (System.nanoTime() - enteredNanos > ENTER_ARMS_AFTER.toNanos()) {
                start();
            }
        } else if (stage instanceof Stage.Running running) {
            takeOver(running.run(), text);
        } else if (LabelCheck.runIn(text).isPresent()
                && station.intake().profiles().covering(text.strip()).isEmpty()) {
            checkLabel(LabelCheck.runIn(text).orElseThrow());
        } else {
            Optional<GaugeStudy.Trial> due =
                    study.filter(open -> open.includes(text.strip())).flatMap(GaugeStudy::next);
            // The last unit's verdict goes at once, so that it is never taken for this one's.
            enter(new Stage.Idle());
            admit(() -> attendance.admit(text)
                    ? Admission.NOTHING
                    : due.map(trial -> forStudy(text.strip(), trial)).orElseGet(() -> forProduction(text, Plans.LINE)));
        }
    }

    private void checkLabel(UUID run) {
        enter(new Stage.Idle());
        long scan = scans;
        lookup.submit(
                () -> station.checkLabel(run),
                found -> ifStillCurrent(
                        scan,
                        () -> found.ifPresentOrElse(
                                check -> enter(new Stage.LabelScanned(check)),
                                () -> tell(Notice.of(
                                        "notice.label-unknown",
                                        FaultCode.NO_SUCH_RUN,
                                        "No run " + run + " is known here.")))),
                problem -> tell(Notice.of("notice.station", problem)));
    }

    /** A certification can outlast a shift, so a badge takes it over. Any other scan has to wait. */
    private void takeOver(LiveRun run, String scanned) {
        Notice busy = new Notice("notice.busy", scanned);
        if (!run.order().plan().certifies()) {
            tell(busy);
            return;
        }
        lookup.submit(
                () -> attendance.admit(scanned) ? attendance.badged() : Optional.<String>empty(),
                badge -> tell(badge.map(name -> {
                            run.takeOver(name, OffsetDateTime.now(station.clock()));
                            return Notice.worded("notice.taken-over", "detail.taken-over", name);
                        })
                        .orElse(busy)),
                problem -> tell(Notice.of("notice.station", problem)));
    }

    /** Readies a unit for a test that gives no label and counts in no yield. */
    public void measureOnly(String serial, String person) {
        enter(new Stage.Idle());
        admit(() -> Admission.of(station.intake().admitForStudy(serial, Plans.LINE, person)));
    }

    public Optional<GaugeStudy> study() {
        return study;
    }

    /** While there is a study, its units are tested as its trials, and all others as usual. */
    public void follow(Optional<GaugeStudy> next) {
        study = next;
        keepStudy();
        changed();
    }

    private void keepStudy() {
        inLookup(new StudyFile(station.dataFolder(), station.bench().simulated()).saving(study));
    }

    /** Ends any run, as Stop does. */
    public void abandon() {
        if (stage instanceof Stage.Running running) {
            running.run().stop().raise();
        }
    }

    /** A supervisor may have changed the rules or the people meanwhile, so a unit that was ready is scanned again. */
    void resume() {
        if (!running() && !(stage instanceof Stage.Ended)) {
            enter(new Stage.Idle());
        }
        inLookup(attendance::review);
    }

    boolean badged() {
        return attendance.badged().isPresent();
    }

    void signOut() {
        inLookup(attendance::signOut);
    }

    Stage stage() {
        return stage;
    }

    List<Notice> notices() {
        return notices;
    }

    /** Whose turn it is in the study. */
    Optional<Notice> turn() {
        return study.map(open -> open.next()
                .map(trial -> Notice.worded(
                        "notice.study",
                        "detail.trial",
                        trial.operator(),
                        trial.serial(),
                        open.runs().size() + 1,
                        open.length()))
                .orElse(Notice.worded("notice.study-done", "detail.study-done")));
    }

    Optional<Notice> drift() {
        return drift.warning().map(warning -> new Notice("notice.drift", warning));
    }

    /** Absent while the label of the run on screen is being made. */
    Optional<Labels.Delivery> delivery() {
        return delivery;
    }

    /** How often that label has been made. */
    int copies() {
        return copies;
    }

    void enter(Stage next) {
        copies = 0;
        stage = next;
        scans++;
        enteredNanos = System.nanoTime();
        notices = List.of();
        changed();
    }

    /** Asks for a unit again, since the rules have their say on each attempt and each plan. */
    void again(Order order, Plan plan) {
        if (order.purpose() == Purpose.STUDY && !order.plan().certifies()) {
            measureOnly(order.serial(), order.operator());
        } else {
            admit(() -> forProduction(order.serial(), plan));
        }
    }

    void start() {
        if (stage instanceof Stage.Ready ready) {
            LiveRun run = new LiveRun(ready.order(), System::nanoTime);
            enter(new Stage.Running(run));
            bench.submit(
                    () -> station.runner().run(run.order(), run, run.stop()),
                    record -> ended(run.order(), record),
                    problem -> {
                        enter(new Stage.Idle());
                        tell(Notice.of("notice.unsaved", problem));
                    });
        }
    }

    void reprint() {
        if (stage instanceof Stage.Ended ended && delivery.isPresent()) {
            print(() -> station.labels().reprint(ended.record()));
        }
    }

    private Admission forProduction(String serial, Plan plan) {
        return attendance
                .name()
                .map(name -> Admission.ask(station.intake(), serial, plan, name))
                .orElseGet(() -> Admission.withoutBadge(station.intake(), serial));
    }

    private Admission forStudy(String serial, GaugeStudy.Trial trial) {
        boolean other = attendance.name().isEmpty()
                || attendance
                        .badged()
                        .filter(name -> !name.equalsIgnoreCase(trial.operator()))
                        .isPresent();
        return other || !serial.equals(trial.serial())
                ? new Admission(
                        Optional.empty(),
                        List.of(Notice.worded(
                                "notice.study",
                                other ? "detail.other-operator" : "detail.not-next",
                                trial.operator(),
                                trial.serial(),
                                serial)))
                : Admission.of(station.intake().admitForStudy(serial, Plans.LINE, trial.operator()));
    }

    private void admit(Supplier<Admission> asking) {
        long scan = ++scans;
        lookup.submit(
                asking,
                admission -> ifStillCurrent(scan, () -> {
                    admission.order().ifPresent(order -> enter(new Stage.Ready(order)));
                    notices = admission.notices();
                    changed();
                }),
                problem -> ifStillCurrent(
                        scan,
                        () -> tell(Notice.of(
                                problem instanceof ScanRefused refused ? "notice." + refused.kind() : "notice.station",
                                problem))));
    }

    private void ended(Order order, RunRecord record) {
        drift.add(record);
        study.ifPresent(open -> {
            open.offer(record);
            keepStudy();
        });
        Stage.Ended ended = new Stage.Ended(order, record);
        enter(ended);
        if (record.outcome() != Outcome.ABORTED) {
            speaker.submit(
                    (record.outcome() == Outcome.PASS && ended.bar().isEmpty() ? Chime.PASS : Chime.FAIL)::play,
                    heard -> {},
                    problem -> {});
        }
        if (Labels.getsLabel(record)) {
            print(station.labels()::deliver);
        }
        printing.submit(
                () -> {
                    Path file = station.reports().file(record);
                    station.reports().print(record, file);
                    return file;
                },
                file -> {},
                problem -> tell(Notice.of("notice.paper", problem)));
    }

    private void print(Supplier<Labels.Delivery> job) {
        delivery = Optional.empty();
        changed();
        long scan = scans;
        printing.submit(
                job,
                done -> {
                    ifStillCurrent(scan, () -> delivered(done));
                    done.fault().ifPresent(fault -> notices = List.of(Notice.of("label.waiting", fault)));
                    if (done.fault().isEmpty()) {
                        notices = notices.stream()
                                .filter(shown -> !shown.key().equals("label.waiting"))
                                .toList();
                    }
                    changed();
                },
                problem -> tell(Notice.of("notice.paper", problem)));
    }

    /** The label goes by the latest news, which may have come during the run. */
    private void delivered(Labels.Delivery done) {
        delivery = Optional.of(done);
        if (stage instanceof Stage.Ended ended
                && done.issued().contains(ended.record().start().id())) {
            copies++;
            stage = new Stage.Ended(
                    ended.order(),
                    ended.record(),
                    done.held().getOrDefault(ended.record().start().id(), ""));
        }
    }

    private void inLookup(Runnable work) {
        lookup.submit(
                () -> {
                    work.run();
                    return true;
                },
                done -> changed(),
                problem -> tell(Notice.of("notice.station", problem)));
    }

    private void ifStillCurrent(long scan, Runnable action) {
        if (scan == scans) {
            action.run();
        }
    }

    private void tell(Notice news) {
        notices = List.of(news);
        changed();
    }

    private void changed() {
        listeners.forEach(Runnable::run);
    }
}
