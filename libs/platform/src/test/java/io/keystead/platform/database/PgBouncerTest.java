package io.keystead.platform.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.keystead.testbed.LocalPgBouncer;
import io.keystead.testbed.LocalPostgres;
import io.keystead.testbed.Loopback;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.sqlclient.Pool;
import io.vertx.sqlclient.PoolOptions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@EnabledIf("io.keystead.testbed.LocalPgBouncer#isInstalled")
class PgBouncerTest {
    @AutoClose
    static final LocalPostgres postgres = LocalPostgres.start();

    private final Vertx vertx = Vertx.vertx();

    @AfterEach
    void stop() throws Exception {
        await(vertx.close());
    }

    @Test
    void inSessionModeAConnectionHasItsSchemaAndItsTimeouts() throws Exception {
        try (LocalPgBouncer pooler = pooler("pool_mode = session")) {
            Pool pool = pool(server(pooler)
                    .addProperty("search_path", "signing")
                    .addProperty("idle_in_transaction_session_timeout", "60s"));

            assertThat(show(pool, "search_path")).isEqualTo("signing");
            assertThat(show(pool, "idle_in_transaction_session_timeout")).isEqualTo("1min");
            assertThat(show(pool, "statement_timeout")).isEqualTo("40s");
            assertThatCode(() -> check(pooler)).doesNotThrowAnyException();
        }
    }

    @Test
    void aConnectionThatCannotHaveASettingIsNotUsed() {
        try (LocalPgBouncer pooler = pooler("pool_mode = session")) {
            Pool pool = pool(server(pooler).addProperty("lock_timeout", "soon"));

            assertThatThrownBy(() -> show(pool, "search_path")).hasMessageContaining("lock_timeout");
        }
    }

    @ParameterizedTest
    @CsvSource({"transaction, 0", "transaction, 1", "statement, 0"})
    void aModeThatSharesSessionsIsRefused(String mode, int roundRobin) throws SQLException {
        try (LocalPgBouncer pooler = pooler("pool_mode = " + mode, "server_round_robin = " + roundRobin)) {
            if (roundRobin == 1) {
                openTwoSessions(pooler);
            }

            assertThatThrownBy(() -> check(pooler)).hasMessageContaining("Use session mode");
        }
    }

    @Test
    void nothingConnectsBeforeFlywayIsUsed() {
        Flyway flyway = flyway("jdbc:postgresql://" + Loopback.HOST + ":" + Loopback.freePort() + "/postgres");

        assertThatThrownBy(flyway::info).hasMessageContaining("refused");
    }

    private static void openTwoSessions(LocalPgBouncer pooler) throws SQLException {
        try (Connection first = DriverManager.getConnection(url(pooler), LocalPostgres.USER, LocalPostgres.PASSWORD);
                Connection second =
                        DriverManager.getConnection(url(pooler), LocalPostgres.USER, LocalPostgres.PASSWORD);
                Statement one = first.createStatement();
                Statement other = second.createStatement()) {
            one.execute("begin");
            other.execute("select 1");
            one.execute("commit");
        }
    }

    private static void check(LocalPgBouncer pooler) {
        flyway(url(pooler)).info();
    }

    private static Flyway flyway(String url) {
        FluentConfiguration settings = Flyway.configure().dataSource(url, LocalPostgres.USER, LocalPostgres.PASSWORD);
        new SessionPoolingCheck().customize(settings);
        return settings.load();
    }

    private static LocalPgBouncer pooler(String... settings) {
        return new LocalPgBouncer(
                postgres.port(), Map.of(LocalPostgres.USER, LocalPostgres.PASSWORD), Map.of(), settings);
    }

    private static String url(LocalPgBouncer pooler) {
        return "jdbc:postgresql://" + Loopback.HOST + ":" + pooler.port() + "/postgres";
    }

    private static PgConnectOptions server(LocalPgBouncer pooler) {
        return new PgConnectOptions()
                .setHost(Loopback.HOST)
                .setPort(pooler.port())
                .setDatabase("postgres")
                .setUser(LocalPostgres.USER)
                .setPassword(LocalPostgres.PASSWORD);
    }

    private Pool pool(PgConnectOptions server) {
        return TimeoutPoolCreator.create(vertx, new PoolOptions(), List.of(server), Duration.ofSeconds(45));
    }

    private static String show(Pool pool, String setting) throws Exception {
        return await(pool.query("show " + setting).execute()).iterator().next().getString(0);
    }

    private static <T> T await(Future<T> result) throws Exception {
        return result.toCompletionStage().toCompletableFuture().get(1, TimeUnit.MINUTES);
    }
}
