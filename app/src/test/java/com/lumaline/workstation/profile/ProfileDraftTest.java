package com.lumaline.workstation.profile;

import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.firmware.edid.Edid;
import com.lumaline.firmware.edid.EdidBuilder;
import com.lumaline.firmware.edid.EdidFile;
import com.lumaline.firmware.edid.Identity;
import com.lumaline.firmware.profile.HdrTier;
import com.lumaline.firmware.profile.Profile;
import com.lumaline.firmware.profile.ProfileSource;
import com.lumaline.firmware.profile.SyncClaim;
import com.lumaline.input.SharedData;
import com.lumaline.run.ClaimChecks;
import com.lumaline.standards.Check;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProfileDraftTest {
    @TempDir
    Path folder;

    private Profile draft(Edid edid, String serial) {
        return new ProfileDraft(edid, serial, ProfileDraft.modelIn(edid), "1.0", SuggestedTier.of(edid))
                .save(folder.resolve("draft.toml"), true);
    }

    @Test
    void theDraftOfEveryRealEdidLoadsAndAcceptsItsOwnUnit() throws IOException {
        List<String> serials = List.of("PX27-000123", "CN0AB12CD", "a'b\"c\\d 7");
        List<Path> files;
        try (Stream<Path> listed = Files.list(SharedData.path("edid"))) {
            files = listed.filter(file -> file.toString().endsWith(".bin"))
                    .sorted()
                    .toList();
        }
        assertThat(files).hasSize(300);
        for (int i = 0; i < files.size(); i++) {
            Edid edid = Edid.decode(EdidFile.read(files.get(i)));
            String label = serials.get(i % serials.size());
            String serial = i % 2 == 0
                    ? label
                    : edid.identity()
                            .flatMap(Identity::serialText)
                            .filter(text -> text.matches("[!-~]+"))
                            .orElse(label);
            String text = new ProfileDraft(edid, serial, ProfileDraft.modelIn(edid), "1.0", SuggestedTier.of(edid))
                    .text("unit.edid");

            Profile profile =
                    new ProfileSource("draft.toml", text, HexFormat.of().formatHex(edid.bytes())).parse();

            assertThat(profile.covers(serial)).as(text).isTrue();
            assertThat(profile.declarations().answers()).isEmpty();
            assertThat(ClaimChecks.of(ClaimChecks.beforeMeasuring(serial, profile, edid)))
                    .as("%s", files.get(i))
                    .anyMatch(check -> check.id().equals("edid-expected"))
                    .filteredOn(check -> !check.passed())
                    .map(Check::id)
                    .isEqualTo(edid.checksumsOk() && edid.complete() ? List.of() : List.of("edid-checksums"));
        }
    }

    /** By CTA-861.3, codes 96, 115 and 139 are 400, 604 and 1015 cd/m², and 77 is 265. A black code of 1 is 0.00016. */
    @ParameterizedTest
    @CsvSource({
        "95, 0, 0, ",
        "96, 0, 0, 400",
        "115, 96, 40, 600",
        "139, 115, 20, 1000",
        "138, 96, 20, 600",
        "139, 77, 1, true-black-400",
        "139, 77, 0, 1000"
    })
    void suggestsTheHighestTierThatTheLuminancesReach(int peak, int fullScreen, int black, String tier) {
        Edid edid = new EdidBuilder().hdrBlock(0b101, peak, fullScreen, black).build();

        assertThat(draft(edid, "A-1").displayHdr().map(HdrTier::id)).isEqualTo(Optional.ofNullable(tier));
    }

    @Test
    void claimsVariableRefreshOnlyWhereMoreThanARangeDescriptorShowsIt() {
        assertThat(draft(new EdidBuilder().range(48, 165).build(), "A-1").adaptiveSync())
                .isEmpty();
        assertThat(draft(new EdidBuilder().adaptiveSync(48, 165, 10, 10).build(), "A-1")
                        .adaptiveSync())
                .contains(new SyncClaim(SyncClaim.Logo.ADAPTIVE_SYNC, Optional.of(new SyncClaim.Range(48, 165))));
        assertThat(draft(new EdidBuilder().adaptiveSync(48, 120, 10, 10).build(), "A-1")
                        .adaptiveSync())
                .contains(new SyncClaim(SyncClaim.Logo.MEDIA_SYNC, Optional.of(new SyncClaim.Range(48, 120))));
    }

    @Test
    void tiesTheEdidsSerialToTheLabelUnlessTheyAgreeByChance() {
        Edid tail = new EdidBuilder().serialText("000123").build();
        assertThat(draft(tail, "PX27-000123").serialRule().orElseThrow().expected("PX27-004567"))
                .contains("004567");
        Edid number = new EdidBuilder().serialNumber(123).build();
        assertThat(draft(number, "PX27-000123").serialRule().orElseThrow().expected("PX27-004567"))
                .contains("4567");
        assertThat(draft(number, "PX27-000124").serialRule()).isEmpty();
        Edid placeholder =
                new EdidBuilder().serialNumber(1).serialText("000001").build();
        assertThat(draft(placeholder, "PX27-000001").serialRule()).isEmpty();
    }
}
