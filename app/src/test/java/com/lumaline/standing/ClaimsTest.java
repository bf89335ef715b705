package com.lumaline.standing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.lumaline.cli.Cli;
import com.lumaline.records.Shop;
import com.lumaline.reports.Pdfs;
import com.lumaline.reports.RunPdf;
import com.lumaline.run.Plan;
import com.lumaline.run.RunRecord;
import com.lumaline.run.plans.Plans;
import com.lumaline.run.plans.Trial;
import com.lumaline.standards.Requirement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which certificate a run earns, and which satisfies require_certificate. */
class ClaimsTest {
    private static final String REQUIRED = "rules = { require_certificate = true }\n";

    @TempDir
    private Path folder;

    @Test
    void aCertificateIsForOneRevision() throws IOException {
        profile("demo", REQUIRED);
        assertThat(run("DEMO-1", "--plan", "displayhdr").exitCode()).isZero();
        profile("demo", REQUIRED + "displayhdr_revision = '1.1'");
        assertThat(run("DEMO-2").err()).contains("no valid certificate for DisplayHDR 600, CTS 1.1");
        assertThat(report(run("DEMO-2", "--plan", "displayhdr")))
                .startsWith("Certificate")
                .contains("CTS 1.1 with errata E2");
        assertThat(run("DEMO-3").object().get("certificates")).hasSize(1);
    }

    @Test
    void aPreCheckEarnsNoCertificateAndSatisfiesNoRule() throws IOException {
        String latest = "displayhdr_revision = '1.2'\n";
        profile("demo", latest + REQUIRED);
        Cli check = run("DEMO-1", "--plan", "displayhdr");
        assertThat(check.object().get("outcome").asText()).isEqualTo("PASS");
        assertThat(report(check)).startsWith("Readiness report");
        assertThat(run("DEMO-2").err())
                .contains("requires a certificate, and DisplayHDR 600, CTS 1.2 pre-check gives none");

        profile("demo", latest + "rules = { sample_every = 50 }");
        JsonNode line = run("DEMO-2").object();
        assertThat(line.get("plan").asText())
                .as("it is not sampled for a certificate that it cannot get")
                .isEqualTo("line");
        assertThat(line.get("certificates")).isEmpty();

        assertThat(Cli.run("verify", "--data", folder.resolve("data")).exitCode())
                .isZero();
        Cli.run("export", "--data", folder.resolve("data"), "--out", folder.resolve("runs.csv"));
        assertThat(Files.readAllLines(folder.resolve("runs.csv")))
                .hasSize(3)
                .allMatch(row -> row.matches(".*,(displayhdr_revision|1\\.2),.*"));
    }

    @Test
    void aFamilySharesOneCertificateAndAMissByAnyMemberWithdrawsIt() throws IOException {
        String family =
                "family = { name = 'PX', members = [{ model = 'A', firmware = '1.0' }, { model = 'B', firmware = '1.0' }] }\n";
        for (String model : List.of("A", "B", "C")) {
            profile(model, "displayhdr_revision = '1.1'\n" + REQUIRED + (model.equals("C") ? "" : family));
            Path file = folder.resolve("profiles/" + model + ".toml");
            Files.writeString(
                    file,
                    Files.readString(file)
                            .replace("Demo HDR600", model)
                            .replaceFirst(
                                    "serial_pattern = .*",
                                    "serial_pattern = 'DEMO-.*" + (model.charAt(0) - 'A' + 1) + "'"));
        }
        Cli earned = run("DEMO-1", "--plan", "displayhdr");
        assertThat(report(earned)).startsWith("Certificate").contains("PX: A with firmware 1.0; B with firmware 1.0");
        assertThat(run("DEMO-2").object().get("certificates"))
                .containsExactly(earned.object().get("id"));
        assertThat(run("DEMO-3").err()).contains("C with firmware 1.0 has no valid certificate");

        Path outsider = folder.resolve("profiles/C.toml");
        Files.writeString(outsider, family.replace("'B'", "'C'") + Files.readString(outsider));
        assertThat(run("DEMO-3").err())
                .as("A's certificate names no such family")
                .contains("C with firmware 1.0 has no valid certificate");

        assertThat(run("DEMO-LOWPEAK-2", "--plan", "displayhdr").exitCode()).isEqualTo(1);
        assertThat(run("DEMO-11").err()).contains("withdrawn when DEMO-LOWPEAK-2 missed");
        Path first = folder.resolve("profiles/A.toml");
        Files.writeString(first, Files.readString(first).replace(family, ""));
        assertThat(run("DEMO-11").err())
                .as("leaving the family brings nothing back")
                .contains("no valid certificate");
    }

