package com.lumaline.stations.ddc;

import com.lumaline.input.Settings;
import com.lumaline.stations.Durations;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.Instrument;
import com.lumaline.stations.program.Program;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** DDC/CI through the {@code ddcutil} program. */
final class Ddcutil implements MonitorControl {
    private static final Pattern BRIGHTNESS = Pattern.compile("(?m)^VCP 10 C (\\d{1,5}) (\\d{1,5})\\s*$");
    private static final Pattern FIRMWARE = Pattern.compile("(?im)^VCP code 0xc9 \\(.*\\): (\\d+\\.\\d+)\\s*$");
    private static final Pattern UNVERIFIED = Pattern.compile("Verification failed|DDCRC_VERIFY");
    private static final String REMEDY =
            "Check that DDC/CI is on in the unit's menu, that bus under [ddc] is right, and that this user is in the i2c group.";

    private final Program program;
    private final int bus;
    private final Duration timeout;

    /** The bus has no default: the first display that ddcutil finds may be the kiosk's own. */
    Ddcutil(Settings table) {
        bus = table.get("bus").integer(0, 255);
        timeout = Durations.seconds(table, "timeout_s", 10);
        program = Program.tool("The DDC/CI program", table, "command", "ddcutil")
                .with(List.of("--bus", String.valueOf(bus)))
                .with(Program.arguments(table, "options"));
    }

    @Override
    public Instrument identity() {
        return new Instrument("monitor control", "ddcutil", "", "I2C bus " + bus);
    }

    @Override
    public Brightness brightness() {
        Program.Result result = program.require(run("getvcp", "10", "--terse"), FaultCode.DDC_FAILED, REMEDY);
        Matcher found = BRIGHTNESS.matcher(result.output());
        Brightness read = found.find()
                ? new Brightness(Integer.parseInt(found.group(1)), Integer.parseInt(found.group(2)))
                : new Brightness(0, 0);
        if (read.max() == 0 || read.level() > read.max()) {
            throw program.fault(FaultCode.DDC_FAILED, "gave no brightness" + result.lastWords(), REMEDY);
        }
        return read;
    }

    /**
     * The read-back decides. ddcutil's own comes at once, too soon for some units, and cannot be left out: 2.2.0
     * complains of {@code --noverify} and verifies all the same.
     */
    @Override
    public void setBrightness(int level) {
        Program.Result set = run("setvcp", "10", String.valueOf(level));
        if (!UNVERIFIED.matcher(set.output()).find()) {
            program.require(set, FaultCode.DDC_FAILED, REMEDY);
        }
        int held = brightness().level();
        if (held != level) {
            throw program.fault(
                    FaultCode.BRIGHTNESS_LOCKED,
                    "set the brightness to " + level + ", and the unit stayed at " + held,
                    "Choose a picture mode in which the unit's brightness is not locked.");
        }
    }

    @Override
    public Optional<String> firmware() {
        Program.Result result = run("getvcp", "c9");
        if (result.output().contains("Unsupported feature code")) {
            return Optional.empty();
        }
        Matcher found = FIRMWARE.matcher(
                program.require(result, FaultCode.DDC_FAILED, REMEDY).output());
        if (!found.find()) {
            throw program.fault(FaultCode.DDC_FAILED, "gave no firmware level" + result.lastWords(), REMEDY);
        }
        return Optional.of(found.group(1));
    }

    private Program.Result run(String... arguments) {
        return program.with(List.of(arguments)).run(timeout);
    }
}
