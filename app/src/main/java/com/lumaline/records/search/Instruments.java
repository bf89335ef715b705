package com.lumaline.records.search;

import com.lumaline.records.Layout;
import com.lumaline.records.RunRow;
import com.lumaline.records.RunSetting;
import com.lumaline.records.StoredRuns;
import com.lumaline.records.format.RecordFormat;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;

/** Finds runs by the instruments that they used. */
final class Instruments {
    /** @param arguments for the places in {@code sql} */
    record Condition(String sql, List<Object> arguments) {}

    private Instruments() {}

    /** A run's layout names its instruments. Where that is of an earlier release, only the record's own text can tell. */
    static Condition used(Handle handle, String serial) {
        List<Long> with = new ArrayList<>();
        List<Long> silent = new ArrayList<>();
        Layout.all(handle).forEach((id, layout) -> {
            RunSetting setting = layout.setting();
            if (setting == null) {
                silent.add(id);
            } else if (setting.instruments().stream()
                    .anyMatch(used -> used.serial().equals(serial))) {
                with.add(id);
            }
        });
        return new Condition(
                "(CASE WHEN " + among(silent)
                        + " THEN EXISTS (SELECT 1 FROM entry WHERE entry.pos = run.pos AND POSITION(? IN entry.body) > 0)"
                        + " ELSE " + among(with) + " END) IS TRUE",
                List.of(RecordFormat.instrumentWithSerial(serial)));
    }

    private static String among(List<Long> layouts) {
        return layouts.isEmpty()
                ? "FALSE"
                : layouts.stream().map(String::valueOf).collect(Collectors.joining(", ", "layout IN (", ")"));
    }

    /**
     * Those that layouts name, and those of the oldest and the newest run, by serial. Others of earlier releases can still be
     * typed. One that was calibrated again has its latest due date.
     */
    static List<RunSetting.Used> known(Handle handle, boolean simulated) {
        Stream<RunSetting> ends = Stream.of("ASC", "DESC")
                .flatMap(direction -> RunRow.select(
                        handle,
                        "simulated = ? ORDER BY simulated %1$s, started_ms %1$s, pos %1$s LIMIT 5".formatted(direction),
                        simulated)
                        .list()
                        .stream())
                .map(run -> RunSetting.of(StoredRuns.record(handle, run)));
        return Stream.concat(
                        Layout.all(handle).values().stream().flatMap(layout -> Stream.ofNullable(layout.setting())),
                        ends)
                .flatMap(setting -> setting.instruments().stream())
                .filter(used -> !used.serial().isEmpty())
                .collect(Collectors.toMap(
                        RunSetting.Used::serial,
                        used -> used,
                        BinaryOperator.maxBy(Comparator.comparing(RunSetting.Used::due)),
                        TreeMap::new))
                .values()
                .stream()
                .toList();
    }
}
