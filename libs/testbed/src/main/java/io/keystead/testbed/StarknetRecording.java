package io.keystead.testbed;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A node's replies to one test. A reply is found by its request and by how many requests changed the chain before it, so
 * polling may differ from run to run.
 */
final class StarknetRecording {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Pattern HEX = Pattern.compile("0x\\p{XDigit}+");
    private static final Pattern CHANGE = Pattern.compile("starknet_add.*|devnet_(mint|abortBlocks|createBlock)");
    private static final int AMOUNT_BITS = 100;

    private record Exchange(int phase, JsonNode request, ObjectNode reply) {}

    private final List<Exchange> heard = new ArrayList<>();
    private final Map<String, NavigableMap<Integer, ObjectNode>> replies = new HashMap<>();
    private final Map<BigInteger, String> aliases = new HashMap<>();
    private final Map<String, String> transactionNames = new HashMap<>();
    /** From a transaction's hash in the recording to its hash in this run. */
    private final Map<String, String> transactionHashes = new HashMap<>();

    private final Set<BigInteger> askedFor = new HashSet<>();
    private int phase;

    void alias(String address, String name) {
        aliases.put(number(address), name);
    }

    void record(JsonNode request, ObjectNode reply) {
        heard.add(new Exchange(phase, request, reply.deepCopy().without(List.of("id", "jsonrpc"))));
        advance(request, reply);
        if (asksForReceipt(request)) {
            askedFor.add(number(askedHash(request)));
        }
    }

    /** A replay learns a transaction's hash only when its receipt is asked for, so until then no block shows it. */
    ObjectNode asInAReplay(ObjectNode reply) {
        if (reply.at("/result/transactions") instanceof ArrayNode hashes) {
            for (int i = 0; i < hashes.size(); i++) {
                BigInteger hash = number(hashes.get(i).asText());
                if (!askedFor.contains(hash)) {
                    // Blocks must still differ by their transactions, since devnet's block hashes do not cover those.
                    hashes.set(i, "0x" + hash.flipBit(0).toString(16));
                }
            }
        }
        return reply;
    }

    ObjectNode replay(JsonNode request) {
        Map.Entry<Integer, ObjectNode> found =
                replies.getOrDefault(key(request), new TreeMap<>()).floorEntry(phase);
        ObjectNode reply = JSON.createObjectNode().put("jsonrpc", "2.0").set("id", request.get("id"));
        if (found == null || (isChange(request) && found.getKey() != phase)) {
            reply.putObject("error").put("code", -32_000).put("message", "Not recorded: " + key(request));
            return reply;
        }
        advance(request, found.getValue());
        if (asksForReceipt(request)) {
            transactionHashes.put(
                    found.getValue().at("/result/transaction_hash").asText(), askedHash(request));
        }
        return reply.setAll(withThisRunsHashes(found.getValue()));
    }

    private ObjectNode withThisRunsHashes(ObjectNode recorded) {
        ObjectNode reply = recorded.deepCopy();
        if (reply.at("/result/transactions") instanceof ArrayNode hashes) {
            for (int i = 0; i < hashes.size(); i++) {
                String hash = hashes.get(i).asText();
                hashes.set(i, transactionHashes.getOrDefault(hash, hash));
            }
        }
        return reply;
    }

    private static boolean asksForReceipt(JsonNode request) {
        return request.path("method").asText().equals("starknet_getTransactionReceipt");
    }

    private static String askedHash(JsonNode request) {
        return request.path("params").elements().next().asText();
    }

    void load(Path file) throws IOException {
        for (String line : Files.readAllLines(file)) {
            JsonNode entry = JSON.readTree(line);
            replies.computeIfAbsent(entry.get("request").asText(), key -> new TreeMap<>())
                    .put(entry.get("phase").asInt(), (ObjectNode) entry.get("reply"));
        }
    }

    /** One line for each reply that differs from the last to the same request. */
    void save(Path file) throws IOException {
        Map<String, Exchange> last = new HashMap<>();
        List<String> lines = new ArrayList<>();
        for (Exchange exchange : heard) {
            String key = key(exchange.request());
            Exchange before = last.get(key);
            if (before == null
                    || (before.phase() != exchange.phase()
                            && (isChange(exchange.request()) || !before.reply().equals(exchange.reply())))) {
                last.put(key, exchange);
                lines.add(JSON.createObjectNode()
                        .put("phase", exchange.phase())
                        .put("request", key)
                        .set("reply", exchange.reply())
                        .toString());
            }
        }
        Files.createDirectories(Objects.requireNonNull(file.getParent()));
        Files.write(file, lines);
    }

    private void advance(JsonNode request, JsonNode reply) {
        if (isChange(request) && reply.has("result")) {
            phase++;
        }
    }

    static boolean isChange(JsonNode request) {
        return CHANGE.matcher(request.path("method").asText()).matches();
    }

    /** Keys are new in each run, so a transaction's hashes, signatures and deadlines are left out. */
    private String key(JsonNode request) {
        String method = request.path("method").asText();
        if (asksForReceipt(request)) {
            return method + " "
                    + transactionNames.computeIfAbsent(askedHash(request), hash -> "#" + (transactionNames.size() + 1));
        }
        boolean keyed = method.matches("starknet_(add.*|estimateFee)");
        return method + " "
                + HEX.matcher(sorted(request.path("params"))).replaceAll(hex -> {
                    BigInteger number = number(hex.group());
                    boolean varies =
                            number.bitLength() > AMOUNT_BITS || (number.bitLength() == 31 || number.bitLength() == 32);
                    return aliases.getOrDefault(number, keyed && varies ? "_" : hex.group());
                });
    }

    private static String sorted(JsonNode node) {
        if (node.isObject()) {
            return node.propertyStream()
                    .map(field -> field.getKey() + ":" + sorted(field.getValue()))
                    .sorted()
                    .collect(Collectors.joining(",", "{", "}"));
        }
        return node.isArray()
                ? node.valueStream().map(StarknetRecording::sorted).collect(Collectors.joining(",", "[", "]"))
                : node.asText();
    }

    private static BigInteger number(String hex) {
        return new BigInteger(hex.substring(2), 16);
    }
}
