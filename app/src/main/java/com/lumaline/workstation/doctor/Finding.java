package com.lumaline.workstation.doctor;

import com.lumaline.stations.FaultCode;
import java.util.Locale;
import java.util.Optional;

/**
 * What came of trying one part.
 *
 * @param detail what was found, or what is wrong
 * @param remedy what to do about it; empty when all is well
 */
public record Finding(Part part, State state, String detail, String remedy, Optional<FaultCode> code) {
    /** One without a code. */
    public Finding(Part part, State state, String detail, String remedy) {
        this(part, state, detail, remedy, Optional.empty());
    }

    /** In the order in which they are tried. */
    public enum Part {
        UNIT("Unit"),
        PLAYER("Pattern player"),
        SIGNAL("Signal control"),
        METER("Colorimeter"),
        READING("Live reading"),
        THERMOMETER("Thermometer"),
        PROBE("Waveform probe"),
        CAMERA("Camera"),
        DDC("DDC/CI"),
        SCANNER("Scanner"),
        PRINTER("Label printer"),
        REPORT_PRINTER("Report printer"),
        PLANT("Plant database"),
        MES("MES"),
        DISK("Disk"),
        BACKUP("Backup"),
        CLOCK("Clock");

        private final String title;

        Part(String title) {
            this.title = title;
        }

        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        public String title() {
            return title;
        }
    }

    /** How a part was found. */
    public enum State {
        OK,
        PROBLEM,
        /** Not tried, because a part that it needs has a problem. */
        SKIPPED
    }
}
