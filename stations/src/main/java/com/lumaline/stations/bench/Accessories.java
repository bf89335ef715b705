package com.lumaline.stations.bench;

import com.lumaline.stations.camera.Camera;
import com.lumaline.stations.ddc.MonitorControl;
import com.lumaline.stations.position.Positions;
import com.lumaline.stations.printer.LabelPrinter;
import com.lumaline.stations.printer.ReportPrinter;
import com.lumaline.stations.probe.WaveformProbe;
import com.lumaline.stations.scanner.BarcodeScanner;
import java.util.Optional;

/** The parts that a station can do without. */
public record Accessories(
        Optional<WaveformProbe> probe,
        Optional<Camera> camera,
        Optional<MonitorControl> control,
        Optional<BarcodeScanner> scanner,
        Optional<LabelPrinter> printer,
        Optional<ReportPrinter> reportPrinter,
        Positions positions) {
    /** Those of a station whose one probe is moved by hand. */
    public Accessories(
            Optional<WaveformProbe> probe,
            Optional<Camera> camera,
            Optional<MonitorControl> control,
            Optional<BarcodeScanner> scanner,
            Optional<LabelPrinter> printer,
            Optional<ReportPrinter> reportPrinter) {
        this(probe, camera, control, scanner, printer, reportPrinter, Positions.BY_HAND);
    }
}
