package com.lumaline.patterns.player;

import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** The pipes to a player's JVM. Every exchange has a deadline; after a {@link PlayerException} the process is gone. */
final class ChildProcess {
    private static final Duration ENDING = Duration.ofSeconds(10);

    /** One half of an exchange. */
    interface Writer {
        void write(DataOutput out) throws IOException;
    }

    /** The other half. */
    interface Reader<T> {
        T read(DataInput in) throws IOException;
    }

    private final Process process;
    private final DataOutputStream requests;
    private final DataInputStream replies;

    /** @param launch further options of the JVM, then the main class and its arguments */
    ChildProcess(List<String> launch, Map<String, String> environment) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-XX:+DisplayVMOutputToStderr",
                "-Xlog:disable",
                "--enable-native-access=ALL-UNNAMED",
                "-Djava.awt.headless=true",
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(launch);
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().putAll(environment);
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new PlayerException("Java could not be started: " + e.getMessage());
        }
        requests = new DataOutputStream(process.getOutputStream());
        replies = new DataInputStream(process.getInputStream());
    }

    ProcessHandle handle() {
        return process.toHandle();
    }

    <T> T ask(Duration limit, Enum<?> request, Writer body, Reader<T> reply) {
        return exchange(
                limit,
                out -> {
                    out.writeUTF(request.name());
                    body.write(out);
                },
                reply);
    }

    synchronized <T> T exchange(Duration limit, Writer request, Reader<T> reply) {
        // A pipe has no timeout, but ending the process ends the wait.
        CompletableFuture<Boolean> answered = new CompletableFuture<>();
        CompletableFuture<Boolean> watchdog = answered.completeOnTimeout(false, limit.toMillis(), TimeUnit.MILLISECONDS)
                .thenApply(inTime -> inTime || process.toHandle().destroyForcibly());
        try {
            request.write(requests);
            requests.flush();
            int status = replies.readInt();
            if (status == Wire.REFUSED) {
                throw KmsWire.readRefusal(replies);
            }
            if (status != Wire.OK) {
                throw new IOException(status == Wire.FAILED ? replies.readUTF() : "it answered nonsense");
            }
            return reply.read(replies);
        } catch (IOException e) {
            boolean timedOut = answered.isDone() && watchdog.join();
            kill();
            throw new PlayerException(timedOut ? "it gave no answer in " + limit.toSeconds() + " s" : why(e));
        } finally {
            answered.complete(true);
        }
    }

    private static String why(IOException failure) {
        String message = failure.getMessage();
        return message == null || message.equals("Broken pipe") || message.equals("Stream closed")
                ? "its process ended"
                : message;
    }

    /** Closes its input, on which it tidies up and ends. */
    void end() {
        try {
            requests.close();
            awaitExit();
        } catch (IOException endedAlready) {
            kill();
        }
        kill();
    }

    void kill() {
        process.destroyForcibly();
        awaitExit();
    }

    private void awaitExit() {
        process.onExit()
                .completeOnTimeout(process, ENDING.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }
}
