package com.lumaline.plant;

import com.lumaline.input.Setting;
import com.lumaline.input.Settings;
import com.lumaline.records.Source;
import com.lumaline.records.StoreException;
import com.lumaline.stations.FaultCode;
import java.net.ConnectException;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jspecify.annotations.Nullable;
import org.postgresql.ds.PGSimpleDataSource;
import org.slf4j.LoggerFactory;

/** The plant's PostgreSQL. A station holds a connection only while it is busy, so hundreds can share a small server. */
final class PlantDatabase implements Source {
    private static final String NOT_ALLOWED = "42501";
    private static final int CONNECT_SECONDS = 3;
    private static final int ANSWER_SECONDS = 120;
    private static final int SPARE_KEPT_SECONDS = 3;

    private final String where;
    private final PGSimpleDataSource server;
    private final Jdbi jdbi;
    private final AtomicReference<@Nullable Handle> spare = new AtomicReference<>();

    /** That of the tables when they were last looked at. */
    private volatile int version;

    private volatile boolean upgradeFailed;

    private PlantDatabase(String where, PGSimpleDataSource server) {
        this.where = where;
        this.server = server;
        this.jdbi = Jdbi.create(server);
    }

    /** The database that the {@code [plant]} table describes. Nothing is opened yet. */
    static PlantDatabase of(Settings table, UnaryOperator<String> environment) {
        Optional<Secret> password = Secret.of(table, "password", environment);
        table.allow("url", "user", "password_env", "password_file", "ssl_mode", "ssl_root_certificate", "samples");
        Setting url = table.get("url");
        Matcher parts = Pattern.compile(
                        "(?:jdbc:)?postgres(?:ql)?://(\\[[0-9A-Fa-f:.]+]|[\\w.-]+)(?::(\\d{1,5}))?/([\\w.-]+)")
                .matcher(url.text());
        if (!parts.matches() || (parts.group(2) != null && Integer.parseInt(parts.group(2)) > 65_535)) {
            throw url.problem(
                    "must be like \"postgresql://db.example:5432/lumaline\", with no name, password or options in it.");
        }
        PGSimpleDataSource server = new PGSimpleDataSource();
        server.setServerNames(new String[] {parts.group(1)});
        server.setPortNumbers(new int[] {parts.group(2) == null ? 5432 : Integer.parseInt(parts.group(2))});
        server.setDatabaseName(parts.group(3));
        server.setUser(table.get("user").text());
        password.ifPresent(secret -> server.setPassword(secret.reveal()));
        table.find("ssl_mode")
                .ifPresent(mode -> server.setSslMode(
                        mode.oneOf(List.of("disable", "prefer", "require", "verify-ca", "verify-full"))));
        table.find("ssl_root_certificate")
                .ifPresent(file -> server.setSslRootCert(file.path().toString()));
        server.setApplicationName("Lumaline");
        server.setConnectTimeout(CONNECT_SECONDS);
        server.setLoginTimeout(2 * CONNECT_SECONDS);
        server.setSocketTimeout(ANSWER_SECONDS);
        server.setReWriteBatchedInserts(true);
        server.setLogServerErrorDetail(false);
        // No statement is kept on the server. Behind a pooler the next transaction may have another connection, and a
        // kept plan, made for unknown values, can walk a whole table where the real ones would use an index.
        server.setPrepareThreshold(0);
        return new PlantDatabase(parts.group(1) + "/" + parts.group(3), server);
    }

    /** Reads one consistent picture of the plant, however long that takes and whatever arrives meanwhile. */
    @Override
    public <T> T browse(Function<Handle, T> query) {
        return transact(handle -> {
            handle.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY");
            int found = version < PlantSchema.VERSION ? PlantSchema.versionOf(handle) : version;
            version = found;
            return query.apply(PlantSchema.dialect(handle, found).mark(handle));
        });
    }

    /** The same, where a plant that has no tables yet simply knows nothing. */
    <T> T browse(Function<Handle, T> query, Function<Handle, T> withoutTables) {
        return browse(
                handle -> (version > 0 || PlantSchema.versionOf(handle) > 0 ? query : withoutTables).apply(handle));
    }

    /** Makes the tables, or brings them up to date, and returns the version that they had. */
    int upgrade() {
        int found = browse(PlantSchema::versionOf);
        if (found < PlantSchema.VERSION) {
            migrate(found);
        }
        return found;
    }

