package io.keystead.indexer.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.keystead.testbed.LocalPostgres;
import io.keystead.testbed.Loopback;
import io.keystead.testbed.TcpRelay;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The time limit is far below that of the socket, which would end a silent call too. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WatchdogTest {
    @AutoClose
    static final LocalPostgres postgres = LocalPostgres.start();

    @AutoClose
    final TcpRelay relay = new TcpRelay(postgres.port());

    private final Database database = new Database(
            "jdbc:postgresql://%s:%d/postgres".formatted(Loopback.HOST, relay.port()),
            LocalPostgres.USER,
            () -> LocalPostgres.PASSWORD,
            "public",
            Duration.ofMinutes(2),
            Duration.ofMillis(200));

    @AutoClose
    final JdbcSession session = new JdbcSession(database);

    @Test
    void aCallFailsOnceTheServerHasLostItsSession() {
        failOver(backend());

        assertThatThrownBy(this::backend).isInstanceOf(StoreException.class);
    }

    @Test
    void soDoesOneThatIsSendingRows() {
        session.update("create temporary table sent (n bigint)");
        int backend = backend();

        assertThatThrownBy(() ->
                        session.transaction(() -> session.copy("sent", List.of(1), (n, row) -> failOver(backend))))
                .isInstanceOf(StoreException.class);
    }

    @Test
    void aLongStatementOnALiveServerRunsToItsEnd() {
        assertThat(session.first("select 7 from pg_sleep(1.5)", row -> row.getInt(1)))
                .contains(7);
    }

    private int backend() {
        return session.first("select pg_backend_pid()", row -> row.getInt(1)).orElseThrow();
    }

    /** The session ends with no word to its client, and new connections work. */
    private void failOver(int backend) {
        relay.silenceOpenConnections();
        try (var other = new JdbcSession(database)) {
            assertThat(other.first("select pg_terminate_backend(?)", row -> row.getBoolean(1), backend))
                    .contains(true);
        }
    }
}