    @Test
    void aDualModeClaimIsCertifiedOnlyOnceBothModesHavePassed() throws IOException {
        Plan first = Plans.named("adaptive-sync").orElseThrow();
        Plan second = Plans.named("adaptive-sync-second-mode").orElseThrow();
        try (Shop shop = new Shop(folder)) {
            assertThatThrownBy(() -> pass(shop, second))
                    .hasMessageContaining("DEMO-DUAL-1 must pass the adaptive-sync plan");
            RunRecord alone = pass(shop, first);
            assertThat(Pdfs.text(Files.write(
                            folder.resolve("alone.pdf"), new RunPdf(shop.station.runs()::attachment).of(alone))))
                    .startsWith("Certification test report")
                    .contains(
                            "AdaptiveSync 144 and 1920x1080 at 280 Hz, mode 1 of 2",
                            "not certified until its other mode");
            assertThat(shop.test("DEMO-DUAL-2").start().qualifiedBy()).isEmpty();
        }
        try (Shop shop = new Shop(folder, "require_certificate = true")) {
            pass(shop, Plans.named("displayhdr").orElseThrow());
            pass(shop, Plans.named("hf2-54").orElseThrow());
            assertThatThrownBy(() -> shop.admit("DEMO-DUAL-3")).hasMessageContaining("mode 2 of 2");
            assertThatThrownBy(() -> shop.station.intake().admit("DEMO-DUAL-3", second, "Op"))
                    .as("another unit")
                    .hasMessageContaining("must pass the adaptive-sync plan");
            RunRecord both = pass(shop, second);
            assertThat(Pdfs.text(Files.write(
                            folder.resolve("both.pdf"), new RunPdf(shop.station.runs()::attachment).of(both))))
                    .startsWith("Certificate")
                    .contains("Other mode");
            assertThat(shop.test("DEMO-DUAL-3").start().qualifiedBy()).hasSize(4);
        }
    }

    /** Admits a unit to a plan, and passes it without the plan's hours of measuring. */
    private static RunRecord pass(Shop shop, Plan plan) {
        Map<String, Object> replaced = Map.of(
                "steps",
                List.of(),
                "judge",
                List.of(Requirement.measured("any", "Any", "").judge(true, "")));
        Plan quick = (Plan) java.lang.reflect.Proxy.newProxyInstance(
                Plan.class.getClassLoader(),
                new Class<?>[] {Plan.class},
                (self, method, arguments) -> replaced.containsKey(method.getName())
                        ? replaced.get(method.getName())
                        : method.invoke(plan, arguments));
        return shop.run(shop.station.intake().admit("DEMO-DUAL-1", quick, "Op"));
    }

    /** The demo's first product, with DisplayHDR as its only claim. */
    private void profile(String name, String more) throws IOException {
        write(
                name,
                more + "\n"
                        + Trial.demoProfile().source().text().replaceFirst("(?s)\\[adaptive_sync].*\\[edid]", "[edid]")
                        + "local_dimming = '1D'\n");
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve("station.toml"), "name = 's'\nsimulated = true\nprofiles = 'profiles'\n");
        Files.writeString(Files.createDirectories(folder.resolve("profiles")).resolve(name + ".toml"), text);
    }

    private Cli run(Object... arguments) {
        return Cli.run(Stream.concat(
                        Stream.of(
                                "run",
                                "--json",
                                "--station",
                                folder.resolve("station.toml"),
                                "--data",
                                folder.resolve("data")),
                        Stream.of(arguments))
                .toArray());
    }

    private static String report(Cli run) throws IOException {
        return Pdfs.text(Path.of(run.object().get("report").asText()));
    }
}