    /** One transaction that writes. The tables are made, or brought up to date, on first use. */
    <T> T write(Function<Handle, T> change) {
        if (version < PlantSchema.VERSION && !(upgradeFailed && version >= PlantSchema.ENOUGH_TO_SEND)) {
            upgradeToSend();
        }
        return commit(change);
    }

    /** Results do not wait for tables that they can do without. */
    private void upgradeToSend() {
        try {
            upgrade();
        } catch (StoreException e) {
            if (version < PlantSchema.ENOUGH_TO_SEND) {
                throw e;
            }
            upgradeFailed = true;
            LoggerFactory.getLogger(PlantDatabase.class)
                    .warn("Results are sent to the tables as they are. {}", e.getMessage());
        }
    }

    /** One transaction that writes, if the tables are this release's already. */
    <T> Optional<T> writeIfUpToDate(Function<Handle, T> change) {
        return version >= PlantSchema.VERSION || browse(PlantSchema::versionOf) >= PlantSchema.VERSION
                ? Optional.of(commit(change))
                : Optional.empty();
    }

    private <T> T commit(Function<Handle, T> change) {
        return transact(handle -> {
            // A station that dies in mid-transaction must not hold its locks for ever.
            handle.execute("SET LOCAL idle_in_transaction_session_timeout = '60s'");
            return change.apply(handle);
        });
    }

    private void migrate(int from) {
        // Flyway would try for ten seconds to make its own table.
        String mayCreate = "SELECT COALESCE(has_schema_privilege(current_schema(), 'CREATE'), FALSE)";
        if (!transact(handle -> handle.select(mayCreate).mapTo(Boolean.class).one())) {
            throw notAllowed(from);
        }
        try {
            Flyway.configure()
                    .dataSource(server)
                    .locations("classpath:com/lumaline/plant/migration")
                    .load()
                    .migrate();
        } catch (FlywayException e) {
            for (Throwable link = e; link != null; link = link.getCause()) {
                if (link instanceof SQLException sql && NOT_ALLOWED.equals(sql.getSQLState())) {
                    throw notAllowed(from);
                }
            }
            throw failure(e);
        }
    }

    private StoreException notAllowed(int from) {
        return new StoreException(
                FaultCode.PLANT_NOT_UPGRADED,
                "The plant database " + where
                        + (from == 0 ? " has no tables" : " has the tables of an earlier release")
                        + ", and this user may not change that. As its owner, run: lumaline upgrade --plant",
                null);
    }

    private <T> T transact(Function<Handle, T> work) {
        Handle handle = null;
        try {
            handle = connection();
            T result = handle.inTransaction(work::apply);
            keep(handle);
            return result;
        } catch (RuntimeException e) {
            discard(handle);
            if (e instanceof JdbiException) {
                version = 0;
                throw failure(e);
            }
            throw e;
        }
    }

    private Handle connection() {
        Handle kept = spare.getAndSet(null);
        try {
            if (kept != null && kept.getConnection().isValid(1)) {
                return kept;
            }
        } catch (SQLException e) {
            LoggerFactory.getLogger(PlantDatabase.class).debug("The spare connection has gone", e);
        }
        discard(kept);
        return jdbi.open();
    }

    private void keep(Handle handle) {
        discard(spare.getAndSet(handle));
        CompletableFuture.delayedExecutor(SPARE_KEPT_SECONDS, TimeUnit.SECONDS)
                .execute(() -> discard(spare.compareAndSet(handle, null) ? handle : null));
    }

    private static void discard(@Nullable Handle handle) {
        try {
            if (handle != null) {
                handle.close();
            }
        } catch (JdbiException e) {
            LoggerFactory.getLogger(PlantDatabase.class).debug("A connection did not close cleanly", e);
        }
    }

    /** Only the server's own first line: the library's message would repeat the whole statement. */
    private StoreException failure(RuntimeException cause) {
        String why = String.valueOf(cause.getMessage());
        for (Throwable link = cause; link != null; link = link.getCause()) {
            if (link instanceof SQLException sql) {
                why = "42P01".equals(sql.getSQLState())
                        ? "no station has sent it anything yet."
                        : String.valueOf(sql.getMessage());
            } else if (link instanceof ConnectException) {
                why = "nothing takes the connection.";
            }
        }
        return new StoreException(
                FaultCode.PLANT_AWAY,
                "The plant database " + where + " cannot be used: "
                        + why.lines().findFirst().orElse(""),
                null);
    }
}
