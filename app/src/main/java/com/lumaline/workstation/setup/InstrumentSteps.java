package com.lumaline.workstation.setup;

import com.lumaline.input.InputException;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.discovery.Machine;
import com.lumaline.stations.discovery.Machine.SerialDevice;
import com.lumaline.stations.meter.Colorimeter;
import com.lumaline.stations.meter.Meter;
import com.lumaline.stations.printer.LabelPrinter;
import com.lumaline.stations.thermometer.Thermometer;
import com.lumaline.workstation.setup.Asker.Choice;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Finds the instruments. A port is written to only after a person has said what is on it, and then only by that
 * instrument's driver: another device could take those bytes for commands of its own.
 */
record InstrumentSteps(Asker asker, Machine machine, Path file) {
    /** A chosen instrument. */
    record Found(Table table, Optional<Path> port) {}

    /** @param usb the identities that are this instrument's alone; most have the identity of a common adapter */
    private record Kind(String driver, String title, String usb) {
        boolean is(String identity) {
            return !usb.isEmpty() && identity.matches("usb:(" + usb + ")(:.*)?");
        }
    }

    /** The identities are those of the i1Display Pro, the Spyder5 and the SpyderX. */
    private static final Kind SPOTREAD = new Kind("spotread", "ArgyllCMS spotread", "0765:5020|085c:0500|085c:0a00");

    private static final List<Kind> METERS = List.of(
            new Kind("ca-410", "Konica Minolta CA-410", "132b:210d"),
            new Kind("k-10a", "Klein K-10A", ""),
            new Kind("cr-100", "Colorimetry Research CR-100", ""),
            SPOTREAD);
    private static final List<Kind> THERMOMETERS =
            List.of(new Kind("xy-md02", "XY-MD02", ""), new Kind("tmu", "Papouch TMU", ""));

    Found meter() {
        Table head = Table.of("colorimeter", "The meter on the centre of the unit's screen.");
        return instrument("meter", METERS, head, Optional.empty(), table -> {
            try (Colorimeter meter = driverOf(table).driver()) {
                meter.prepare();
            }
        });
    }

    /** Nothing is opened. */
    Meter driverOf(Table colorimeter) {
        return Meter.of(
                colorimeter.withBare("calibration_due", "9999-12-31", "").settings(file));
    }

    Found thermometer(Optional<Path> taken) {
        Table head = Table.of("thermometer", "The room's temperature is read with every test.");
        return instrument("thermometer", THERMOMETERS, head, taken, table -> {
            try (Thermometer thermometer = Thermometer.of(table.settings(file))) {
                thermometer.celsius();
            }
        });
    }

    private Found instrument(String role, List<Kind> kinds, Table head, Optional<Path> taken, Consumer<Table> trial) {
        Optional<Found> found = Optional.empty();
        while (found.isEmpty()) {
            List<String> plugged = Stream.concat(
                            machine.usbDevices().stream(),
                            machine.serialPorts().stream().map(SerialDevice::usb))
                    .toList();
            Kind kind = asker.choose(
                    Phrase.of(role),
                    kinds.stream()
                            .map(each -> {
                                boolean there = plugged.stream().anyMatch(each::is);
                                return new Choice<>(
                                        there ? Phrase.of("recognised", each.title) : Phrase.plain(each.title),
                                        () -> each,
                                        there);
                            })
                            .toList());
            try {
                found = Optional.of(connect(kind, head.with("driver", kind.driver, ""), taken, trial));
            } catch (Dialogue.Back toTheKinds) {
                found = Optional.empty();
            }
        }
        return found.get();
    }

    private Found connect(Kind kind, Table table, Optional<Path> taken, Consumer<Table> trial) {
        Function<SerialDevice, Found> tried = port -> {
            Table complete = table.with(
                    "port", machine.lastingName(port), ("was " + port.path() + " " + port.product()).strip());
            asker.busy(Phrase.of("trying", kind.title));
            trial.accept(complete);
            return new Found(complete, Optional.of(port.path()));
        };
        if (kind.equals(SPOTREAD)) {
            asker.busy(Phrase.of("trying", kind.title));
            trial.accept(table);
            return new Found(table, Optional.empty());
        }
        List<SerialDevice> own = machine.serialPorts().stream()
                .filter(port -> kind.is(port.usb()))
                .toList();
        Optional<Found> found = own.size() == 1 ? Optional.of(tried.apply(own.get(0))) : Optional.empty();
        while (found.isEmpty()) {
            try {
                found = askPort(kind, taken, tried);
            } catch (StationFault silent) {
                asker.complain(silent);
            }
        }
        return found.get();
    }

    /** No port is the usual answer, so that a mere Enter writes to none. */
    private Optional<Found> askPort(Kind kind, Optional<Path> taken, Function<SerialDevice, Found> tried) {
        List<Choice<Optional<Found>>> choices = new ArrayList<>();
        machine.serialPorts().stream()
                .filter(port -> !taken.equals(Optional.of(port.path())))
                .filter(port -> METERS.stream().noneMatch(other -> !other.equals(kind) && other.is(port.usb())))
                .sorted(Comparator.comparing(port -> port.usb().isEmpty()))
                .forEach(port -> choices.add(Choice.of(
                        Phrase.plain((port.path().getFileName() + "\n" + (port.product() + " " + port.usb()).strip())
                                .strip()),
                        () -> Optional.of(tried.apply(port)))));
        choices.add(Choice.of(Phrase.of("again"), Optional::empty));
        return asker.choose(Phrase.of("port", kind.title), choices);
    }

    /** Absent where labels are to be PDF files. */
    Optional<Table> printer() {
        return asker.choose(
                Phrase.of("printer"),
                List.of(
                        new Choice<>(Phrase.of("printer.none"), Optional::empty, true),
                        Choice.of(
                                Phrase.of("printer.zpl"),
                                () -> Optional.of(asker.type(Phrase.of("printer.address"), "", this::zpl)))));
    }

    private Table zpl(String typed) {
        Table table = Table.of("printer", "Without this table, labels are PDF files.")
                .with("driver", "zpl", "")
                .with("address", typed.matches(".*:\\d+") ? typed : typed + ":9100", "");
        LabelPrinter printer;
        try {
            printer = LabelPrinter.of(table.settings(file));
        } catch (InputException e) {
            throw new InputException("The address", "it must be a host, with a port if that is not 9100.");
        }
        asker.busy(Phrase.of("trying", typed));
        printer.checkReady();
        return table;
    }
}
