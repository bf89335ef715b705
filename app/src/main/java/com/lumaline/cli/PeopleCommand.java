package com.lumaline.cli;

import com.lumaline.input.InputException;
import com.lumaline.records.Act;
import com.lumaline.records.DataFolder;
import com.lumaline.records.Database;
import com.lumaline.records.Kind;
import com.lumaline.records.Ledger;
import com.lumaline.records.backup.StoreReading;
import com.lumaline.records.people.Person;
import com.lumaline.records.people.Role;
import com.lumaline.records.people.Roster;
import com.lumaline.records.search.Catalog;
import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lumaline people}. Whoever can write to the data folder may use it, which is how the first supervisor comes to be. */
@Command(
        name = "people",
        description = "Add, retire and list the people of a real station.",
        subcommands = {PeopleCommand.Add.class, PeopleCommand.Retire.class, PeopleCommand.Listing.class})
final class PeopleCommand {
    private static final String ACTOR_SUFFIX = " (command line)";

    private static Person change(DataFolder folder, BiFunction<Roster, String, Person> change) {
        try (Database database = Database.open(folder.path())) {
            Roster roster = new Roster(Ledger.open(database, Clock.system(ZoneId.systemDefault())), false);
            return change.apply(roster, System.getProperty("user.name") + ACTOR_SUFFIX);
        }
    }

    private static void print(Output output, String verb, Person person) {
        String role = person.role().name().toLowerCase(Locale.ROOT);
        output.print(
                Output.object().put("name", person.name()).put("role", role),
                List.of(verb + person.name() + ", " + role));
    }

    /** {@code lumaline people add}. */
    @Command(
            name = "add",
            description =
                    "Enrol a person, or give one a new secret. The secret is asked for, or read from standard input. Close the kiosk first.")
    static final class Add implements Callable<Integer> {
        @Parameters(paramLabel = "NAME", description = "The name on the records.")
        private String name = "";

        @Option(
                names = "--role",
                paramLabel = "ROLE",
                required = true,
                description = "operator, supervisor or auditor.")
        private Role role = Role.OPERATOR;

        @Option(names = "--badge", paramLabel = "CODE", description = "What an operator's badge scans as.")
        private @Nullable String badge;

        @Mixin
        private final StoreOptions options = new StoreOptions();

        @Mixin
        private final Output output = new Output();

        @Override
        public Integer call() throws IOException {
            if (badge != null && role != Role.OPERATOR) {
                throw new InputException("--badge", "only an operator signs in by badge.");
            }
            DataFolder folder = options.real(output);
            String secret = badge == null ? ask(role == Role.OPERATOR ? "Badge" : "Secret") : badge;
            print(output, "Enrolled ", change(folder, (roster, actor) -> roster.enrol(actor, name, role, secret)));
            return ExitCode.PASS;
        }

        /** Never a flag, which other users could read in the list of processes. */
        @SuppressWarnings("SystemConsoleNull") // Java 17 and 25 have no console when input is piped.
        private static String ask(String what) throws IOException {
            Console console = System.console();
            if (console == null) {
                return Objects.requireNonNullElse(
                        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)).readLine(), "");
            }
            char[] first = console.readPassword("%s: ", what);
            if (first == null || !Arrays.equals(first, console.readPassword("%s again: ", what))) {
                throw new InputException(what, "the two do not match.");
            }
            return new String(first);
        }
    }

    /** {@code lumaline people retire}. */
    @Command(
            name = "retire",
            aliases = "remove",
            description = "End a person's access. Their runs and acts stay on record. Close the kiosk first.")
    static final class Retire implements Callable<Integer> {
        @Parameters(paramLabel = "NAME", description = "The person.")
        private String name = "";

        @Mixin
        private final StoreOptions options = new StoreOptions();

        @Mixin
        private final Output output = new Output();

        @Override
        public Integer call() {
            DataFolder folder = StoreOptions.withStore(options.real(output));
            print(output, "Retired ", change(folder, (roster, actor) -> roster.retire(actor, name)));
            return ExitCode.PASS;
        }
    }

    /** {@code lumaline people list}. */
    @Command(name = "list", description = "List who is enrolled.")
    static final class Listing implements Callable<Integer> {
        @Mixin
        private final StoreOptions options = new StoreOptions();

        @Mixin
        private final Output output = new Output();

        @Override
        public Integer call() {
            try (StoreReading store = StoreReading.of(options.existing(output))) {
                List<Act> changes = new Catalog(store.source(), false)
                        .acts(Instant.EPOCH, Instant.ofEpochMilli(Long.MAX_VALUE), Kind.ENROLLED, Kind.RETIRED);
                Set<Person> people = Roster.current(changes.stream()).keySet();
                people.forEach(person -> print(output, "", person));
                if (people.isEmpty()) {
                    output.remark("Nobody is enrolled. Begin with: lumaline people add NAME --role supervisor");
                }
            }
            return ExitCode.PASS;
        }
    }
}
