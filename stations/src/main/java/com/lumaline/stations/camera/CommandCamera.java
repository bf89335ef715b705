package com.lumaline.stations.camera;

import com.lumaline.stations.FaultCode;
import com.lumaline.stations.Instrument;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.StopSignal;
import com.lumaline.stations.program.Program;
import com.lumaline.stations.program.Running;
import com.lumaline.stations.program.Scratch;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;

/** A camera that a program releases, such as gphoto2. */
record CommandCamera(Program program, Duration timeout) implements Camera {
    @Override
    public Instrument identity() {
        return new Instrument("camera", program.name(), "", "");
    }

    @Override
    public boolean automatic() {
        return true;
    }

    @Override
    public void checkReady() {
        program.checkInstalled();
    }

    @Override
    public Optional<Photograph> take(int iso, Runnable armed, StopSignal stop) {
        try (Scratch scratch = new Scratch()) {
            Path file = scratch.file("photograph.jpg");
            armed.run();
            try (Running running = program.given(Map.of("file", file.toString(), "iso", String.valueOf(iso)))
                    .start()) {
                program.require(
                        program.await(running, timeout, stop),
                        FaultCode.NO_PHOTOGRAPH,
                        "Check the camera's cable and battery.");
            } catch (StationFault fault) {
                if (stop.isRaised()) {
                    return Optional.empty();
                }
                throw fault;
            }
            return Optional.of(WholePhoto.read(file)
                    .orElseThrow(() -> program.fault(
                            FaultCode.NO_PHOTOGRAPH,
                            "wrote no whole JPEG or PNG",
                            "Have it write to {file}, and set the camera to JPEG.")));
        }
    }
}
