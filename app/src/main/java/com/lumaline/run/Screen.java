package com.lumaline.run;

import com.lumaline.patterns.Size;
import com.lumaline.patterns.player.Surface;
import com.lumaline.standards.Figures;
import com.lumaline.stations.Instrument;
import com.lumaline.stations.bench.Bench;
import java.util.Optional;

/** The pattern player of one run, which must keep its screen from the first picture to the last. */
final class Screen {
    private final Bench bench;
    private final Notebook notebook;
    private Optional<Surface> surface = Optional.empty();

    Screen(Bench bench, Notebook notebook) {
        this.bench = bench;
        this.notebook = notebook;
    }

    /** Gets the player ready on first use. */
    Surface surface() {
        if (surface.isEmpty()) {
            Surface ready = bench.display().prepare();
            String rate = ready.refreshHz() > 0 ? " at " + Figures.fixed(ready.refreshHz(), 2) + " Hz" : "";
            notebook.add(new Instrument(
                    "pattern player",
                    ready.renderer(),
                    "",
                    ready.size() + rate + ", " + ready.bits() + " bits, all codes read back" + departure(ready)));
            notebook.add(bench.signal().identity());
            surface = Optional.of(ready);
        }
        return surface.get();
    }

    /** Any request fails on a dead player. */
    void requireAlive() {
        surface.ifPresent(first -> bench.display().swaps());
    }

    /** Replaces a dead player, and leaves the screen black. */
    void requireSameMode() {
        surface.ifPresent(first -> {
            Size now = bench.display().prepare().size();
            if (!now.equals(first.size())) {
                throw new FinalFault(
                        "The unit's screen changed from " + first.size() + " to " + now + " during the run.",
                        "Test the unit again.");
            }
        });
    }

    /** The simulated screen is small on purpose. */
    private String departure(Surface ready) {
        return notebook.edid()
                .orElseThrow()
                .preferredTiming()
                .filter(mode -> !bench.simulated())
                .map(mode -> mode.width() + "x" + mode.height())
                .filter(mode -> !mode.equals(ready.size().toString()))
                .map(mode -> "; the EDID prefers " + mode)
                .orElse("");
    }
}
