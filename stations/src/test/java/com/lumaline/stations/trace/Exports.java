package com.lumaline.stations.trace;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One recording of 2 kHz as several instruments would save it. A second channel, where there is one, is its negative. */
public final class Exports {
    static final int ROWS = 60;

    private static final String GW_INSTEK = "Format,1.0B,/Memory Length,60,/Source,CH1,/Vertical Units,V,/"
            + "Vertical Scale,5.000e-01,/Vertical Position,-1.000e+00,/Horizontal Units,S,/Horizontal Scale,1.0E-01,/"
            + "Sampling Period,5.000e-04,/Time, ,/Mode,Fast,/Waveform Data,,/";
    private static final String OWON = "Channel\t\t\t  :,CH1,CH2/Frequency\t\t\t  :,F=1.000kHz,F=  ?/"
            + "Period \t\t\t  :,T=1.000ms,T=  ?/Voltage per ADC value:,0.25mV,0.25mV/"
            + "Time interval\t\t  :,500.00uS,500.00uS//index,CH1_Voltage(mV),CH2_Voltage(mV)/";
    private static final String LABVIEW =
            "LabVIEW Measurement\t/Writer_Version\t2/Separator\tTab/***End_of_Header***\t/";
    private static final String SEGMENT = "\t/Channels\t2\t\t/Samples\t60\t60\t/Y_Unit_Label\tVolts\tVolts\t/"
            + "X_Dimension\tTime\tTime\t/X0\t0.0E+0\t0.0E+0\t/Delta_X\t0.000500\t0.000500\t/***End_of_Header***\t\t\t/"
            + "X_Value\tCH1\tCH2\tComment/";

    private Exports() {}

    static int counts(int row) {
        return (row < 20 ? 1 : 100) + row * 7 % 5;
    }

    static double volts(int row) {
        return counts(row) * 0.02;
    }

    /** Those whose levels are in volts have names that do not start with "plain". */
    public static Map<String, String> texts() {
        Map<String, String> files = new LinkedHashMap<>();
        files.put("Owon HDS, two channels", OWON + rows("%1$d,%4$.2f,-%4$.2f"));
        files.put("GW Instek fast", GW_INSTEK + rows("%5$d, ,"));
        files.put("GW Instek fast, no trailing comma", GW_INSTEK + rows("%5$d"));
        files.put("GW Instek fast, two channels", paired(GW_INSTEK) + rows("%5$d, ,-%5$d, ,"));
        files.put(
                "GW Instek detail, two channels",
                paired(GW_INSTEK.replace("Fast", "Detail")) + rows("%2$e,%3$e,%2$e,-%3$e,"));
        String untimed = LABVIEW + SEGMENT + rows("\t%3$f\t-%3$f");
        files.put("LabVIEW without times, two channels", untimed);
        files.put("LabVIEW with decimal commas, two channels", untimed.replace('.', ','));
        files.put("LabVIEW with commas between, two channels", untimed.replace('\t', ','));
        files.put("LabVIEW, one channel", (LABVIEW + SEGMENT + rows("\t%3$f")).replace('.', ','));
        files.put(
                "LabVIEW in segments, two channels",
                LABVIEW + SEGMENT + rows("%2$f\t%3$f\t-%3$f").replace("/0.015000", "/" + SEGMENT + "0.015000"));
        files.put(
                "LabVIEW with times for each of two channels",
                LABVIEW + "Y_Unit_Label\tVolts\t\tVolts/Delta_X\t0.000500\t\t0.000500/***End_of_Header***/"
                        + "X_Value\tCH1\tX_Value\tCH2\tComment/" + rows("%2$f\t%3$f\t%2$f\t-%3$f"));
        files.put("Hantek", "#timebase=100000000000(ps),#voltbase=500000(uV)//" + rows("%2$.5E,%4$.3f"));
        files.put("Hantek, three rows", "#timebase=2000000(ns)/,#voltbase=500000(uV)/#size=60/" + rows("%2$E,%4$f"));
        files.put("Rigol MSO5000", "CH1(V),t0 = -1e-02s, tInc = 5e-04,/" + rows("%3$e,,"));
        files.put("plain, under a rate", "# Sample rate: 2 kHz/level/" + rows("%3$f"));
        files.put(
                "plain, under an interval",
                "Sample interval (ms);0,5/" + rows("%3$f").replace('.', ','));
        files.put("plain, numbered under a rate", "Sample rate,2000/" + rows("%1$d,%3$f"));
        files.put("plain, counter first, two channels", "nr,time,ch1,ch2/" + rows("%1$d,%2$f,%3$f,-%3$f"));
        files.put("plain, counter of any name", "Messpunkt;Zeit;Pegel/" + rows("%1$d;%2$f;%3$f"));
        files.put("plain, padded, two channels", "nr, time, ch1, ch2/" + rows("%1$d, %2$f, %3$f, -%3$f"));
        files.put("plain, counter second", "time,sample,level/" + rows("%2$f,%1$d,%3$f"));
        files.put("plain, title", "Rise time (ms),PX27 unit 7/" + rows("%2$f,%3$f"));
        files.put("plain, title in the second cell", "PX27,Rise time (ms)/" + rows("%2$f,%3$f"));
        files.put("plain, title of other words", "Backlight step in ms,probe in mV/" + rows("%2$f,%3$f"));
        files.put("plain, settings last", "Timebase,10 ms/Gain,50 mV/" + rows("%2$f,%3$f"));
        files.put("plain, heading of several words", "Elapsed time (ms),level/" + rows("%6$f,%3$f"));
        files.put("plain, heading of other words", "Arduino time (ms),level/" + rows("%6$f,%3$f"));
        files.replaceAll((name, text) -> text.replace("/", "\r\n"));
        return files;
    }

