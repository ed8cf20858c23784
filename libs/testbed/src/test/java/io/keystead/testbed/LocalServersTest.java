package io.keystead.testbed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.icegreen.greenmail.util.GreenMailUtil;
import com.icegreen.greenmail.util.ServerSetup;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocalServersTest {
    @Test
    void durablePostgresKeepsItsRowsAndWaitsForTheDisk(@TempDir Path folder) throws SQLException {
        int port = Loopback.freePort();
        try (var postgres = LocalPostgres.start(folder.resolve("data"), port)) {
            assertThat(query(postgres, "select current_setting('fsync') || current_setting('synchronous_commit')"))
                    .isEqualTo("onon");
            try (Connection connection = DriverManager.getConnection(postgres.jdbcUrl());
                    Statement statement = connection.createStatement()) {
                statement.execute("create table kept as select 'yes' as answer");
            }
        }
        try (var postgres = LocalPostgres.start(folder.resolve("data"), port)) {
            assertThat(query(postgres, "select answer from kept")).isEqualTo("yes");
        }
        assertThat(Loopback.isFree(port)).isTrue();
    }

    @Test
    void kafkaKeepsItsRecordsThroughAnOutage() {
        try (var kafka = LocalKafka.start()) {
            assertThat(kafka.read("unknown")).isEmpty();
            kafka.publish("topic", "key", "first".getBytes(UTF_8));
            kafka.stop();
            kafka.resume();
            kafka.publish("topic", "key", "second".getBytes(UTF_8));

            assertThat(kafka.read("topic"))
                    .extracting(LocalKafka.Message::value)
                    .containsExactly("first", "second");
        }
    }

    @Test
    void anInboxIsNewestFirstInAnyLetterCase() {
        try (var smtp = LocalSmtp.start()) {
            var setup = new ServerSetup(smtp.port(), Loopback.HOST, ServerSetup.PROTOCOL_SMTP);
            GreenMailUtil.sendTextEmail("User@example.test", "from@example.test", "first", "one", setup);
            GreenMailUtil.sendTextEmail("user@example.test", "from@example.test", "second", "two", setup);

            assertThat(smtp.inbox("USER@example.test"))
                    .extracting(LocalSmtp.Mail::subject)
                    .containsExactly("second", "first");
            assertThat(smtp.inbox("user@example.test").get(0).text()).startsWith("two");
            assertThat(smtp.inbox("other@example.test")).isEmpty();
        }
    }

    @Test
    void theOidcProviderNamesItselfAsItsIssuerDoes() throws IOException {
        try (var oidc = LocalOidc.start();
                InputStream in = URI.create(oidc.issuer() + "/.well-known/openid-configuration")
                        .toURL()
                        .openStream()) {
            JsonNode discovery = new ObjectMapper().readTree(in);

            assertThat(discovery.get("issuer").asText()).isEqualTo(oidc.issuer());
            assertThat(discovery.get("authorization_endpoint").asText()).isEqualTo(oidc.authorizationUrl());
        }
    }

    @Test
    void aChildThatEndsEarlyIsReportedWithItsLog(@TempDir Path folder) {
        var command = new ProcessBuilder("/bin/sh", "-c", "echo bad setting; exit 3");
        try (var child = new ChildProcess("child", command, folder.resolve("child.log"))) {
            assertThatThrownBy(() -> child.awaitReady(() -> false, Duration.ofSeconds(30)))
                    .hasMessageContainingAll("status 3", "bad setting");
        }
    }

    private static String query(LocalPostgres postgres, String sql) throws SQLException {
        try (Connection connection = DriverManager.getConnection(postgres.jdbcUrl());
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(sql)) {
            rows.next();
            return rows.getString(1);
        }
    }
}
