package io.keystead.release.production;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.release.support.Manifests;
import io.keystead.testbed.LocalKafka;
import io.keystead.testbed.Loopback;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.ScramCredentialInfo;
import org.apache.kafka.clients.admin.ScramMechanism;
import org.apache.kafka.clients.admin.UserScramCredentialUpsertion;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;

/**
 * A real broker with the SASL_SSL listener, topics, users and rights that the Strimzi example asks for. The test itself
 * uses a plain listener, whose address no service is given.
 */
final class ExampleKafka implements AutoCloseable {
    private static final String SCRAM = "org.apache.kafka.common.security.scram.ScramLoginModule required";

    private final int port = Loopback.freePort();
    private final Authority authority = new Authority("Kafka");
    private final LocalKafka broker;
    private final Admin admin;

    ExampleKafka() throws GeneralSecurityException, IOException {
        String certificate = authority.serverPem();
        broker = LocalKafka.start(settings -> secure(settings, certificate));
        admin = Admin.create(Map.of("bootstrap.servers", broker.bootstrapServers()));
    }

    void provide(Manifests example, FakeCluster cluster)
            throws GeneralSecurityException, ExecutionException, InterruptedException {
        admin.createTopics(example.all("KafkaTopic").stream()
                        .map(topic -> new NewTopic(
                                Manifests.name(topic),
                                topic.at("/spec/partitions").asInt(),
                                (short) 1))
                        .toList())
                .all()
                .get();
        for (JsonNode user : example.all("KafkaUser")) {
            String name = Manifests.name(user);
            String password = UUID.randomUUID().toString();
            var scram = new ScramCredentialInfo(ScramMechanism.SCRAM_SHA_512, 4096);
            admin.alterUserScramCredentials(List.of(new UserScramCredentialUpsertion(name, scram, password)))
                    .all()
                    .get();
            admin.createAcls(rights(user)).all().get();
            cluster.addSecret(
                    name, "sasl.jaas.config", "%s username=\"%s\" password=\"%s\";".formatted(SCRAM, name, password));
        }
        JsonNode kafka = example.all("Kafka").get(0);
        String name = Manifests.name(kafka);
        cluster.addSecret(name + "-cluster-ca-cert", "ca.crt", authority.rootPem());
        cluster.route(name + "-kafka-bootstrap:" + kafka.at("/spec/kafka/listeners/0/port"), port);
    }

    /** The listener with no TLS and no login, whose clients may do anything. */
    String plainAddress() {
        return broker.bootstrapServers();
    }

    int groups() throws ExecutionException, InterruptedException {
        return admin.listGroups().all().get().size();
    }

    List<LocalKafka.Message> read(String topic) {
        return broker.read(topic);
    }

    /** How many records a consumer group has finished with. */
    long consumedBy(String group) throws ExecutionException, InterruptedException {
        return admin.listConsumerGroupOffsets(group).partitionsToOffsetAndMetadata().get().values().stream()
                .mapToLong(position -> position.offset())
                .sum();
    }

    void publish(String topic, byte[] value) {
        broker.publish(topic, "key", value);
    }

    @Override
    public void close() {
        admin.close();
        broker.close();
    }

    private void secure(Properties settings, String certificate) {
        String listener = ",SASL_SSL://" + Loopback.HOST + ":" + port;
        settings.merge("listeners", listener, (others, added) -> others + "" + added);
        settings.merge("advertised.listeners", listener, (others, added) -> others + "" + added);
        settings.merge("listener.security.protocol.map", ",SASL_SSL:SASL_SSL", (others, added) -> others + "" + added);
        settings.putAll(Map.of(
                "sasl.enabled.mechanisms", "SCRAM-SHA-512",
                "listener.name.sasl_ssl.scram-sha-512.sasl.jaas.config", SCRAM + ";",
                "ssl.keystore.type", "PEM",
                "ssl.keystore.certificate.chain", certificate,
                "ssl.keystore.key", authority.serverKeyPem(),
                "authorizer.class.name", "org.apache.kafka.metadata.authorizer.StandardAuthorizer",
                "super.users", "User:ANONYMOUS",
                "auto.create.topics.enable", "false"));
    }

    private static List<AclBinding> rights(JsonNode user) {
        var rights = new ArrayList<AclBinding>();
        for (JsonNode rule : user.at("/spec/authorization/acls")) {
            var resource = new ResourcePattern(
                    ResourceType.fromString(rule.at("/resource/type").asText()),
                    rule.at("/resource/name").asText(),
                    PatternType.LITERAL);
            for (JsonNode operation : rule.path("operations")) {
                rights.add(new AclBinding(
                        resource,
                        new AccessControlEntry(
                                "User:" + Manifests.name(user),
                                "*",
                                AclOperation.fromString(operation.asText()),
                                AclPermissionType.ALLOW)));
            }
        }
        return rights;
    }
}
