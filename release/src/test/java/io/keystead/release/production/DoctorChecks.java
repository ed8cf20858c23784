package io.keystead.release.production;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.devstack.Service;
import io.keystead.release.production.DoctorRun.Report;
import io.keystead.release.support.Manifests;
import io.keystead.release.support.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code ./keystead doctor} and the services' check mode, as a part of {@link ProductionTest}. */
interface DoctorChecks {
    /** A run before any service has started, and what was there after it. */
    record FirstRun(Report report, List<String> tables, int groups, int mails, long newBlocks) {
        static FirstRun of(Production production) throws Exception {
            long head = production.chain.blockNumber();
            return new FirstRun(
                    new DoctorRun(production).run(),
                    production.postgres.run(
                            "select tablename from pg_tables where schemaname !~ '^(pg_|information_schema)'"),
                    production.kafka.groups(),
                    production.mail.received(),
                    production.chain.blockNumber() - head);
        }
    }

    Production run();

    FirstRun doctorsFirstRun();

    @Test
    default void doctorPassesADeploymentThatHasNeverStartedAndChangesNothing() {
        FirstRun first = doctorsFirstRun();

        assertThat(first.report().status()).as(first.report().output()).isZero();
        for (String service : List.of("auth", "signing", "trustlist", "indexer")) {
            first.report()
                    .has("ok", service, "KEYSTEAD_DATABASE_URL", "admits keystead_" + service)
                    .has("ok", service, "KEYSTEAD_DATABASE_CA", "verified")
                    .has("ok", service, "schema " + service, "It is empty")
                    .has("ok", service, "KAFKA_BOOTSTRAP_SERVERS", "SASL_SSL")
                    .has("ok", service, "sepolia rpcUrls[0]", "chain 11155111");
        }
        first.report()
                .has("ok", "auth", "QUARKUS_MAILER_HOST", "accepts the login")
                .has("warning", "auth", "KEYSTEAD_SIGNING_URL", "does not answer")
                .has("ok", "signing", "EIP-7702")
                .has("ok", "signing", "relayer.delegate", "holds the account contract")
                .has("warning", "signing", "no relayers yet")
                .has("ok", "indexer", "found by traces");
        assertThat(first.tables()).isEmpty();
        assertThat(List.of(first.groups(), first.mails(), (int) first.newBlocks()))
                .containsOnly(0);
    }

    /** The other tests show that these rights are enough, so doctor must ask for no more and no fewer. */
    @Test
    default void doctorChecksExactlyTheKafkaRightsOfTheExample() {
        List<String> expected = new ArrayList<>();
        for (JsonNode user : Manifests.of("examples/strimzi").all("KafkaUser")) {
            for (JsonNode rule : user.at("/spec/authorization/acls")) {
                String type = rule.at("/resource/type").asText();
                String operations = rule.path("operations")
                        .valueStream()
                        .map(JsonNode::asText)
                        .collect(Collectors.joining(" and "));
                expected.add("%s %s %s: %s"
                        .formatted(
                                Manifests.name(user).replace("keystead-kafka-", ""),
                                type,
                                rule.at("/resource/name").asText(),
                                type.equals("topic")
                                        ? "It exists, and this user has " + operations + "."
                                        : "It has had no member yet. This user may describe it."));
            }
        }

        assertThat(doctorsFirstRun().report().at("ok").stream()
                        .map(line -> line.substring(2).strip().replaceAll(" +", " "))
                        .filter(line -> line.matches("\\w+ (topic|group) .*")))
                .containsExactlyInAnyOrderElementsOf(expected);
    }

    @Test
    default void doctorPassesARunningDeploymentAndSendsAMailWhenAsked() throws IOException {
        int mails = run().mail.received();

        Report report = new DoctorRun(run()).run("auth", "signing", "--mail-to", "operator@example.com");

        assertThat(report.status()).as(report.output()).isZero();
        report.has("ok", "auth", "schema auth", "all of this release's migrations")
                .has("ok", "auth", "group keystead-webhooks", "has Read")
                .has("ok", "auth", "KEYSTEAD_SIGNING_URL", "admits this service")
                .has("ok", "auth", "KEYSTEAD_AUTH_SECRET", "opens the stored")
                .has("ok", "auth", "took a test mail to operator@example.com")
                .has("ok", "signing", "KEYSTEAD_TRUSTLIST_URL", "admits this service")
                .has("ok", "signing", "KEYSTEAD_KEYRING version 1", "opens all")
                .has("warning", "signing", "relayer.minBalance", "holds 0 ETH");
        assertThat(report.output()).doesNotContain("opens all 0 ");
        assertThat(run().mail.received()).isGreaterThan(mails);
    }

    @Test
    default void doctorRunsAsAJobWithTheImagesCommandAndAMisspeltOneStartsNothing(@TempDir Path folder)
            throws IOException {
        Manifests jobs = Manifests.of(run().release.resolve("k8s/doctor"));
        assertThat(jobs.resources())
                .extracting(resource -> resource.path("kind").asText())
                .isSubsetOf("Job", "ConfigMap", "NetworkPolicy", "ServiceAccount");
        assertThat(jobs.all("Job")).hasSize(Service.values().length);
        JsonNode job = jobs.get("Job", Service.INDEXER.module());
        var pod = new Pod(job, folder.toRealPath());
        pod.mountVolumes(run().cluster);

        Tools.Result checked =
                inImage(pod, job.at("/spec/template/spec/containers/0/args/0").asText());
        Tools.Result misspelt = inImage(pod, "docter");

        new Report(checked.status(), checked.succeeded())
                .has("ok", "indexer", "schema indexer", "all of this release's migrations")
                .has("ok", "indexer", "It has the history that the indexer needs");
        assertThat(misspelt.status()).isEqualTo(2);
        assertThat(misspelt.output()).contains("takes no arguments, or: doctor");
    }

    @Test
    default void doctorReportsEveryFaultOfABrokenDeploymentAndNoSecret(@TempDir Path folder) throws Exception {
        try (var broken = new BrokenDeployment(run(), folder)) {
            Report report = broken.doctor().run();

            assertThat(report.status()).as(report.output()).isEqualTo(1);
            broken.requireFindings(report);
            assertThat(report.output()).doesNotContain(broken.secrets());
            assertThat(Files.readAllLines(run().secrets.resolve("secrets.env")))
                    .noneMatch(line -> report.output().contains(line.substring(line.indexOf('=') + 1)));
        }
    }

    private Tools.Result inImage(Pod pod, String argument) {
        var words = new ArrayList<>(run().image.command());
        words.add(argument);
        var command = new ProcessBuilder(words)
                .directory(run().release.resolve("services/indexer-service").toFile());
        command.environment().clear();
        command.environment().putAll(DoctorRun.environment(run(), pod));
        return Tools.run(command);
    }
}
