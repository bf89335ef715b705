package com.lumaline.analysis.waveform;

/** A PWM backlight as a first-order sensor passes it on, in closed form, with a mean of 1. */
public record PulsedSensor(double hz, double duty, double depth, double phase, double sensorHz) implements Light {
    @Override
    public double at(double seconds) {
        double turns = seconds * hz + phase;
        double within = turns - Math.floor(turns);
        double speed = 2 * Math.PI * sensorHz / hz;
        double since = speed * (within < duty ? within : within - duty);
        double pulse = within < duty ? 1 : 0;
        if (since < 20) {
            double top = -Math.expm1(-speed * duty) / -Math.expm1(-speed);
            double from = within < duty ? top * Math.exp(-speed * (1 - duty)) : top;
            pulse += (from - pulse) * Math.exp(-since);
        }
        return (1 - depth + depth * pulse) / (1 - depth + depth * duty);
    }

    public Light behind(Light pixels) {
        return t -> pixels.at(t) * at(t);
    }
}
