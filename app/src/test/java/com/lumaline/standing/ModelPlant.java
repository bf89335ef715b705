package com.lumaline.standing;

import com.lumaline.firmware.profile.Profile;
import com.lumaline.firmware.profile.ProfileSource;
import com.lumaline.records.events.Facts;
import com.lumaline.records.events.Known;
import com.lumaline.records.events.PlantKnowledge;
import com.lumaline.records.events.Product;
import com.lumaline.records.search.Timeline;
import com.lumaline.run.Plan;
import com.lumaline.run.plans.Plans;
import com.lumaline.standing.UnitEvent.Type;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Three stations and a plant, in memory. Each station decides through the product's own rules and merging. The model also
 * knows the true order of events, which no station does.
 */
final class ModelPlant {
    static final List<Plan> FULL_PLANS = Stream.of("displayhdr", "hf2-54")
            .map(name -> Plans.named(name).orElseThrow())
            .toList();
    static final List<Profile> PROFILES = Stream.of(
                    "",
                    "retest_limit = 0",
                    "retest_limit = 1\nsample_every = 2",
                    "require_certificate = true",
                    "require_certificate = true\nsample_every = 3\nstop_after_failures = 2",
                    "require_plant = true\nretest_limit = 1")
            .flatMap(rules -> Stream.of(8, 10).map(bits -> """
                    model = "M"
                    firmware = "1"
                    serial_pattern = ".*"
                    displayhdr = "600"
                    [hdmi]
                    st2084 = true
                    [declarations]
                    pipeline_bits = %d
                    [rules]
                    %s""".formatted(bits, rules)))
            .map(text -> new ProfileSource("m.toml", text, "").parse())
            .toList();
    static final List<Product> PRODUCTS = Product.allOf(PROFILES.get(0));

    private static final Map<String, String> CLAIMS = new LinkedHashMap<>();
    private static final Map<Profile, Map<String, String>> BASES = new IdentityHashMap<>();
    private static final long[] SKEWS = {0, 0, 90_000, -90_000, 34_560_000_000L, -34_560_000_000L};
    private static final OffsetDateTime SOME_DAY = OffsetDateTime.parse("2027-03-01T07:00Z");

    static {
        PRODUCTS.forEach(product -> CLAIMS.put(product.plan(), product.claim()));
        PROFILES.forEach(profile -> BASES.put(
                profile,
                FULL_PLANS.stream()
                        .collect(Collectors.toMap(
                                Plan::name, plan -> Basis.of(profile, plan.name(), plan.specifications(profile))))));
    }

    /** @param <T> a unit's event or a product's */
    static final class Happened<T> {
        final Station by;
        final String about;
        final T event;
        final Timeline.Event<T> own;
        Timeline.Event<T> inPlant;
        int arrival = Integer.MAX_VALUE;

        Happened(Station by, String about, T event, Timeline.Event<T> own) {
            this.by = by;
            this.about = about;
            this.event = event;
            this.own = own;
            this.inPlant = own;
        }
    }

    final Random random;
    final List<Station> stations;

    /** In their true order. */
    final List<Happened<UnitEvent>> ofUnits = new ArrayList<>();

    final List<Happened<ProductEvent>> ofProducts = new ArrayList<>();
    private long now = SOME_DAY.toInstant().toEpochMilli();
    private int arrivals;
    private int entries;

    ModelPlant(long seed) {
        random = new Random(seed);
        Profile first = any(PROFILES);
        stations = Stream.of("a", "b", "c")
                .map(name -> new Station(name, first, name.equals("a") && random.nextBoolean()))
                .toList();
    }

    <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    static String basis(Profile profile, String plan) {
        return BASES.get(profile).get(plan);
    }

    final class Station {
        final String name;
        final boolean sendsSamples;
        Profile profile;
        boolean online = true;
        private final long skew = SKEWS[random.nextInt(SKEWS.length)];

        /** How many arrivals it has been told of; negative before it first hears from the plant. */
        private int told = -1;

        private int sinceSample;
        private int failuresInARow;
        private String lastSent = "";

        Station(String name, Profile profile, boolean sendsSamples) {
            this.name = name;
            this.profile = profile;
            this.sendsSamples = sendsSamples;
        }

        /** Sends what waits, and takes in the plant's news. The plant's measure of a clock is a little off each time. */
        void sync() {
            long error = random.nextInt(200) - 100;
            arrivals++;
            ofUnits.forEach(happened -> send(happened, error));
            ofProducts.forEach(happened -> send(happened, error));
            told = arrivals;
        }

        private <T> void send(Happened<T> happened, long error) {
            if (happened.by == this && happened.arrival == Integer.MAX_VALUE) {
                Timeline.Event<T> own = happened.own;
                happened.inPlant = new Timeline.Event<>(
                        own.value(), own.hash(), name, own.seq(), Math.min(now, own.millis() - skew + error));
                happened.arrival = arrivals;
            }
        }

