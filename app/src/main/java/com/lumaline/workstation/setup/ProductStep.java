package com.lumaline.workstation.setup;

import com.lumaline.firmware.edid.Edid;
import com.lumaline.firmware.profile.HdrRevision;
import com.lumaline.firmware.profile.HdrTier;
import com.lumaline.firmware.profile.Profile;
import com.lumaline.firmware.profile.Profiles;
import com.lumaline.run.plans.Revision;
import com.lumaline.workstation.profile.ProfileDraft;
import com.lumaline.workstation.profile.SuggestedTier;
import com.lumaline.workstation.setup.Asker.Choice;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Drafts the profile of the unit on the fixture, unless the station's profiles know that unit already. */
record ProductStep(Asker asker, Path folder) {
    /** @param draft absent where a profile is there already */
    record Found(Optional<ProfileDraft> draft, boolean trueBlack) {}

    /** @param own the profile that this set-up wrote a moment ago, which does not count */
    Found ask(Edid unit, Optional<Path> own) {
        String serial = "";
        Optional<Found> found = Optional.empty();
        while (found.isEmpty()) {
            serial = asker.type(Phrase.of("serial"), serial, typed -> ProfileDraft.checked("The serial", typed));
            try {
                found = Optional.of(describe(unit, serial, own));
            } catch (Dialogue.Back toTheSerial) {
                found = Optional.empty();
            }
        }
        return found.get();
    }

    private Found describe(Edid unit, String serial, Optional<Path> own) {
        List<Profile> others = existing().stream()
                .filter(profile ->
                        !own.equals(Optional.of(folder.resolve(profile.source().file()))))
                .toList();
        boolean trueBlack = others.stream()
                .flatMap(profile -> profile.displayHdr().stream())
                .anyMatch(HdrTier::trueBlack);
        if (own.isEmpty() && others.stream().anyMatch(profile -> profile.covers(serial))) {
            return new Found(Optional.empty(), trueBlack);
        }
        String model = asker.type(
                Phrase.of("model"), ProfileDraft.modelIn(unit), typed -> ProfileDraft.checked("The model", typed));
        String firmware = asker.type(Phrase.of("firmware"), "", typed -> ProfileDraft.checked("The firmware", typed));
        Optional<HdrTier> suggested = SuggestedTier.of(unit);
        List<Choice<Optional<HdrTier>>> tiers = new ArrayList<>();
        for (HdrTier tier : HdrTier.values()) {
            tiers.add(new Choice<>(
                    Phrase.plain(tier.title()), () -> Optional.of(tier), suggested.equals(Optional.of(tier))));
        }
        tiers.add(Choice.of(Phrase.of("tier.none"), Optional::empty));
        Optional<HdrTier> tier = asker.choose(Phrase.of("tier"), tiers);
        return new Found(
                Optional.of(new ProfileDraft(unit, serial, model, firmware, tier, revision(tier))),
                trueBlack || tier.filter(HdrTier::trueBlack).isPresent());
    }

    private HdrRevision revision(Optional<HdrTier> tier) {
        List<HdrRevision> fitting = ProfileDraft.revisionsWith(tier);
        return tier.isEmpty()
                ? fitting.get(0)
                : asker.choose(
                        Phrase.of("revision"),
                        fitting.stream()
                                .map(each -> new Choice<>(
                                        Revision.of(each).certifies()
                                                ? Phrase.plain("CTS " + each.id())
                                                : Phrase.of("revision.pre-check", each.id()),
                                        () -> each,
                                        each == fitting.get(0)))
                                .toList());
    }

    private List<Profile> existing() {
        File[] files = folder.toFile().listFiles(file -> Profiles.isProfile(file.toPath()));
        return files == null || files.length == 0
                ? List.of()
                : Profiles.read(folder).all();
    }

    /** A name that no file has yet. */
    Path fileFor(ProfileDraft draft) {
        String stem = (draft.model() + "-" + draft.firmware())
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9.]+", "-")
                .replaceAll("^[-.]+|[-.]+$", "");
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> folder.resolve(
                        (stem.isEmpty() ? "product" : stem) + (number == 1 ? "" : "-" + number) + ".toml"))
                .filter(file -> Stream.of(file, ProfileDraft.edidBeside(file))
                        .noneMatch(taken -> Files.exists(taken, LinkOption.NOFOLLOW_LINKS)))
                .findFirst()
                .orElseThrow();
    }
}
