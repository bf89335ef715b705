package com.lumaline.workstation.setup;

import com.lumaline.firmware.edid.Edid;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.discovery.Machine;
import com.lumaline.stations.discovery.Machine.VideoOutput;
import com.lumaline.stations.display.Display;
import com.lumaline.stations.kms.KmsDisplay;
import com.lumaline.workstation.profile.ProfileDraft;
import com.lumaline.workstation.setup.Asker.Choice;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds the unit's connector, and proves that the station can take it. */
record ConnectorStep(Asker asker, Machine machine, Path file) {
    /** The {@code [display]} table, and the unit that was found there. */
    record Found(Table table, Edid unit) {}

    Found ask() {
        Optional<Found> found = Optional.empty();
        while (found.isEmpty()) {
            List<VideoOutput> all = machine.outputs();
            List<Choice<Optional<Found>>> choices = new ArrayList<>();
            all.stream()
                    .sorted(Comparator.comparing(output -> !output.connected()))
                    .forEach(output -> choices.add(new Choice<>(
                            label(output, all),
                            () -> Optional.of(take(output, all)),
                            !output.lit()
                                    && output.edid().filter(Edid::supportsHdr10).isPresent())));
            choices.add(Choice.of(Phrase.of("again"), Optional::empty));
            found = asker.choose(Phrase.of(all.isEmpty() ? "connector.none" : "connector"), choices);
        }
        return found.get();
    }

    private static boolean severalCards(List<VideoOutput> all) {
        return all.stream().map(VideoOutput::card).distinct().count() > 1;
    }

    private static Phrase label(VideoOutput output, List<VideoOutput> all) {
        String name = output.name() + (severalCards(all) ? " (" + output.card() + ")" : "");
        if (!output.connected()) {
            return Phrase.of("connector.empty", name);
        }
        String monitor = output.edid()
                .map(edid -> ProfileDraft.modelIn(edid) + (edid.supportsHdr10() ? ", HDR10" : ", SDR"))
                .orElse("?");
        return Phrase.of(output.lit() ? "connector.lit" : "connector.idle", name, monitor);
    }

    private Found take(VideoOutput output, List<VideoOutput> all) {
        Table table = Table.of("display", "The station sends the picture and HDR10 itself, on this output.")
                .with("driver", "kms", "")
                .with("connector", output.name(), "the kernel's name, as in /sys/class/drm");
        if (severalCards(all)) {
            table = table.with("card", output.card(), "this computer has several");
        }
        asker.busy(Phrase.of("trying", output.name()));
        try (Display display = KmsDisplay.of(table.settings(file))) {
            byte[] edid = display.edid();
            if (!Edid.recognisable(edid)) {
                throw new StationFault(
                        FaultCode.EDID_UNUSABLE,
                        "What was read from the display is not an EDID.",
                        "Check the video cable.");
            }
            return new Found(table, Edid.decode(edid));
        }
    }
}
