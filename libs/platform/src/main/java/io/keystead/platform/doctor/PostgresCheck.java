package io.keystead.platform.doctor;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Environment;
import io.keystead.platform.database.Sql;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.microprofile.config.Config;
import org.flywaydb.core.Flyway;

/** Checks the database through the service's own pool and Flyway. */
@Singleton
public class PostgresCheck implements Check {
    /** Stands in for settings that Quarkus cannot start with. Nothing connects to it. */
    static final String NO_DATABASE = "postgresql://unset.invalid/unset";

    private static final String URL = "KEYSTEAD_DATABASE_URL";
    private static final String USER = "KEYSTEAD_DATABASE_USER";
    private static final String CA = "KEYSTEAD_DATABASE_CA";
    /** The indexer's sessions set {@code idle_session_timeout}, which came with this version. */
    private static final int OLDEST_VERSION = 14;

    private static final int TESTED_VERSION = 17;

    private static final String SERVER = """
            select current_user::text as name, current_database()::text as database, pg_is_in_recovery() as standby,
                current_setting('server_version_num')::int / 10000 as version,
                (select ssl from pg_stat_ssl where pid = pg_backend_pid()) as tls,
                role.rolsuper as superuser, role.rolconnlimit as user_limit, base.datconnlimit as database_limit,
                current_setting('max_connections')::int
                    - current_setting('superuser_reserved_connections')::int as server_limit,
                (select count(*)::int from pg_stat_activity where datid is not null) as on_server,
                (select count(*)::int from pg_stat_activity where datid = base.oid) as on_database,
                (select count(*)::int from pg_stat_activity where usesysid = role.oid) as of_user
            from pg_roles role, pg_database base where rolname = current_user and datname = current_database()""";

    private static final String RIGHTS = """
            select own.oid is not null as present, has_database_privilege(current_database(), 'create') as may_create,
                has_schema_privilege(own.oid, 'usage') and has_schema_privilege(own.oid, 'create') as usable,
                (select count(*)::int from pg_class where relnamespace = own.oid and relkind in ('r', 'p', 'v')
                    and relname <> 'flyway_schema_history') as tables,
                (select count(*)::int from pg_class where relnamespace = own.oid and relkind in ('r', 'p', 'v')
                    and not pg_has_role(relowner, 'usage')) as foreign_tables,
                (select string_agg(nspname, ', ' order by nspname) from pg_namespace
                    where nspname in ('auth', 'signing', 'trustlist', 'indexer') and nspname <> $1::text
                    and has_schema_privilege(oid, 'usage')) as others
            from (select (select oid from pg_namespace where nspname = $1::text) as oid) own""";

    /** The state of the service's schema. */
    public enum Schema {
        /** A failure kept it from being read. */
        UNKNOWN,
        EMPTY,
        /** An earlier release migrated it. */
        BEHIND,
        CURRENT
    }

    private final Instance<Pool> pool;
    private final Instance<Flyway> flyway;
    private final Config config;
    private final SettingsCheck settings;
    private final CompletableFuture<Schema> state = new CompletableFuture<>();

    PostgresCheck(Instance<Pool> pool, Instance<Flyway> flyway, Config config, SettingsCheck settings) {
        this.pool = pool;
        this.flyway = flyway;
        this.config = config;
        this.settings = settings;
    }

    @Override
    public Area area() {
        return Area.POSTGRES;
    }

    /** Waits for this check to end. */
    public Schema schema() {
        return state.join();
    }

    /** Runs a query in a read-only transaction, and blocks for its rows. */
    public <T> List<T> query(String statement, Function<Row, T> reader, Object... arguments) {
        return pool.get()
                .withTransaction(connection -> Sql.update(connection, "set transaction read only")
                        .chain(() -> Sql.list(connection, statement, reader, arguments)))
                .await()
                .indefinitely();
    }

    @Override
    public void run(Findings findings) {
        try {
            if (config.getValue("keystead.database.url", String.class).equals(NO_DATABASE)) {
                findings.skip(URL, "Postgres was not asked, since its settings are wrong");
                return;
            }
            findings.read(
                            URL,
                            "Check the address, the network policy, " + CA + ", " + USER
                                    + " and KEYSTEAD_DATABASE_PASSWORD",
                            () -> query(SERVER, row -> row).get(0))
                    .ifPresent(server -> check(server, findings));
        } finally {
            state.complete(Schema.UNKNOWN);
        }
    }

    private void check(Row server, Findings findings) {
        checkServer(server, findings);
        checkTls(server, findings);
        checkRoom(server, findings);
        String schema = config.getValue("keystead.schema", String.class);
        findings.read(
                        USER,
                        "Run it again",
                        () -> query(RIGHTS, row -> row, schema).get(0))
                .filter(rights -> checkRights(server, rights, schema, findings))
                .flatMap(rights -> findings.read(
                        "schema " + schema,
                        "Flyway connects by JDBC, so check that " + URL + " suits that driver too",
                        () -> Migrations.check(flyway.get(), schema, rights.getInteger("tables"), findings)))
                .ifPresent(state::complete);
    }

