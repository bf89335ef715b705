package com.lumaline.records.people;

import com.lumaline.records.Act;
import com.lumaline.records.Kind;
import com.lumaline.records.Ledger;
import com.lumaline.records.RecordJson;
import com.lumaline.run.Attachment;
import com.lumaline.stations.FaultCode;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The people who are enrolled. It asks for no sign-in, so only the command line, whose user owns the data folder, has
 * it directly. People enrolled on the simulated bench exist only there.
 */
public final class Roster {
    public static final int SHORTEST_SECRET = 6;

    private static final int SLOW_ITERATIONS = 600_000;
    private static final Pattern PRINTABLE = Pattern.compile("\\P{Cc}{1,64}");

    private final Ledger ledger;
    private final boolean simulated;
    private final int iterations;
    private final Map<Person, Credential> members = new LinkedHashMap<>();

    public Roster(Ledger ledger, boolean simulated) {
        this(ledger, simulated, SLOW_ITERATIONS);
    }

    Roster(Ledger ledger, boolean simulated, int iterations) {
        this.ledger = ledger;
        this.simulated = simulated;
        this.iterations = iterations;
        Stream<Act> changes = Stream.of(false, simulated)
                .distinct()
                .flatMap(side ->
                        Stream.of(Kind.ENROLLED, Kind.RETIRED).flatMap(kind -> ledger.all(kind, side).stream()));
        current(changes).forEach((person, act) -> credential(act).ifPresent(found -> members.put(person, found)));
        keepCopy();
    }

    /** Who is left after these enrolments and retirements, each with the act that enrolled them. */
    public static Map<Person, Act> current(Stream<Act> changes) {
        Map<Person, Act> current = new LinkedHashMap<>();
        changes.sorted(Comparator.comparingLong(Act::position)).forEachOrdered(act -> {
            current.keySet().removeIf(person -> person.isCalled(act.subject()));
            if (act.kind() == Kind.ENROLLED) {
                current.put(new Person(act.subject(), Role.valueOf(act.detail("role"))), act);
            }
        });
        return current;
    }

    private Optional<Credential> credential(Act enrolment) {
        return ledger.attachment(enrolment, Credential.NAME)
                .filter(stored -> stored.sha256().equals(enrolment.detail(Credential.NAME)))
                .map(stored -> RecordJson.read(new String(stored.content(), StandardCharsets.UTF_8), Credential.class));
    }

    /** Enrolling a name again replaces its role and secret, and lifts a lock-out. An operator's secret is the badge. */
    public synchronized Person enrol(String actor, String name, Role role, String secret) {
        Person person = new Person(name.strip(), role);
        if (!PRINTABLE.matcher(person.name()).matches()) {
            throw Refused.notPossible(FaultCode.BAD_NAME, "A name has 1 to 64 printable characters.");
        }
        if (DemoAccount.ALL.stream().anyMatch(demo -> demo.person().isCalled(name))) {
            throw Refused.notPossible(
                    FaultCode.BAD_NAME, person.name() + " is the name of a demo account. Choose another.");
        }
        if (role != Role.SUPERVISOR) {
            requireAnotherSupervisor(name);
        }
        Credential credential = role == Role.OPERATOR ? badge(person, secret.strip()) : secret(secret);
        Attachment stored =
                new Attachment(Credential.NAME, RecordJson.write(credential).getBytes(StandardCharsets.UTF_8));
        ledger.add(
                Kind.ENROLLED,
                actor,
                person.name(),
                simulated,
                Map.of("role", role.name(), Credential.NAME, stored.sha256()),
                stored);
        members.keySet().removeIf(member -> member.isCalled(name));
        members.put(person, credential);
        keepCopy();
        return person;
    }

    /** A badge is tried against every operator at each scan and is printed for all to see, so its hash is a quick one. */
    private Credential badge(Person person, String badge) {
        if (!PRINTABLE.matcher(badge).matches()) {
            throw Refused.notPossible(FaultCode.BAD_NAME, "A badge has 1 to 64 printable characters.");
        }
        wearing(badge).filter(holder -> !holder.isCalled(person.name())).ifPresent(holder -> {
            throw Refused.notPossible(FaultCode.BAD_NAME, "That badge belongs to " + holder.name() + ".");
        });
        return Credential.of(badge, 1);
    }

    public static boolean isTooShort(String secret) {
        return secret.strip().length() < SHORTEST_SECRET;
    }

    private Credential secret(String secret) {
        if (isTooShort(secret)) {
            throw Refused.notPossible(
                    FaultCode.SHORT_SECRET, "A secret has at least " + SHORTEST_SECRET + " characters.");
        }
        return Credential.of(secret, iterations);
    }

    /** The person's runs and acts stay on record. */
    public synchronized Person retire(String actor, String name) {
        Person person = named(name)
                .orElseThrow(
                        () -> Refused.notPossible(FaultCode.NOT_ENROLLED, "Nobody called " + name + " is enrolled."));
        requireAnotherSupervisor(name);
        ledger.add(Kind.RETIRED, actor, person.name(), simulated, Map.of());
        members.remove(person);
        keepCopy();
        return person;
    }

    private void keepCopy() {
        RosterCopy.of(ledger.source()).keepIn(ledger.folder());
    }

    private void requireAnotherSupervisor(String name) {
        List<Person> supervisors = all().stream()
                .filter(person -> person.role() == Role.SUPERVISOR)
                .toList();
        if (!simulated && supervisors.size() == 1 && supervisors.get(0).isCalled(name)) {
            throw Refused.notPossible(
                    FaultCode.ONLY_SUPERVISOR,
                    supervisors.get(0).name() + " is the only supervisor. Enrol another first.");
        }
    }

    synchronized List<Person> all() {
        return List.copyOf(members.keySet());
    }

    Optional<Person> named(String name) {
        return all().stream().filter(person -> person.isCalled(name)).findFirst();
    }

    synchronized Optional<Person> wearing(String badge) {
        return members.entrySet().stream()
                .filter(member -> member.getKey().role() == Role.OPERATOR
                        && member.getValue().matches(badge))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    synchronized Optional<Credential> credentialOf(Person person) {
        return Optional.ofNullable(members.get(person));
    }
}
