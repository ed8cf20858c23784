package io.keystead.auth.support;

import io.keystead.auth.cleanup.ExpiredRowCleanup;
import io.keystead.testbed.LocalKafka;
import io.keystead.testbed.LocalOidc;
import io.keystead.testbed.LocalPostgres;
import io.keystead.testbed.Loopback;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.common.http.TestHTTPResource;
import jakarta.inject.Inject;
import java.net.URI;
import java.net.http.HttpRequest;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;

/** The running service, and the parts around it. Tests move time by changing rows, never by waiting. */
@QuarkusTestResource(AuthResource.class)
public abstract class ServiceFixture {
    protected static final Duration PATIENCE = Duration.ofSeconds(90);

    protected MailServer mail;
    protected FakeSigning signing;
    protected FakeProvider provider;
    protected LocalOidc oidc;
    protected LocalPostgres postgres;
    protected LocalKafka kafka;
    protected final String address = Device.newAddress();

    @TestHTTPResource
    URI root;

    @Inject
    ExpiredRowCleanup cleanup;

    @AfterEach
    void mendSigning() {
        signing.down = false;
        signing.answersLost = false;
        signing.released = false;
        signing.ignoredFields = null;
        signing.refusal = null;
        signing.behindFailingProxy = false;
    }

    protected String url() {
        return Loopback.httpUrl(root.getPort());
    }

    protected HttpRequest.Builder get(String path) {
        return HttpRequest.newBuilder(URI.create(url() + path));
    }

    protected Device device() {
        return device("dev", Key.p256());
    }

    protected Device device(String project, Key key) {
        return new Device(url(), project, key, mail);
    }

    /** A new device of this test's user. */
    protected Device signedIn() {
        Device device = device();
        device.signIn(address);
        return device;
    }

    protected void sweep() {
        cleanup.run().await().atMost(PATIENCE);
    }

    protected Connection connect() throws SQLException {
        Connection connection =
                DriverManager.getConnection(postgres.jdbcUrl(), LocalPostgres.USER, LocalPostgres.PASSWORD);
        connection.setSchema("auth");
        return connection;
    }

    /** Runs a statement, and gives the first column of what it returns. */
    protected List<String> sql(String statement, Object... arguments) {
        try (Connection connection = connect();
                var prepared = connection.prepareStatement(statement)) {
            for (int i = 0; i < arguments.length; i++) {
                prepared.setObject(i + 1, arguments[i]);
            }
            var values = new ArrayList<String>();
            if (prepared.execute()) {
                for (var rows = prepared.getResultSet(); rows.next(); ) {
                    values.add(rows.getString(1));
                }
            }
            return values;
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    protected long signerId(Device device) {
        return Long.parseLong(sql(
                        "select id from signers where project_id = ? and credential_id = ?",
                        device.project(),
                        device.key().id())
                .get(0));
    }

    /** Every row of every table, as text. */
    protected String databaseDump() {
        return sql("select tablename from pg_tables where schemaname = 'auth'").stream()
                .flatMap(table -> sql("select to_jsonb(t)::text from " + table + " t").stream())
                .collect(Collectors.joining("\n"));
    }
}
