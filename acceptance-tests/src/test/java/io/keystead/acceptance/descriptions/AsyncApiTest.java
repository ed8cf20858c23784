package io.keystead.acceptance.descriptions;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Chain;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.User;
import io.keystead.client.Network;
import io.keystead.client.transactions.Transaction;
import io.keystead.testbed.LocalKafka;
import java.io.IOException;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** Runs late, so that it also checks every event that the other tests caused. */
@AcceptanceTest
@Order(Order.DEFAULT + 2)
class AsyncApiTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String PREFIX = "io.keystead.";

    private final Description file = Description.ofEvents();
    private final Map<String, Message> byType = new HashMap<>();

    private record Message(String topic, JsonSchema headers, JsonSchema payload) {}

    AsyncApiTest() {
        // The file lets consumers expect new fields. Here a field that it leaves out must fail.
        file.root().at("/components/schemas").forEach(schema -> {
            if (schema.has("properties")) {
                ((ObjectNode) schema).put("additionalProperties", false);
            }
        });
        for (JsonNode channel : file.root().get("channels")) {
            for (JsonNode reference : channel.get("messages")) {
                JsonNode message = file.follow(reference);
                var described = new Message(
                        channel.get("address").asText(),
                        schema(message.get("headers")),
                        schema(message.get("payload")));
                message.at("/payload/properties/type/enum").forEach(type -> byType.put(type.asText(), described));
            }
        }
    }

    @Test
    void theFileHasExactlyTheTypesThatAreInTheCode() throws IOException {
        assertThat(EventTypes.inTheSource().stream().map(PREFIX::concat))
                .containsExactlyInAnyOrderElementsOf(byType.keySet());
    }

    @Test
    void everyEventOnTheBrokerFitsTheFile(Keystead keystead) throws IOException {
        causeEvents(keystead);
        LocalKafka kafka = keystead.stack().kafka();
        var counts = new TreeMap<String, Integer>();

        for (String topic : kafka.topics()) {
            if (topic.startsWith("keystead.")) {
                for (LocalKafka.Message record : kafka.read(topic)) {
                    counts.merge(checkedType(topic, record), 1, Integer::sum);
                }
            }
        }

        assertThat(counts)
                .containsKeys(PREFIX + "user.created", PREFIX + "balance.changed", PREFIX + "transaction.executed");
        var unseen = new TreeSet<>(byType.keySet());
        unseen.removeAll(counts.keySet());
        System.out.printf(
                "Checked %d events of %d types. Not seen: %s%n",
                counts.values().stream().mapToInt(Integer::intValue).sum(), counts.size(), unseen);
    }

    private String checkedType(String topic, LocalKafka.Message record) throws IOException {
        JsonNode event = JSON.readTree(record.value());
        String type = event.path("type").asText();
        Message message = byType.get(type);
        assertThat(message).as("the description of %s", record).isNotNull();
        assertThat(topic).as("the topic of %s", record).isEqualTo(message.topic());
        assertThat(message.payload().validate(event)).as("%s", record).isEmpty();
        assertThat(message.headers().validate(JSON.valueToTree(record.headers())))
                .as("%s", record)
                .isEmpty();
        assertThat(event.get("subject").asText()).isEqualTo(record.key());
        return type;
    }

    private static void causeEvents(Keystead keystead) {
        User user = keystead.newUser();
        keystead.chain().faucet().giveTokens(user.address(), BigInteger.ONE);
        user.wallet().sendTransaction(Transaction.payment(Network.LOCAL, Chain.newAddress(), BigInteger.ZERO));
        keystead.events()
                .await("balances", user.address(), seen -> assertThat(seen).isNotEmpty());
        keystead.events()
                .await("deposits", user.address(), seen -> assertThat(seen).isNotEmpty());
        keystead.events()
                .await(
                        "transactions",
                        user.walletId(),
                        seen -> assertThat(seen).anyMatch(event -> event.type().equals("transaction.executed")));
    }

    private JsonSchema schema(JsonNode part) {
        ObjectNode whole = JSON.createObjectNode();
        whole.putArray("allOf").add(part);
        whole.set("definitions", file.root().at("/components/schemas"));
        return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7)
                .getSchema(whole.toString().replace("#/components/schemas/", "#/definitions/"));
    }
}
