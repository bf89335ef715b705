package com.lumaline.stations.meter;

import com.lumaline.input.Settings;
import com.lumaline.stations.Durations;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.Instrument;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.link.Channel;
import com.lumaline.stations.link.Link;
import com.lumaline.stations.program.Program;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Any USB meter that ArgyllCMS knows, through one {@code spotread} that is kept running. */
final class Spotread implements Colorimeter {
    private static final String READY = "to take a reading:";
    private static final List<String> CALIBRATION =
            List.of("Place cap on the instrument", "to calibration position", "to abort:");
    private static final String RETRY = "to retry:";

    /** Where it stops and waits for a key. */
    static final List<String> PROMPTS =
            Stream.concat(Stream.of(READY, RETRY), CALIBRATION.stream()).toList();

    /** It gives up with a line that starts so, and then its whole usage text. */
    private static final String DIAGNOSTIC = "Diagnostic:";

    private static final String NUMBER = "(-?\\d+\\.\\d+)";
    private static final String THREE = String.join(" ", NUMBER, NUMBER, NUMBER);
    private static final Pattern RESULT = Pattern.compile("Result is XYZ: " + THREE + ", Yxy: " + THREE + "\\s");
    private static final double LAST_DIGIT = 1e-6;

    private final Channel channel;
    private final Duration timeout;
    private final List<String> options;
    private String banner = "";

    Spotread(Link link, Settings table) {
        channel = new Channel("Colorimeter", link);
        timeout = timeout(table);
        options = Program.arguments(table, "options");
    }

    static Duration timeout(Settings table) {
        return Durations.seconds(table, "timeout_s", 30);
    }

    @Override
    public Instrument prepare() {
        return channel.reconnecting(() -> {
            if (channel.isOpen() && isSpyderX()) {
                // It finds that a calibration has lapsed only on its way to a prompt. This key asks for the refresh
                // rate, which a SpyderX does not have, so all that it brings is a new prompt.
                channel.send("f\n", timeout);
                untilReady();
            } else if (channel.isOpen()) {
                // Sending nothing shows whether it is still there.
                channel.send("", timeout);
            } else {
                channel.open();
                channel.allow(timeout);
                banner = untilPrompt();
                requireReady(banner);
            }
            return new Instrument(
                    "colorimeter",
                    model(),
                    told("Serial Number").orElse(""),
                    ("through spotread " + String.join(" ", options)).strip());
        });
    }

    private String model() {
        return told("Instrument Type").or(() -> told("Product Name")).orElse("USB meter");
    }

    @Override
    public Optional<Duration> calibrationLasts() {
        return isSpyderX() ? Optional.of(Duration.ofMinutes(30)) : Optional.empty();
    }

    private boolean isSpyderX() {
        return model().contains("SpyderX");
    }

    private Optional<String> told(String label) {
        return banner.lines()
                .filter(line -> line.startsWith(label + ":"))
                .map(line -> line.substring(label.length() + 1)
                        .replaceAll("[^ -~]", "")
                        .strip())
                .findFirst();
    }

    @Override
    public Light read() {
        channel.send(" \n", timeout);
        String said = untilReady();
        Matcher result = RESULT.matcher(said);
        if (!result.find()) {
            throw failed(said);
        }
        double[] value = IntStream.rangeClosed(1, 6)
                .mapToDouble(group -> Double.parseDouble(result.group(group)))
                .toArray();
        double sum = value[0] + value[1] + value[2];
        double slack = LAST_DIGIT + 4 * LAST_DIGIT / sum;
        boolean sound = Math.abs(value[1] - value[3]) <= LAST_DIGIT
                && (value[1] <= 0
                        || sum <= 0
                        || (Math.abs(value[0] / sum - value[4]) <= slack
                                && Math.abs(value[1] / sum - value[5]) <= slack));
        if (!sound) {
            throw channel.garbled(result.group());
        }
        // These meters count pulses of light, and give zero when none came in time.
        return new Light(value[0], value[1], value[2], value[1] == 0);
    }

    private String untilReady() {
        String said = untilPrompt();
        requireReady(said);
        return said;
    }

    private String untilPrompt() {
        String said = channel.readThrough(
                Stream.concat(Stream.of(DIAGNOSTIC), PROMPTS.stream()).toList());
        if (said.endsWith(DIAGNOSTIC)) {
            throw channel.fault(
                    FaultCode.INSTRUMENT_ERROR,
                    "said " + Channel.quoted(channel.readLine('\n')),
                    "Check its cable, and options under [colorimeter] in the station file.");
        }
        return said;
    }

    /** A calibration that needs a hand is never answered: the screen's light would become the meter's zero. */
    private void requireReady(String said) {
        if (CALIBRATION.stream().anyMatch(said::endsWith)) {
            throw channel.fault(
                    FaultCode.BAD_CALIBRATION,
                    "needs a calibration with its sensor covered"
                            + (isSpyderX() ? ", which lasts a SpyderX for only 30 minutes" : ""),
                    "Run spotread -e -O by hand and follow it, and have \"-N\" in options in the station file.");
        }
        if (said.endsWith(RETRY)) {
            throw failed(said);
        }
    }

    private StationFault failed(String said) {
        return said.lines()
                .filter(line -> line.contains("failed"))
                .findFirst()
                .map(line -> channel.fault(
                        FaultCode.INSTRUMENT_ERROR,
                        "said " + Channel.quoted(line.strip()),
                        "Check its cable, and that its diffuser is open."))
                .orElseGet(() -> channel.garbled(said.strip()));
    }

    /** It depends on the meter, and spotread does not tell. */
    @Override
    public OptionalDouble floorNits() {
        return OptionalDouble.empty();
    }

    @Override
    public void close() {
        channel.close();
    }
}
