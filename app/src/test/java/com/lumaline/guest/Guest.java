package com.lumaline.guest;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Runs inside the virtual machine of {@code .ci/guest/run}, as a user who cannot open the graphics device. */
public final class Guest {
    private interface Case {
        void run() throws Exception;
    }

    private Guest() {}

    /** The arguments name cases; without any, all run. */
    public static void main(String[] args) {
        Map<String, Case> cases = new LinkedHashMap<>();
        cases.put("master", MasterCase::run);
        cases.put("lease", LeaseCase::run);
        cases.put("kiosk", KioskCase::run);
        cases.put("bochs", MasterCase::onBochs);
        List<String> chosen = args.length == 0 ? List.copyOf(cases.keySet()) : List.of(args);
        int failed = 0;
        for (String name : chosen) {
            step("case " + name);
            try {
                Objects.requireNonNull(cases.get(name), () -> "The cases are " + cases.keySet())
                        .run();
            } catch (Exception | AssertionError e) {
                failed++;
                step("FAILED: " + name);
                e.printStackTrace(System.out);
            }
        }
        step("done");
        System.out.println("guest: " + (chosen.size() - failed) + " passed, " + failed + " failed");
        System.exit(failed == 0 ? 0 : 1);
    }

    /** Says what is being tried, with the seconds since boot. */
    static void step(String what) {
        System.out.println("[" + Duration.ofNanos(System.nanoTime()).toSeconds() + " s] " + what);
    }
}