    private static void checkServer(Row server, Findings findings) {
        int version = server.getInteger("version");
        String reached = "Postgres %d admits %s to the database %s"
                .formatted(version, server.getString("name"), server.getString("database"));
        if (server.getBoolean("standby")) {
            findings.fail(URL, reached + ", but it is a read-only standby", "Name the primary");
        } else if (version < OLDEST_VERSION) {
            findings.fail(URL, reached + ", but it is too old", "Use Postgres " + TESTED_VERSION);
        } else if (version < TESTED_VERSION) {
            findings.warn(URL, reached + ", but Keystead is tested on " + TESTED_VERSION, "Upgrade it");
        } else {
            findings.ok(URL, reached);
        }
    }

    private void checkTls(Row server, Findings findings) {
        boolean encrypted = Boolean.TRUE.equals(server.getBoolean("tls"));
        if (config.getOptionalValue("keystead.database.ca", String.class)
                .filter(path -> !path.isBlank())
                .isPresent()) {
            findings.ok(CA, "The connection is encrypted, and the server's certificate and name are verified");
        } else if (!Environment.isLocal()) {
            findings.warn(
                    CA,
                    encrypted
                            ? "It is not set, so the server's certificate may go unverified"
                            : "It is not set, and the connection is not encrypted",
                    "Set it to the path of Postgres's certificate authority");
        }
    }

    private void checkRoom(Row server, Findings findings) {
        long followers = !config.getOptionalValue("keystead.needs.connection-per-network", Boolean.class)
                        .orElse(false)
                ? 0
                : settings.settings().stream()
                        .flatMap(loaded -> loaded.allNetworks().stream())
                        .filter(AnyNetwork::hasNode)
                        .count();
        long needed = config.getValue("quarkus.datasource.reactive.max-size", Integer.class)
                + config.getValue("quarkus.datasource.jdbc.max-size", Integer.class)
                + followers;

        record Limit(String name, int most, int used) {
            /** The connection that asks is not counted. */
            int free() {
                return most - used + 1;
            }
        }
        var limit = new Limit("max_connections", server.getInteger("server_limit"), server.getInteger("on_server"));
        for (Limit other : List.of(
                new Limit("the user's connection limit", server.getInteger("user_limit"), server.getInteger("of_user")),
                new Limit(
                        "the database's connection limit",
                        server.getInteger("database_limit"),
                        server.getInteger("on_database")))) {
            limit = other.most() >= 0 && other.free() < limit.free() ? other : limit;
        }
        String room = "%d of the %d that %s allows are free, and one replica may open %d"
                .formatted(limit.free(), limit.most(), limit.name(), needed);
        String subject = "Postgres connections";
        if (limit.most() < needed) {
            findings.fail(subject, room, "Raise " + limit.name());
        } else if (limit.free() < needed) {
            findings.warn(subject, room, "Raise " + limit.name() + ", since a rollout starts one more replica");
        } else {
            findings.ok(subject, room);
        }
    }

    /** Answers whether the migrations can be read. */
    private static boolean checkRights(Row server, Row rights, String schema, Findings findings) {
        String user = server.getString("name");
        if (!rights.getBoolean("present") && !rights.getBoolean("may_create")) {
            findings.fail(
                    USER,
                    "The schema %s does not exist, and %s may not create it".formatted(schema, user),
                    "Run: create schema %s authorization %s".formatted(schema, user));
            return false;
        }
        if (rights.getBoolean("present") && !rights.getBoolean("usable")) {
            findings.fail(
                    USER,
                    "%s may not use the schema %s and create tables in it".formatted(user, schema),
                    "Name that schema's owner, or run: alter schema %s owner to %s".formatted(schema, user));
            return false;
        }
        if (rights.getInteger("foreign_tables") > 0) {
            findings.fail(
                    USER,
                    "%s does not own %d of the tables in the schema %s, so it cannot migrate them"
                            .formatted(user, rights.getInteger("foreign_tables"), schema),
                    "Change their owner with: alter table NAME owner to " + user);
            return false;
        }
        String others = rights.getString("others");
        if (!Environment.isLocal() && (server.getBoolean("superuser") || others != null)) {
            findings.warn(
                    USER,
                    user + (server.getBoolean("superuser") ? " is a superuser" : " can also use the schemas " + others),
                    "Give each service a user of its own, as deploy/database-users.sql does");
        } else {
            findings.ok(USER, user + " may create and change the tables of the schema " + schema);
        }
        return true;
    }
}
