package com.lumaline.cli;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Shell scripts in place of the programs that the example stations call. They keep their state in their folder. */
record StandInPrograms(Path folder) {
    /** A search path on which they come before any real program of their names. */
    String path() {
        return folder + File.pathSeparator + System.getenv("PATH");
    }

    /** A command, in TOML, whose program is one of these: by its path if the example gives a path. */
    String inPlaceOf(String command) {
        String program = command.split("\"")[1];
        Path standIn = folder.resolve(Path.of(program).getFileName());
        if (!Files.exists(standIn)) {
            throw new AssertionError("Add a stand-in for " + program + " to StandInPrograms");
        }
        return program.contains("/") ? command.replace(program, standIn.toString()) : command;
    }

    /** Returns whether the InfoFrame that was last set names PQ. */
    BooleanSupplier signalControl() throws IOException {
        write("set-hdr", "echo \"$1 $2\" > signal.new && mv signal.new signal");
        return () -> read("signal").stream().anyMatch(set -> set.matches("(?s)set 87:01:1a:..:02:.*"));
    }

    void spotread(String emulator) throws IOException {
        write("spotread", "exec socat -t 0 STDIO TCP:" + emulator);
    }

    /** It puts an edge of 4 ms time constant between the photodiode's levels before and after the stimulus. */
    void dataLogger(String photodiode) throws IOException {
        write("record-daq", """
                [ "$1 $3 $5" = "--rate --seconds --out" ] || exit 2
                sample() { echo "$1" | socat -t 15 STDIO TCP:%s; }
                before=$(sample now)
                echo recording
                after=$(sample "$before")
                LC_ALL=C awk -v rate="$2" -v seconds="$4" -v a="$before" -v b="$after" 'BEGIN {
                  for (i = 0; i <= rate * seconds; i++) {
                    t = i / rate
                    printf "%%.6f,%%.4f\\n", t, (t < 0.13 ? a : b + (a - b) * exp((0.13 - t) / 0.004)) + rand() / 200
                  }
                }' > "$6"
                """.formatted(photodiode));
    }

    void printQueue(String queue) throws IOException {
        Files.createDirectories(folder.resolve("queues").resolve(queue));
        write("lpstat", "[ -d \"queues/$2\" ] && echo \"printer $2 is idle.\"");
        write("lp", "for file; do :; done; [ -d \"queues/$2\" ] && cat \"$file\" >> printed");
    }

    /** All that {@code lp} was given, as one text; nothing if it was not called. */
    List<String> printed() {
        return read("printed");
    }

    void ddcutil() throws IOException {
        write("ddcutil", """
                case "$3 $4" in
                  'getvcp 10') echo "VCP 10 C $(cat brightness 2>/dev/null || echo 50) 100";;
                  'setvcp 10') echo "$5" > brightness;;
                  'getvcp c9') echo 'VCP code 0xc9 (Display firmware level        ): 1.4';;
                  *) exit 1;;
                esac""");
    }

    /** It need only be installed: neither the doctor nor the line plan takes a photograph. */
    void camera() throws IOException {
        write("gphoto2", "echo 'No camera found.'; exit 1");
    }

    private List<String> read(String name) {
        Path file = folder.resolve(name);
        try {
            return Files.exists(file) ? List.of(Files.readString(file)) : List.of();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void write(String name, String script) throws IOException {
        Path file = Files.createDirectories(folder).resolve(name);
        Files.writeString(file, "#!/bin/sh\ncd \"$(dirname \"$0\")\"\n" + script + "\n");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }
}