        private boolean toldOf(Happened<?> happened) {
            return happened.arrival <= (online ? arrivals : told);
        }

        /** What it can know of, in the true order. */
        <T> List<T> sees(List<Happened<T>> all, String about) {
            List<T> seen = new ArrayList<>();
            for (Happened<T> happened : all) {
                if (happened.about.equals(about) && (happened.by == this || toldOf(happened))) {
                    seen.add(happened.event);
                }
            }
            return seen;
        }

        private <T> List<Timeline.Event<T>> events(List<Happened<T>> all, String about, boolean own) {
            List<Timeline.Event<T>> events = new ArrayList<>();
            for (Happened<T> happened : all) {
                if (happened.about.equals(about) && (own ? happened.by == this : toldOf(happened))) {
                    // A store gives them in no order.
                    events.add(0, own ? happened.own : happened.inPlant);
                }
            }
            return events;
        }

        PlantContact contact() {
            return online
                    ? PlantContact.ANSWERED
                    : new PlantContact(told < 0 ? PlantContact.Reach.NEVER_HEARD : PlantContact.Reach.KEPT, "Away.");
        }

        private Known known(Function<Boolean, Facts> facts) {
            Duration ahead = Duration.ofMillis(online || told >= 0 ? -skew : 0);
            return new Known(
                    facts.apply(true),
                    new PlantKnowledge.Told(
                            facts.apply(false),
                            contact(),
                            Instant.ofEpochMilli(now + skew).plus(ahead),
                            ahead));
        }

        UnitStanding unit(String serial) {
            return known(own -> new Facts(Map.of(serial, events(ofUnits, serial, own)), Map.of()))
                    .unit(serial);
        }

        CertificateStanding certificate(String plan, Profile under) {
            Product product = PRODUCTS.get(plan.equals("displayhdr") ? 0 : 1);
            return known(own -> new Facts(Map.of(), Map.of(product, events(ofProducts, plan, own))))
                    .certificate(product, basis(under, plan));
        }

        Ruling scan(String serial, String plan) {
            UnitStanding unit = unit(serial);
            return AdmissionRules.apply(new Scan(serial, profile, plan, CLAIMS, sendsSamples), new Past() {
                @Override
                public UnitStanding unit() {
                    return unit;
                }

                @Override
                public CertificateStanding certificate(String full) {
                    return Station.this.certificate(full, profile);
                }

                @Override
                public PlantContact plant() {
                    return contact();
                }

                @Override
                public int unitsSinceSample(String full, int most) {
                    return sinceSample;
                }

                @Override
                public int failuresInARow(String of, int most) {
                    return failuresInARow;
                }

                @Override
                public Optional<String> sampleAway() {
                    return Optional.of(lastSent)
                            .filter(sent -> Station.this.unit(sent).state() == UnitStanding.State.OWES_TEST);
                }

                @Override
                public Optional<Golden> golden() {
                    return Optional.empty();
                }
            });
        }

        /** @param ofSpecification whether a failure is a miss of the specification */
        UnitEvent run(String serial, Ruling.Admitted order, Type ending, boolean ofSpecification) {
            order.sampleFor().ifPresent(plan -> {
                add(serial, Type.SAMPLE_SENT, plan, false);
                lastSent = serial;
                sinceSample = -1;
            });
            UnitEvent run = add(serial, ending, order.plan(), order.role() == Ruling.Role.SAMPLE);
            boolean full = CLAIMS.containsKey(order.plan());
            if (run.isVerdict()) {
                sinceSample = full ? 0 : sinceSample + 1;
                failuresInARow = ending == Type.FAILED ? failuresInARow + 1 : 0;
            }
            if (full && (ending == Type.PASSED || (ending == Type.FAILED && ofSpecification))) {
                add(order.plan(), ending == Type.PASSED ? ProductEvent.Type.PASSED : ProductEvent.Type.MISSED, serial);
            }
            return run;
        }

        UnitEvent add(String serial, Type type, String plan, boolean sample) {
            return add(serial, new UnitEvent(type, new UUID(0, entries), plan, sample, SOME_DAY, name, "", ""));
        }

        UnitEvent add(String serial, UnitEvent event) {
            ofUnits.add(new Happened<>(this, serial, event, stamped(event)));
            return event;
        }

        void add(String plan, ProductEvent.Type type, String serial) {
            ProductEvent event =
                    new ProductEvent(type, new UUID(1, entries), serial, SOME_DAY, name, basis(profile, plan), false);
            ofProducts.add(new Happened<>(this, plan, event, stamped(event)));
        }

        void resumeLine() {
            failuresInARow = 0;
        }

        private <T> Timeline.Event<T> stamped(T event) {
            now += 1000 + random.nextInt(60_000);
            entries++;
            return new Timeline.Event<>(event, Integer.toString(entries), "", entries, now + skew);
        }
    }
}
