package com.lumaline.stations.printer;

import com.lumaline.input.Setting;
import com.lumaline.input.Settings;
import com.lumaline.stations.Durations;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.link.Channel;
import com.lumaline.stations.link.Link;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** A Zebra printer, or any that speaks ZPL II, on raw TCP. It connects for each label, so others can share it. */
final class ZplPrinter implements LabelPrinter {
    private static final char END_OF_TEXT = 3;

    /** A flag of the reply to {@code ~HS}. */
    private record Trouble(FaultCode code, int line, int field, String what, String remedy) {}

    private static final Trouble RIBBON_OUT =
            new Trouble(FaultCode.NO_RIBBON, 1, 3, "is out of ribbon", "Load a ribbon.");
    private static final List<Trouble> TROUBLES = List.of(
            new Trouble(FaultCode.HEAD_OPEN, 1, 2, "has its head open", "Close the print head."),
            new Trouble(FaultCode.NO_LABELS, 0, 1, "is out of paper", "Load labels."),
            RIBBON_OUT,
            new Trouble(FaultCode.PRINTER_PAUSED, 0, 2, "is paused", "Press its pause button."),
            new Trouble(FaultCode.PRINTER_NOT_READY, 0, 5, "has a full buffer", "Let it print what it holds."),
            new Trouble(FaultCode.PRINTER_NOT_READY, 0, 9, "has lost its settings", "Set it up again."),
            new Trouble(FaultCode.PRINTER_NOT_READY, 0, 10, "is too cold", "Let it warm up."),
            new Trouble(FaultCode.PRINTER_NOT_READY, 0, 11, "is too hot", "Let it cool."));

    private final Channel channel;
    private final int dotsPerInch;
    private final boolean asksStatus;
    private final Duration timeout;

    ZplPrinter(Link link, Settings table) {
        channel = new Channel("Printer", link);
        dotsPerInch = dotsPerInch(table);
        asksStatus = table.find("status").map(Setting::flag).orElse(true);
        timeout = Durations.seconds(table, "timeout_s", 2);
    }

    static int dotsPerInch(Settings table) {
        return table.find("dpi").map(dpi -> dpi.integer(150, 600)).orElse(203);
    }

    @Override
    public synchronized void checkReady() {
        try {
            requireReady();
        } finally {
            channel.close();
        }
    }

    @Override
    public synchronized void print(Job job) {
        byte[] label = job.zpl(dotsPerInch).getBytes(StandardCharsets.UTF_8);
        try {
            requireReady();
            channel.send(label, timeout);
            if (asksStatus) {
                // Any answer is the receipt. A printer that has just run out holds the label until it is loaded.
                status();
            }
        } finally {
            channel.close();
        }
    }

    private void requireReady() {
        channel.open();
        if (!asksStatus) {
            return;
        }
        List<String[]> status = status();
        boolean usesRibbon = status.get(1)[4].equals("1");
        for (Trouble trouble : TROUBLES) {
            if (status.get(trouble.line)[trouble.field].equals("1") && (usesRibbon || !trouble.equals(RIBBON_OUT))) {
                throw channel.fault(trouble.code, trouble.what, trouble.remedy);
            }
        }
    }

    private List<String[]> status() {
        channel.send("~HS", timeout);
        List<String> lines;
        try {
            lines = Stream.generate(() -> channel.readLine(END_OF_TEXT))
                    .limit(3)
                    .toList();
        } catch (StationFault silence) {
            throw new StationFault(
                    FaultCode.PRINTER_SILENT,
                    silence.problem(),
                    "Check its labels, its ribbon, its head and its cable.");
        }
        if (!lines.get(0).matches("\\x02\\d+(,\\d+){11,}") || !lines.get(1).matches("\\x02\\d+(,\\w+){8,}")) {
            throw channel.garbled(String.join(" ", lines));
        }
        return lines.stream().map(line -> line.split(",")).toList();
    }
}
