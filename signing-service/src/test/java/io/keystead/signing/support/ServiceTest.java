package io.keystead.signing.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.json.Json;
import io.keystead.testbed.LocalKafka;
import io.keystead.testbed.LocalPostgres;
import io.quarkus.test.common.TestResourceScope;
import io.quarkus.test.common.WithTestResource;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;

/** The base of the tests that share one running service. Each starts with calm chains. */
@WithTestResource(value = SigningResource.class, scope = TestResourceScope.GLOBAL)
public abstract class ServiceTest {
    protected Surroundings around;
    protected LocalPostgres postgres;
    protected LocalKafka kafka;
    protected Chain chain;
    protected final String payee = Chain.newAddress();

    @BeforeEach
    void calmDown() {
        chain = around.quick();
        Stream.of(chain, around.deep(), around.plain()).forEach(Chain::reset);
        around.trustlists().down(false);
    }

    protected TestWallet wallet(String project) {
        return User.of(project).newWallet(chain);
    }

    protected TestWallet richWallet() {
        return wallet("sponsored").funded(Chain.ETHER);
    }

    /** The id behind the first guardian's link. */
    protected String linkOf(String approvalId) {
        return sql("select id from ballot where approval_id = ?", approvalId).get(0);
    }

    protected String approvalState(String approvalId) {
        return sql("select lower(state) from approval where id = ?", approvalId).get(0);
    }

    /** The first column, as text. */
    protected List<String> sql(String statement, String... arguments) {
        try (Connection connection =
                DriverManager.getConnection(postgres.jdbcUrl(), LocalPostgres.USER, LocalPostgres.PASSWORD)) {
            connection.setSchema("signing");
            try (PreparedStatement query = connection.prepareStatement(statement)) {
                for (int i = 0; i < arguments.length; i++) {
                    query.setObject(i + 1, arguments[i], java.sql.Types.OTHER);
                }
                List<String> column = new ArrayList<>();
                query.execute();
                try (ResultSet rows = query.getResultSet()) {
                    while (rows != null && rows.next()) {
                        column.add(rows.getString(1));
                    }
                }
                return column;
            }
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The events that Kafka holds under the key, once the outbox is empty. */
    protected List<JsonNode> events(String topic, String key) {
        Waiting.until(() -> assertThat(sql("select id from outbox")).isEmpty());
        return kafka.read(topic).stream()
                .filter(message -> message.key().equals(key))
                .map(message -> Json.readTrusted(message.value(), JsonNode.class))
                .distinct()
                .toList();
    }

    protected static <T> List<T> inParallel(int times, IntFunction<T> action) {
        ExecutorService threads = Executors.newFixedThreadPool(times);
        try {
            return IntStream.range(0, times)
                    .mapToObj(i -> CompletableFuture.supplyAsync(() -> action.apply(i), threads))
                    .toList()
                    .stream()
                    .map(CompletableFuture::join)
                    .toList();
        } finally {
            threads.shutdown();
        }
    }
}
