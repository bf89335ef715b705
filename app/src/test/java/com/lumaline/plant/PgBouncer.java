package com.lumaline.plant;

import com.lumaline.patterns.Eventually;
import com.lumaline.records.Disk;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.SQLException;

/** A PgBouncer of the test's own, from Debian's package, on loopback. It keeps nothing from one client for the next. */
final class PgBouncer implements AutoCloseable {
    private final Path folder;
    private final int port;
    private final Process process;

    PgBouncer(Postgres server, String poolMode) throws IOException {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        folder = Files.setPosixFilePermissions(
                Files.createTempDirectory("pgbouncer"), PosixFilePermissions.fromString("rwxr-xr-x"));
        write("users", "\"lumaline\" \"" + Postgres.PASSWORD + "\"\n");
        write("pgbouncer.ini", """
                [databases]
                * = host=127.0.0.1 port=%d
                [pgbouncer]
                listen_addr = 127.0.0.1
                listen_port = %d
                unix_socket_dir =
                auth_type = scram-sha-256
                auth_file = users
                pool_mode = %s
                server_round_robin = 1
                server_reset_query_always = 1
                """.formatted(server.port(), port, poolMode));
        process = Postgres.run(folder, Path.of("/usr/sbin/pgbouncer"), "pgbouncer.ini");
        Eventually.holds("PgBouncer answers", () -> {
            try (Connection connection = Postgres.connect(port, "postgres")) {
                return connection.isValid(1);
            } catch (SQLException e) {
                return false;
            }
        });
    }

    private void write(String name, String text) throws IOException {
        Files.setPosixFilePermissions(
                Files.writeString(folder.resolve(name), text), PosixFilePermissions.fromString("rw-r--r--"));
    }

    int port() {
        return port;
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
        Disk.discard(folder);
    }
}
