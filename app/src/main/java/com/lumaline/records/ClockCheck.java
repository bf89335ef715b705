package com.lumaline.records;

import com.lumaline.run.Order;
import com.lumaline.run.ScanRefused;
import com.lumaline.run.Warning;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Holds the station's clock to the ledger and to the plant's clock. A wrong date on a record cannot be mended, and a slow clock
 * would stretch a calibration or a waiver. The ledger or the plant may be the one that is wrong, so a supervisor has the last word.
 */
public final class ClockCheck {
    /** More than any correction that a time service makes to a clock that was nearly right. */
    public static final Duration TOLERANCE = Duration.ofMinutes(5);

    public static final String REMEDY =
            "Set the clock right. If it is right, a supervisor confirms it under Review, Releases, or with: lumaline clock --confirm REASON";

    private static final String PLANT_AHEAD = "plant_ahead_s";

    /** The plant's time, and when it was heard by a timer that setting the clock does not move. */
    private record Heard(Instant plantTime, long nanoTime) {}

    private final Ledger ledger;
    private final boolean simulated;
    private volatile Optional<Heard> heard = Optional.empty();

    public ClockCheck(Ledger ledger, boolean simulated) {
        this.ledger = ledger;
        this.simulated = simulated;
    }

    public void plantSays(Instant now) {
        heard = Optional.of(new Heard(now, System.nanoTime()));
    }

    /** Why the clock cannot be trusted, if it cannot. */
    public Optional<String> doubt() {
        return behind(ledger.latest(), ledger.clock())
                .or(() -> plantAhead()
                        .filter(ahead ->
                                ahead.minus(confirmedPlantAhead()).abs().compareTo(TOLERANCE) > 0)
                        .flatMap(ahead -> apart(ahead, ledger.clock())));
    }

    /**
     * Refuses a real unit while the clock is in doubt, before any rule that the clock could mislead. A simulated one qualifies
     * nothing, so it is only warned of.
     */
    public Order admit(Supplier<Order> rules) {
        Optional<String> notice = doubt().map(why -> why + " " + REMEDY);
        if (notice.isPresent() && !simulated) {
            throw new ScanRefused(ScanRefused.Kind.CLOCK, notice.get());
        }
        Order order = rules.get();
        return notice.map(text -> order.warned(Warning.Kind.CLOCK, text)).orElse(order);
    }

    /** Records that the clock is right as it stands. That ends any waiver, and the golden unit is due again. */
    public void confirm(String actor, String reason) {
        Map<String, String> details = new HashMap<>(Map.of("reason", reason));
        plantAhead().ifPresent(ahead -> details.put(PLANT_AHEAD, Long.toString(ahead.toSeconds())));
        ledger.add(Kind.CLOCK_CONFIRMED, actor, "", simulated, details);
    }

    /** The same doubt from the data folder's head alone, for a command that does not open the store. */
    public static Optional<String> behind(DataFolder folder, Clock clock) {
        return Head.read(folder).flatMap(head -> behind(Instant.ofEpochMilli(head.latestMillis()), clock));
    }

    private static Optional<String> behind(Instant latest, Clock clock) {
        return latest.isAfter(clock.instant().plus(TOLERANCE))
                ? Optional.of("This station's clock says " + text(clock.instant(), clock)
                        + ", but its records reach to " + text(latest, clock) + ".")
                : Optional.empty();
    }

    /** Says so if the plant's clock is far from this one. */
    public static Optional<String> apart(Duration plantAhead, Clock clock) {
        return plantAhead.abs().compareTo(TOLERANCE) > 0
                ? Optional.of("This station's clock says " + text(clock.instant(), clock) + ", but the plant's says "
                        + text(clock.instant().plus(plantAhead), clock) + ".")
                : Optional.empty();
    }

    private Optional<Duration> plantAhead() {
        return heard.map(last -> Duration.between(
                ledger.clock().instant(), last.plantTime.plusNanos(System.nanoTime() - last.nanoTime)));
    }

    private Duration confirmedPlantAhead() {
        return lastConfirmed(ledger)
                .map(act -> act.detail(PLANT_AHEAD))
                .filter(seconds -> !seconds.isEmpty())
                .map(seconds -> Duration.ofSeconds(Long.parseLong(seconds)))
                .orElse(Duration.ZERO);
    }

    /** The real and the simulated bench of a data folder have the one clock. */
    static Optional<Act> lastConfirmed(Ledger ledger) {
        return Stream.of(false, true)
                .flatMap(side -> ledger.last("", side, Kind.CLOCK_CONFIRMED).stream())
                .max(Comparator.comparingLong(Act::position));
    }

    private static String text(Instant moment, Clock clock) {
        return DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT).format(moment.atZone(clock.getZone()));
    }
}
