package com.lumaline.records;

import com.lumaline.run.Conditions;
import com.lumaline.run.RunRecord;
import com.lumaline.run.Waiver;
import com.lumaline.stations.Instrument;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a run has in common with its station's other runs, and what exports and the search by instrument need of it. It is
 * stored in a {@link Layout} and verified against the record, so the words that go into it must not change.
 *
 * @param waiver in words; empty if there was none
 * @param instruments the meter, and the others that have a serial
 */
public record RunSetting(String profileRevision, String waiver, List<Used> instruments) {
    /** @param due as a date; empty if it is not known */
    public record Used(String role, String model, String serial, String due) {}

    public static RunSetting of(RunRecord record) {
        Waiver waiver = record.start().waiver();
        return new RunSetting(
                record.start().admitted().profileRevision(),
                waiver == null ? "" : waiver.inWords(),
                record.conditions().instruments().stream()
                        .filter(instrument -> !instrument.serial().isEmpty()
                                || instrument.role().equals(Conditions.METER))
                        .map(instrument ->
                                new Used(instrument.role(), instrument.model(), instrument.serial(), due(instrument)))
                        .toList());
    }

    private static String due(Instrument instrument) {
        return instrument
                .calibration()
                .due()
                .map(LocalDate::toString)
                .or(() -> Stream.of(instrument.detail().split(Instrument.DUE_IN_DETAIL, 2))
                        .skip(1)
                        .findFirst())
                .orElse("");
    }

    public Optional<Used> meter() {
        return instruments.stream()
                .filter(used -> used.role.equals(Conditions.METER))
                .findFirst();
    }
}