    private static String paired(String settings) {
        return settings.replaceAll("([^/]+)/", "$1$1/").replace("CH1,Source,CH1", "CH1,Source,CH2");
    }

    /** The format is given the row, seconds, volts, millivolts, counts and milliseconds. */
    private static String rows(String format) {
        IntFunction<String> row =
                i -> String.format(Locale.ROOT, format, i, i / 2000.0, volts(i), 1000 * volts(i), counts(i), i / 2.0);
        return IntStream.range(0, ROWS).mapToObj(row).collect(Collectors.joining("/", "", "/"));
    }

    /**
     * Two channels, at counts / 128 of full scale and at minus that.
     *
     * @param tag 1 for integers, 3 for floating point
     */
    public static byte[] wav(int tag, int bytes, boolean extensible) {
        ByteBuffer wav = ByteBuffer.allocate(2000).order(ByteOrder.LITTLE_ENDIAN);
        wav.put(ascii("RIFF....WAVEJUNK")).putInt(4).putInt(0).put(ascii("fmt "));
        wav.putInt(extensible ? 40 : 16)
                .putShort((short) (extensible ? 0xFFFE : tag))
                .putShort((short) 2);
        wav.putInt(2000).putInt(4000 * bytes).putShort((short) (2 * bytes)).putShort((short) (8 * bytes));
        if (extensible) {
            wav.putShort((short) 22).putShort((short) (8 * bytes)).putInt(3).putInt(tag);
            wav.put(HexFormat.of().parseHex("00001000800000aa00389b71"));
        }
        wav.put(ascii("data")).putInt(2 * ROWS * bytes);
        for (int i = 0; i < 2 * ROWS; i++) {
            int count = i % 2 == 0 ? counts(i / 2) : -counts(i / 2);
            if (tag != 3) {
                wav.put(new byte[bytes - 1]).put((byte) (bytes == 1 ? count + 128 : count));
            } else if (bytes == Float.BYTES) {
                wav.putFloat(count / 128f);
            } else {
                wav.putDouble(count / 128.0);
            }
        }
        wav.put(ascii("LIST")).putInt(4).put(ascii("INFO")).putInt(4, wav.position() - 8);
        byte[] file = new byte[wav.position()];
        wav.get(0, file);
        return file;
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
