package com.lumaline.plant;

import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.patterns.Eventually;
import com.lumaline.records.Disk;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** A PostgreSQL server of the test's own, from Debian's package, on loopback. */
public final class Postgres implements AutoCloseable {
    public static final String PASSWORD = "pl4nt-s3cret";

    private final Path folder;
    private final Path programs;
    private final int port;
    private final List<String> settings;
    private final AtomicInteger databases = new AtomicInteger();
    private Process server;

    /** @param settings as in {@code fsync=off} */
    public Postgres(String... settings) {
        this.settings = List.of(settings);
        try (Stream<Path> versions = Files.list(Path.of("/usr/lib/postgresql"));
                ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            programs = versions.map(version -> version.resolve("bin"))
                    .filter(bin -> Files.exists(bin.resolve("initdb")))
                    .max(Comparator.naturalOrder())
                    .orElseThrow();
            port = free.getLocalPort();
            folder = Files.setPosixFilePermissions(
                    Files.createTempDirectory("postgres"), PosixFilePermissions.fromString("rwxrwxrwx"));
            Files.writeString(folder.resolve("password"), PASSWORD);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        assertThat(run(
                                "initdb",
                                "--no-sync",
                                "-D",
                                "data",
                                "-U",
                                "lumaline",
                                "--pwfile",
                                "password",
                                "-A",
                                "scram-sha-256",
                                "-E",
                                "UTF8",
                                "--locale",
                                "C.UTF-8")
                        .onExit()
                        .join()
                        .exitValue())
                .isZero();
        start();
    }

    public void start() {
        List<String> arguments =
                new ArrayList<>(List.of("-D", "data", "-p", String.valueOf(port), "-h", "127.0.0.1", "-k", ""));
        settings.forEach(setting -> arguments.addAll(List.of("-c", setting)));
        server = run("postgres", arguments.toArray(String[]::new));
        Eventually.holds("PostgreSQL answers", () -> {
            try (Connection connection = connect("postgres")) {
                return connection.isValid(1);
            } catch (SQLException e) {
                return false;
            }
        });
    }

    /** Stops it as a crash would, with whatever is in flight. */
    public void crash() {
        run("pg_ctl", "stop", "-D", "data", "-m", "immediate").onExit().join();
        server.onExit().join();
    }

    public String newDatabase() {
        String name = "plant" + databases.incrementAndGet();
        query("postgres", "CREATE DATABASE " + name);
        return name;
    }

    /** The {@code [plant]} table of a station file, with the password in a protected file in the given folder. */
    public String table(String database, Path beside) throws IOException {
        return table(port, database, beside);
    }

    int port() {
        return port;
    }

    static String table(int port, String database, Path beside) throws IOException {
        Files.setPosixFilePermissions(
                Files.writeString(beside.resolve("plant.password"), PASSWORD + "\n"),
                PosixFilePermissions.fromString("rw-------"));
        return "[plant]\nurl = 'postgresql://127.0.0.1:%d/%s'\nuser = 'lumaline'\npassword_file = 'plant.password'\n"
                .formatted(port, database);
    }

    /** The first column of a statement's rows, if it has any. */
    public List<String> query(String database, String sql) {
        try (Connection connection = connect(database);
                Statement statement = connection.createStatement()) {
            List<String> values = new ArrayList<>();
            if (statement.execute(sql)) {
                for (ResultSet rows = statement.getResultSet(); rows.next(); ) {
                    values.add(rows.getString(1));
                }
            }
            return values;
        } catch (SQLException e) {
            throw new AssertionError(e);
        }
    }

    private Connection connect(String database) throws SQLException {
        return connect(port, database);
    }

    static Connection connect(int port, String database) throws SQLException {
        return DriverManager.getConnection(
                "jdbc:postgresql://127.0.0.1:" + port + "/" + database, "lumaline", PASSWORD);
    }

    private Process run(String program, String... arguments) {
        return run(folder, programs.resolve(program), arguments);
    }

    /** PostgreSQL and PgBouncer refuse to run as root. */
    static Process run(Path folder, Path program, String... arguments) {
        List<String> command = new ArrayList<>(
                System.getProperty("user.name").equals("root")
                        ? List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups")
                        : List.of());
        command.add(program.toString());
        command.addAll(List.of(arguments));
        try {
            return new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        crash();
        Disk.discard(folder);
    }
}
