package com.lumaline.analysis.waveform;

/**
 * How far an edge goes past its final level, as a share of the step. The highest sample would read noise as
 * overshoot and a smoothed peak would read too little, so this smooths no more than the noise demands and gives back
 * what the smoothing took off a pointed peak.
 */
final class Overshoot {
    private static final double USUAL_SMOOTHING_SECONDS = 0.3e-3;
    private static final double WIDEST_SMOOTHING_SECONDS = 4e-3;
    private static final double CLEAR_OF_NOISE = 4.5;

    private Overshoot() {}

    /** {@code quiet} is the noise, as a share of the step, that is not worth smoothing away. */
    static double of(EdgeWindow window, double[] progress, int middle, double quiet) {
        double usual = USUAL_SMOOTHING_SECONDS * window.rateHz();
        double found = 0;
        double leastTrusted = Double.NaN;
        // Slow pulsing is the panel's own light, and smoothing it away would take the overshoot with it.
        double widest = window.pulsesSlowly() ? usual : WIDEST_SMOOTHING_SECONDS * window.rateHz();
        for (double width = 1; width < widest; width *= 1.5) {
            double[] smooth = Samples.triangle(progress, width);
            double blur = Math.sqrt(width * width + Math.min(1, width - 1) + window.blur() * window.blur());
            double noise = fastNoise(smooth, window.steadyFrom(), (int) Math.max(usual, 2 * blur));
            int top = middle;
            for (int i = middle; i < window.steadyFrom(); i++) {
                top = smooth[i] > smooth[top] ? i : top;
            }
            double past = Math.max(0, smooth[top] - 1);
            boolean clear = past > CLEAR_OF_NOISE * noise;
            past += clear && width <= 2 * usual
                    ? rounding(smooth, top, blur, (int) Math.ceil(Math.max(usual, blur)), noise)
                    : 0;
            // Once a peak has stood clear, a fall by more than its noise is the smoothing's doing.
            if (past < leastTrusted) {
                break;
            }
            found = Double.isNaN(leastTrusted) ? past : Math.min(found, past);
            if (clear && noise <= quiet) {
                break;
            }
            if (clear && !(leastTrusted > past - 2.5 * noise)) {
                leastTrusted = past - 2.5 * noise;
            }
        }
        return found;
    }

    /** From differences over a short lag, so that a slow ripple of the panel's own does not pass for noise. */
    private static double fastNoise(double[] x, int from, int wantedLag) {
        int lag = Math.max(1, Math.min(wantedLag, (x.length - from) / 2));
        double sum = 0;
        for (int i = from + lag; i < x.length; i++) {
            sum += (x[i] - x[i - lag]) * (x[i] - x[i - lag]);
        }
        return Math.sqrt(sum / (2.0 * (x.length - from - lag)));
    }

    /** What a triangular mean takes off the corner between two slopes. A round or a flat peak has no corner. */
    private static double rounding(double[] x, int top, double blur, int reach, double noise) {
        if (top < 3 * reach || top + 3 * reach >= x.length) {
            return 0;
        }
        double left = slopeAtTop(x, top, -reach, noise);
        double right = slopeAtTop(x, top, reach, noise);
        double gentle = Math.min(left, right);
        return gentle > 0 ? gentle * blur * (1 - 2.0 / 3 * Math.sqrt(2 * gentle / (left + right))) : 0;
    }

    /** The slope on one side, carried from beyond the reach of the smoothing back to the peak. */
    private static double slopeAtTop(double[] x, int top, int step, double noise) {
        double near = x[top + step] - x[top + 2 * step];
        double far = x[top + 2 * step] - x[top + 3 * step];
        if (near < 0.5 * (x[top] - x[top + step])) {
            near = x[top] - x[top + step];
            far = near;
        }
        double fall = Math.min(near + 1.5 * (near - far), 1.6 * near);
        return near > 2 * noise ? Math.max(0, fall) / Math.abs(step) : 0;
    }
}
