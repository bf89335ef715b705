package com.lumaline.records.events;

import com.lumaline.firmware.profile.Profile;
import com.lumaline.records.search.Timeline;
import com.lumaline.run.Plan;
import com.lumaline.run.RunStart;
import com.lumaline.standing.CertificateStanding;
import com.lumaline.standing.PlantContact;
import com.lumaline.standing.ProductEvent;
import com.lumaline.standing.UnitEvent;
import com.lumaline.standing.UnitStanding;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** A station's own events together with the plant's. */
public record Known(Facts own, PlantKnowledge.Told plant) {
    /** More than the delay of asking the plant for its time. */
    public static final long DATE_SLACK_MILLIS = 10_000;

    public PlantContact contact() {
        return plant.contact();
    }

    public UnitStanding unit(String serial) {
        return unitUpTo(serial, Long.MAX_VALUE);
    }

    /** Without what this station did after some position of its ledger. */
    public UnitStanding unitUpTo(String serial, long position) {
        Set<String> later = new HashSet<>();
        own.of(serial).stream().filter(event -> event.seq() > position).forEach(event -> later.add(event.hash()));
        List<Timeline.Event<UnitEvent>> all = merged(
                own.of(serial),
                plant.facts().of(serial),
                event -> event.type() == UnitEvent.Type.PASSED || event.type() == UnitEvent.Type.RELEASE);
        all.removeIf(event -> later.contains(event.hash()));
        return UnitStanding.of(Timeline.inOrder(all));
    }

    public CertificateStanding certificate(Profile profile, Plan plan) {
        return plan.certifies(profile)
                ? CertificateStanding.of(
                        Timeline.inOrder(of(Product.sharing(profile, plan))), ProductEvents.basis(profile, plan))
                : CertificateStanding.NONE;
    }

    public CertificateStanding certificate(Product product, String basis) {
        return CertificateStanding.of(Timeline.inOrder(of(product)), basis);
    }

    /** Whether a miss had left the products that share a certificate without it at some moment of this station's clock. */
    public boolean uncertifiedAt(List<Product> sharing, long stationMillis) {
        List<ProductEvent> earlier = before(sharing, stationMillis);
        CertificateStanding then = CertificateStanding.of(earlier, "");
        return !then.otherBasis() && earlier.stream().anyMatch(event -> event.type() == ProductEvent.Type.MISSED);
    }

    /** The first miss after a pass, up to some moment. Where that pass is too old to be among the events, its date decides. */
    public Optional<ProductEvent> missAfter(List<Product> sharing, RunStart.Certificate pass, long stationMillis) {
        boolean listed =
                of(sharing).stream().anyMatch(event -> event.value().id().equals(pass.run()));
        return before(sharing, stationMillis).stream()
                .dropWhile(event ->
                        listed ? !event.id().equals(pass.run()) : event.at().isBefore(pass.startedAt()))
                .filter(event -> event.type() == ProductEvent.Type.MISSED)
                .findFirst();
    }

    private List<ProductEvent> before(List<Product> sharing, long stationMillis) {
        List<Timeline.Event<ProductEvent>> earlier = of(sharing);
        earlier.removeIf(event -> event.millis() - plant.plantAhead().toMillis() >= stationMillis);
        return Timeline.inOrder(earlier);
    }

    private List<Timeline.Event<ProductEvent>> of(Product product) {
        return of(List.of(product));
    }

    private List<Timeline.Event<ProductEvent>> of(List<Product> products) {
        Function<Facts, List<Timeline.Event<ProductEvent>>> among = facts ->
                products.stream().flatMap(product -> facts.of(product).stream()).toList();
        return merged(among.apply(own), among.apply(plant.facts()), event -> event.type() == ProductEvent.Type.PASSED);
    }

    /**
     * What the plant has takes the place that the plant gave it, so stations that have sent everything agree. The station's
     * other events keep their order, at the time that the plant would give them now.
     */
    private <T> List<Timeline.Event<T>> merged(
            List<Timeline.Event<T>> mine, List<Timeline.Event<T>> theirs, Predicate<T> favourable) {
        if (theirs.isEmpty() && plant.contact().reach() == PlantContact.Reach.NO_PLANT) {
            return new ArrayList<>(mine);
        }
        Map<String, Timeline.Event<T>> all = new LinkedHashMap<>();
        theirs.forEach(event -> all.put(event.hash(), event));
        long reached = Long.MIN_VALUE;
        for (Timeline.Event<T> event : mine.stream()
                .sorted(Comparator.comparingLong(Timeline.Event::seq))
                .toList()) {
            Timeline.Event<T> sent = all.get(event.hash());
            if (sent == null) {
                reached = Math.max(reached + 1, ifSentNow(event.millis(), favourable.test(event.value())));
                all.put(event.hash(), event.at(reached));
            } else {
                reached = Math.max(reached, sent.millis());
            }
        }
        return new ArrayList<>(all.values());
    }

    /** Nothing happens after it arrives. What is dated well after that has no known time, so it counts against the unit. */
    private long ifSentNow(long stationMillis, boolean favourable) {
        long millis = stationMillis + plant.plantAhead().toMillis();
        long now = plant.now().toEpochMilli();
        return favourable && millis > now + DATE_SLACK_MILLIS ? 0 : Math.min(millis, now);
    }
}
