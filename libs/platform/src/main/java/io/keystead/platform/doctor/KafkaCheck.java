package io.keystead.platform.doctor;

import io.keystead.platform.config.Environment;
import io.keystead.platform.config.InvalidConfigException;
import io.smallrye.common.annotation.Identifier;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ExecutionException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeConsumerGroupsOptions;
import org.apache.kafka.clients.admin.DescribeTopicsOptions;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.Node;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.GroupIdNotFoundException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.eclipse.microprofile.config.Config;

/** Asks Kafka what this service's user may do with its topics and groups. It produces nothing and joins no group. */
@Singleton
class KafkaCheck implements Check {
    private static final String SERVERS = "KAFKA_BOOTSTRAP_SERVERS";
    private static final String AUTO_CREATE = "auto.create.topics.enable";
    private static final String RIGHTS = " to this service's Kafka user, as k8s/examples/strimzi/users.yaml does";
    private static final Pattern INCOMING = Pattern.compile("(mp\\.messaging\\.incoming\\.[a-z-]+\\.)connector");

    private final Instance<Map<String, Object>> clientSettings;
    private final Config config;

    KafkaCheck(@Identifier("default-kafka-broker") Instance<Map<String, Object>> clientSettings, Config config) {
        this.clientSettings = clientSettings;
        this.config = config;
    }

    @Override
    public Area area() {
        return Area.KAFKA;
    }

    @Override
    public void run(Findings findings) {
        findings.read(SERVERS, "Correct the KAFKA_ variables", this::connect)
                .ifPresent(admin -> findings.read(
                                SERVERS,
                                "Check the address, the network policy, KAFKA_SECURITY_PROTOCOL, KAFKA_SSL_TRUSTSTORE_LOCATION and KAFKA_SASL_JAAS_CONFIG",
                                () -> List.copyOf(
                                        admin.describeCluster().nodes().get()))
                        .ifPresent(brokers -> check(admin, brokers, findings)));
    }

    private Admin connect() {
        Environment.required("kafka.bootstrap.servers");
        try {
            return Admin.create(new HashMap<>(clientSettings.get()));
        } catch (KafkaException e) {
            // The parser of JAAS entries quotes the word that it stumbles on, which may be a part of the password.
            InvalidConfigException.require(!isAboutJaas(e), "KAFKA_SASL_JAAS_CONFIG is missing or malformed");
            throw e;
        }
    }

    private static boolean isAboutJaas(Throwable failure) {
        Throwable cause = failure.getCause();
        return String.valueOf(failure.getMessage()).matches("(?is).*(JAAS|login ?module).*")
                || (cause != null && isAboutJaas(cause));
    }

    private void check(Admin admin, List<Node> brokers, Findings findings) {
        String protocol = String.valueOf(clientSettings.get().getOrDefault("security.protocol", "PLAINTEXT"));
        findings.ok(SERVERS, "Kafka answers over %s. Brokers: %d".formatted(protocol, brokers.size()));
        if (!Environment.isLocal() && !protocol.matches("(?i).*SSL")) {
            findings.warn("KAFKA_SECURITY_PROTOCOL", "Events travel unencrypted", "Set it to SASL_SSL");
        }

        Map<String, Set<AclOperation>> topics = new TreeMap<>();
        Set<String> groups = new TreeSet<>();
        List<String> written = new ArrayList<>(Needs.of("topics"));
        for (String name : config.getPropertyNames()) {
            Matcher channel = INCOMING.matcher(name);
            if (channel.matches()) {
                need(topics, values(channel.group(1) + "topic"), AclOperation.READ);
                need(topics, values(channel.group(1) + "topics"), AclOperation.READ);
                written.addAll(values(channel.group(1) + "dead-letter-queue.topic"));
                groups.addAll(values(channel.group(1) + "group.id"));
            }
        }
        need(topics, written, AclOperation.WRITE);

        String unanswered = "Check that each broker's advertised address can be reached";
        findings.inParallel(
                List.copyOf(topics.entrySet()),
                (topic, own) -> own.run(
                        "topic " + topic.getKey(),
                        unanswered,
                        () -> checkTopic(admin, brokers.get(0), topic.getKey(), topic.getValue(), own)));
        findings.inParallel(
                List.copyOf(groups),
                (group, own) -> own.run(
                        "group " + group,
                        unanswered + ", and that there are as many brokers as offsets.topic.replication.factor",
                        () -> checkGroup(admin, group, own)));
    }

