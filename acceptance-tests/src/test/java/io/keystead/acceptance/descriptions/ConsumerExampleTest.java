package io.keystead.acceptance.descriptions;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Command;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.User;
import io.keystead.examples.SignatureCounter;
import io.keystead.testbed.ChildProcess;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Runs the example of docs/reference/events.md as a process of its own. */
@AcceptanceTest
class ConsumerExampleTest {
    private final Keystead keystead;

    ConsumerExampleTest(Keystead keystead) {
        this.keystead = keystead;
    }

    @Test
    void eventsThatArriveAgainAreCountedOnce() {
        User user = keystead.newUser();
        user.assertSigns();
        user.assertSigns();
        assertThat(countAfterReading("first", user, 2)).isEqualTo(2);

        // A new group gets every event again.
        user.assertSigns();
        assertThat(countAfterReading("second", user, 3)).isEqualTo(3);
    }

    /** The user's count, once the example has stored the id of their last event. */
    private long countAfterReading(String group, User user, int signed) {
        String last = keystead.events()
                .await("signatures", user.walletId(), seen -> assertThat(seen).hasSize(signed))
                .get(signed - 1)
                .id();
        List<String> command = List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                SignatureCounter.class.getName(),
                keystead.stack().kafka().bootstrapServers(),
                keystead.stack().postgres().jdbcUrl(),
                group);
        try (ChildProcess example = Command.start(
                "signature-counter", Map.of("CLASSPATH", System.getProperty("java.class.path")), command)) {
            example.awaitReady(
                    () -> number("select count(*) from handled_events where id = ?", last) == 1,
                    Duration.ofSeconds(60));
            return number("select signatures from signature_counts where wallet_id = ?", user.walletId());
        }
    }

    private long number(String query, String argument) {
        try (var database =
                        DriverManager.getConnection(keystead.stack().postgres().jdbcUrl());
                var statement = database.prepareStatement(query)) {
            statement.setString(1, argument);
            try (var rows = statement.executeQuery()) {
                return rows.next() ? rows.getLong(1) : 0;
            }
        } catch (SQLException e) {
            assertThat(e.getSQLState())
                    .as("Only a table that is not made yet may fail: %s", e)
                    .isEqualTo("42P01");
            return 0;
        }
    }
}
