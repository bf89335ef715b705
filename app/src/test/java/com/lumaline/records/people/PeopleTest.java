package com.lumaline.records.people;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.lumaline.cli.Cli;
import com.lumaline.cli.Stored;
import com.lumaline.records.Database;
import com.lumaline.records.Dial;
import com.lumaline.records.Ledger;
import com.lumaline.records.Shop;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PeopleTest {
    private final Dial clock = new Dial("2027-03-01T07:00Z");

    @TempDir
    private Path data;

    private Database database;
    private Roster roster;
    private People people;

    @BeforeEach
    void open() {
        database = Database.open(data);
        Ledger ledger = Ledger.open(database, clock);
        roster = new Roster(ledger, false, 10);
        people = new People(ledger, roster, false);
    }

    @AfterEach
    void close() {
        database.close();
    }

    private SignIn lead() {
        roster.enrol("root", "Lead", Role.SUPERVISOR, "open sesame");
        return people.signIn(" lead", "open sesame");
    }

    private static Refused.Why refusal(Runnable act) {
        return catchThrowableOfType(Refused.class, act::run).why();
    }

    @Test
    void aRealStationHasNoAccountUntilOneIsMadeAndTakesNoneFromTheDemo() {
        new Roster(Ledger.open(database, clock), true, 10).enrol("Demo supervisor", "Guest", Role.SUPERVISOR, "secret");
        close();
        open();
        assertThat(people.all()).isEmpty();
        assertThat(people.badgeRequired()).isFalse();
        assertThat(people.badge("BADGE-DEMO")).isEmpty();
        assertThat(refusal(() -> people.signIn("Demo supervisor", "111111"))).isEqualTo(Refused.Why.WRONG_SECRET);
    }

    @Test
    void fiveWrongSecretsLockOutForAQuarterOfAnHourAndARestartDoesNotLiftThat() {
        lead();
        for (int tried = 0; tried < 5; tried++) {
            assertThat(refusal(() -> people.signIn("Lead", "guess"))).isEqualTo(Refused.Why.WRONG_SECRET);
        }
        close();
        open();
        clock.advance(Duration.ofMinutes(14));
        assertThat(refusal(() -> people.signIn("Lead", "open sesame"))).isEqualTo(Refused.Why.LOCKED_OUT);
        clock.advance(Duration.ofMinutes(1));
        assertThat(people.signIn("Lead", "open sesame").active()).isTrue();
        assertThat(refusal(() -> people.signIn("Lead", "guess"))).isEqualTo(Refused.Why.WRONG_SECRET);
        assertThat(people.signIn("Lead", "open sesame").active()).isTrue();
    }

    @Test
    void aSignInLapsesWhenIdleAndATouchCannotReviveIt() {
        SignIn lead = lead();
        clock.advance(Duration.ofMinutes(4));
        lead.touch();
        clock.advance(Duration.ofMinutes(4));
        assertThat(lead.require(Right.WAIVE)).isEqualTo("Lead");
        clock.advance(Duration.ofMinutes(1));
        lead.touch();
        assertThat(refusal(() -> lead.require(Right.WAIVE))).isEqualTo(Refused.Why.SIGNED_OUT);
    }

    @Test
    void anOperatorSignsInByBadgeOnlyUntilRetired() {
        SignIn lead = lead();
        people.enrol(lead, "Op", Role.OPERATOR, "0012345");
        SignIn operator = people.badge("0012345\n").orElseThrow();
        assertThat(people.badgeRequired()).isTrue();
        assertThat(people.badge("open sesame")).isEmpty();
        assertThat(refusal(() -> people.signIn("Op", "0012345"))).isEqualTo(Refused.Why.WRONG_SECRET);
        assertThat(refusal(() -> people.enrol(operator, "Op", Role.SUPERVISOR, "secret")))
                .isEqualTo(Refused.Why.NO_RIGHT);
        assertThatThrownBy(() -> people.enrol(lead, "Other", Role.OPERATOR, "0012345"))
                .hasMessageContaining("belongs to Op");

        people.retire(lead, "op");
        assertThat(operator.active()).isFalse();
        close();
        open();
        assertThat(people.badge("0012345")).isEmpty();
    }

    @Test
    void theLastSupervisorStaysAndAShortSecretIsRefused() {
        SignIn lead = lead();
        assertThatThrownBy(() -> people.retire(lead, "Lead")).hasMessageContaining("only supervisor");
        assertThatThrownBy(() -> people.enrol(lead, "Lead", Role.AUDITOR, "secret"))
                .hasMessageContaining("only supervisor");
        assertThatThrownBy(() -> people.enrol(lead, "New", Role.AUDITOR, "12345"))
                .hasMessageContaining("at least 6");
    }

    /** RFC 7914, section 11. */
    @Test
    void secretsAreHashedByPbkdf2WithASaltEach() {
        assertThat(new Credential(1, "73616c74", "55ac046e56e3089fec1691c22544b605f94185216dde0465e68b9d57c20dacbc")
                        .matches("passwd"))
                .isTrue();
        assertThat(Credential.of("same", 1).hash())
                .isNotEqualTo(Credential.of("same", 1).hash());
    }

    @Test
    void theCommandLineEnrolsListsAndRetires() {
        close();
        assertThat(Cli.run("people", "add", "Op", "--role", "operator", "--badge", "B-77", "--data", data)
                        .out())
                .contains("Enrolled Op");
        assertThat(Cli.run("people", "list", "--json", "--data", data)
                        .object()
                        .get("role")
                        .asText())
                .isEqualTo("operator");
        assertThat(Stored.column(data, "SELECT body FROM entry UNION SELECT UTF8TOSTRING(content) FROM attachment"))
                .noneMatch(text -> text.contains("B-77"));
        assertThat(Cli.run("people", "retire", "Nobody", "--data", data).exitCode())
                .isEqualTo(2);
        assertThat(Cli.run("people", "retire", "Op", "--data", data).exitCode()).isZero();
        assertThat(Cli.run("people", "list", "--data", data).out()).isEmpty();
        assertThat(Cli.run("verify", "--data", data).exitCode()).isZero();
        open();
    }

    @Test
    void afterAFailedWriteASupervisorCanStillSignInButOnlyToLeave(@TempDir Path broken) {
        try (Shop failed = new Shop(broken)) {
            Shop.sql(broken, "ALTER TABLE entry ADD CHECK (pos < 2)");
            assertThatThrownBy(() -> failed.test("DEMO-000001")).hasMessageContaining("cannot be written");
            SignIn by = failed.signIn(Role.SUPERVISOR);
            failed.station.supervision().leaveKiosk(by);
            assertThatThrownBy(() -> by.require(Right.DISPOSE)).hasMessageContaining("cannot be written");
            assertThatThrownBy(() -> failed.signIn(Role.AUDITOR)).hasMessageContaining("cannot be written");
            for (int tried = 0; tried < 5; tried++) {
                assertThatThrownBy(
                                () -> failed.station.people().signIn(by.person().name(), "guess"))
                        .hasMessageContaining("wrong");
            }
            assertThatThrownBy(() -> failed.signIn(Role.SUPERVISOR)).hasMessageContaining("locked out");
        }
    }
}