    private static void checkTopic(Admin admin, Node broker, String name, Set<AclOperation> needed, Findings findings)
            throws ExecutionException, InterruptedException {
        String subject = "topic " + name;
        TopicDescription topic;
        try {
            topic = admin.describeTopics(List.of(name), new DescribeTopicsOptions().includeAuthorizedOperations(true))
                    .allTopicNames()
                    .get()
                    .values()
                    .iterator()
                    .next();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof AuthorizationException) {
                findings.fail(subject, "This user has no right to it", "Grant " + names(needed) + RIGHTS);
            } else if (!(e.getCause() instanceof UnknownTopicOrPartitionException)) {
                throw e;
            } else if (createsTopics(admin, broker)) {
                findings.ok(subject, "It does not exist yet, and the broker creates topics on first use");
            } else {
                findings.fail(subject, "It does not exist", "Create it, as k8s/examples/strimzi/topics.yaml does");
            }
            return;
        }
        Set<AclOperation> lacking = EnumSet.copyOf(needed);
        lacking.removeAll(topic.authorizedOperations());
        if (!lacking.isEmpty()) {
            findings.fail(subject, "This user lacks " + names(lacking), "Grant that" + RIGHTS);
        } else if (topic.partitions().stream()
                .anyMatch(part -> part.leader() == null || part.leader().isEmpty())) {
            findings.fail(subject, "One of its partitions has no leader", "Bring back the broker that holds it");
        } else {
            findings.ok(subject, "It exists, and this user has " + names(needed));
        }
    }

    /** False also if this user may not read the broker's settings, since it then hardly may create topics. */
    private static boolean createsTopics(Admin admin, Node broker) throws ExecutionException, InterruptedException {
        try {
            return admin
                    .describeConfigs(List.of(new ConfigResource(ConfigResource.Type.BROKER, broker.idString())))
                    .all()
                    .get()
                    .values()
                    .stream()
                    .flatMap(settings -> Optional.ofNullable(settings.get(AUTO_CREATE)).stream())
                    .anyMatch(setting -> "true".equals(setting.value()));
        } catch (ExecutionException e) {
            if (e.getCause() instanceof AuthorizationException) {
                return false;
            }
            throw e;
        }
    }

    private static void checkGroup(Admin admin, String name, Findings findings)
            throws ExecutionException, InterruptedException {
        String subject = "group " + name;
        try {
            boolean mayRead = admin
                    .describeConsumerGroups(
                            List.of(name), new DescribeConsumerGroupsOptions().includeAuthorizedOperations(true))
                    .all()
                    .get()
                    .values()
                    .stream()
                    .allMatch(group -> group.authorizedOperations().contains(AclOperation.READ));
            if (mayRead) {
                findings.ok(subject, "This user has Read");
            } else {
                findings.fail(subject, "This user lacks Read", "Grant that" + RIGHTS);
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof AuthorizationException) {
                findings.fail(subject, "This user has no right to it", "Grant Read" + RIGHTS);
            } else if (e.getCause() instanceof GroupIdNotFoundException) {
                findings.ok(subject, "It has had no member yet. This user may describe it");
            } else {
                throw e;
            }
        }
    }

    private List<String> values(String property) {
        return config.getOptionalValues(property, String.class).orElse(List.of());
    }

    private static void need(Map<String, Set<AclOperation>> topics, List<String> names, AclOperation operation) {
        names.forEach(name -> topics.computeIfAbsent(name, absent -> EnumSet.noneOf(AclOperation.class))
                .add(operation));
    }

    private static String names(Set<AclOperation> operations) {
        return operations.size() > 1 ? "Read and Write" : operations.contains(AclOperation.READ) ? "Read" : "Write";
    }
}
