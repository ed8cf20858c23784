package io.keystead.release.production;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.keystead.devstack.Service;
import io.keystead.release.support.Tools;
import io.keystead.testbed.ChildProcess;
import io.keystead.testbed.Folders;
import io.keystead.testbed.Loopback;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A real Prometheus evaluates the rules over made-up metrics. {@link ProductionTest} checks that the services serve them. */
class AlertRulesTest {
    /** Their conditions are about targets, so {@link ProductionTest} sets them off by stopping a service. */
    private static final List<String> ABOUT_TARGETS = List.of("KeysteadReplicaDown", "KeysteadServiceMissing");

    private static final String STEADY = """
            keystead_webhook_events_read_total 0
            keystead_master_key_newest{replica="a"} 1
            """;

    /** Alert, series, its value when all is well, and in trouble. {@code rising} is a counter that grows, and {@code -} is absent. */
    private static final List<Trouble> TROUBLES = """
            ServerErrors        http_server_requests_seconds_count{status="500",uri="/a"} 0 rising
            Overloaded          keystead_requests_shed_total 7 rising
            JobFailing          keystead_job_consecutive_failures 2 3
            SettingsRefused     keystead_settings_refused 0 1
            RestartNeeded       keystead_settings_awaiting_restart 0 1
            EventsWaiting       keystead_outbox_lag_seconds 300 301
            TopicBlocked        keystead_outbox_blocked_seconds 60 61
            MailFailing         keystead_mails_total{outcome="timed_out"} 0 rising
            WebhookEventsUnread keystead_outbox_delivered_total 7 rising
            WebhooksBehind      keystead_webhook_oldest_seconds 3600 3601
            WebhookDisabled     keystead_webhook_disabled 0 1
            SupportJobOverdue   keystead_support_overdue_seconds{kind="freeze"} 60 61
            RelayerLow          keystead_relayer_low{address="a"} 0 1
            NoRelayer           keystead_relayer_low{address="b"} 0 1
            FundingLow          keystead_funding_low 0 1
            FundingLimited      keystead_funding_limited 0 1
            TransactionsStuck   keystead_transactions_oldest_seconds 900 901
            PayoutFailing       keystead_payouts_failing_seconds 900 901
            DeepReorg           keystead_transactions_reorged_total 7 8
            NodeRateTooLow      keystead_node_rejected_total 7 rising
            IndexBehind         keystead_indexer_lag_seconds 300 301
            DepositsBehind      keystead_indexer_deposit_lag_blocks 50 51
            BlocksUntraced      keystead_indexer_untraced_blocks 0 1
            IndexUnattended     keystead_indexer_leader 1 0
            WalletsUnidentified keystead_indexer_unidentified_wallets 0 1
            KeyringsDiffer      keystead_master_key_newest{replica="b"} 1 2
            KmsFailing          keystead_master_keys_unconfirmed 0 1
            MasterKeyForgotten  keystead_master_keys_forgotten 0 1
            RewrapStalled       keystead_keys_to_rewrap - 5
            """.lines()
            .map(line -> line.split(" +", -1))
            .map(words -> new Trouble("Keystead" + words[0], words[1], words[2], words[3]))
            .toList();

    private final Set<String> begun = ConcurrentHashMap.newKeySet();
    private final AtomicLong counter = new AtomicLong(1000);

    private record Trouble(String alert, String series, String well, String troubled) {}

    @Test
    void eachTroubleSetsOffItsOwnAlertAndNoOther(@TempDir Path folder) throws IOException {
        Path program = Tools.require("prometheus");
        var monitoring = new Monitoring(Folders.repositoryRoot());
        assertThat(monitoring.rules.findValuesAsText("alert"))
                .containsExactlyInAnyOrderElementsOf(
                        Stream.concat(ABOUT_TARGETS.stream(), TROUBLES.stream().map(Trouble::alert))
                                .toList());
        HttpServer metrics = HttpServer.create(Loopback.address(0), 0);
        metrics.createContext("/", this::serve);
        metrics.start();
        Map<Service, Integer> ports = Stream.of(Service.values())
                .collect(Collectors.toMap(
                        service -> service, service -> metrics.getAddress().getPort()));

        try (ChildProcess prometheus = monitoring.startPrometheus(program, ports, "/", "200ms", folder)) {
            eventually(() -> {
                assertThat(monitoring.query("count_over_time(keystead_settings_refused[1m]) > 2"))
                        .as(prometheus.output())
                        .hasSize(ports.size());
                assertThat(monitoring.pendingAlerts()).isEmpty();
            });
            for (Trouble trouble : TROUBLES) {
                begun.add(trouble.alert());
                eventually(() -> assertThat(monitoring.pendingAlerts()).containsExactlyInAnyOrderElementsOf(begun));
            }
        } finally {
            metrics.stop(0);
        }
    }

    private void serve(HttpExchange exchange) throws IOException {
        var text = new StringBuilder(STEADY);
        String rising = Long.toString(counter.incrementAndGet());
        for (Trouble trouble : TROUBLES) {
            String value = begun.contains(trouble.alert()) ? trouble.troubled() : trouble.well();
            if (!value.equals("-")) {
                text.append(trouble.series() + " " + value.replace("rising", rising) + "\n");
            }
        }
        byte[] body = text.toString().getBytes(UTF_8);
        try (exchange) {
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
        }
    }

    private static void eventually(ThrowingRunnable assertion) {
        Awaitility.await()
                .ignoreExceptions()
                .pollInterval(Duration.ofMillis(50))
                .atMost(Duration.ofMinutes(1))
                .untilAsserted(assertion);
    }
}
