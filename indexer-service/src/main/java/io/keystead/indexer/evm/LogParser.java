package io.keystead.indexer.evm;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.InconsistentNodeException;
import io.netty.buffer.ByteBufInputStream;
import io.vertx.core.buffer.Buffer;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Parses logs from a reply's bytes as a stream. For speed, it builds no JSON tree and no strings. */
final class LogParser {
    private static final JsonFactory JSON = new JsonFactory();
    private static final int ADDRESS = 20;
    private static final int HASH = 32;
    /** Each character's value as a hex digit, or -1. Reading hex is most of a backfill's work here. */
    private static final byte[] DIGITS = digits();

    private final JsonParser json;
    /** Interns ids, since the same contracts, topics and hashes recur throughout a reply. */
    private final Map<Id, Id> interned = new HashMap<>();

    private LogParser(JsonParser json) {
        this.json = json;
    }

    record Receipt(@Nullable Id blockHash, List<RawLog> logs) {}

    private interface Reader<T> {
        T read(LogParser parser) throws IOException;
    }

    /** The logs of a whole JSON-RPC reply. */
    static List<RawLog> parseReply(Buffer reply) {
        return result(reply, LogParser::logs);
    }

    /** The receipts of a whole JSON-RPC reply, which has a list of them, or one, or null. */
    static List<Receipt> parseReceipts(Buffer reply) {
        return result(reply, LogParser::receipts);
    }

    @SuppressWarnings("deprecation") // The other ways out of a Buffer copy it.
    private static <T> T result(Buffer reply, Reader<T> reader) {
        try (JsonParser json = JSON.createParser((InputStream) new ByteBufInputStream(reply.getByteBuf()))) {
            require(json.nextToken() == JsonToken.START_OBJECT);
            for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
                json.nextToken();
                if (field.equals("result")) {
                    return reader.read(new LogParser(json));
                }
                json.skipChildren();
            }
            throw malformed();
        } catch (IOException e) {
            throw malformed();
        }
    }

    static List<RawLog> parse(JsonNode logs) {
        try (JsonParser json = logs.traverse()) {
            json.nextToken();
            return new LogParser(json).logs();
        } catch (IOException e) {
            throw malformed();
        }
    }

    private List<Receipt> receipts() throws IOException {
        if (json.currentToken() == JsonToken.START_OBJECT) {
            return List.of(receipt());
        }
        List<Receipt> receipts = new ArrayList<>();
        if (json.currentToken() == JsonToken.START_ARRAY) {
            while (json.nextToken() == JsonToken.START_OBJECT) {
                receipts.add(receipt());
            }
        }
        return receipts;
    }

    private Receipt receipt() throws IOException {
        Id blockHash = null;
        List<RawLog> logs = List.of();
        for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
            if (json.nextToken() == JsonToken.VALUE_NULL) {
                continue;
            }
            switch (field) {
                case "blockHash" -> blockHash = id(HASH);
                case "logs" -> logs = logs();
                default -> json.skipChildren();
            }
        }
        return new Receipt(blockHash, logs);
    }

    private List<RawLog> logs() throws IOException {
        require(json.currentToken() == JsonToken.START_ARRAY);
        List<RawLog> logs = new ArrayList<>();
        while (json.nextToken() == JsonToken.START_OBJECT) {
            logs.add(log());
        }
        require(json.currentToken() == JsonToken.END_ARRAY);
        return logs;
    }

    private RawLog log() throws IOException {
        Id contract = null;
        Id blockHash = null;
        Id txnHash = null;
        List<Id> topics = null;
        byte[] data = null;
        long blockNumber = -1;
        long blockTime = 0;
        long txnIndex = -1;
        long logIndex = -1;
        for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
            if (json.nextToken() == JsonToken.VALUE_NULL) {
                continue;
            }
            switch (field) {
                case "address" -> contract = id(ADDRESS);
                case "topics" -> topics = topics();
                case "data" -> data = bytes();
                case "blockNumber" -> blockNumber = number();
                case "blockHash" -> blockHash = id(HASH);
                case "blockTimestamp" -> blockTime = number();
                case "transactionHash" -> txnHash = id(HASH);
                case "transactionIndex" -> txnIndex = number();
                case "logIndex" -> logIndex = number();
                case "removed" -> {
                    if (json.currentToken() == JsonToken.VALUE_TRUE) {
                        throw new InconsistentNodeException("The node gave a log of a block that it has dropped");
                    }
                }
                default -> json.skipChildren();
            }
        }
        if (contract == null || topics == null || data == null || blockHash == null || txnHash == null) {
            throw malformed();
        }
        require(blockNumber >= 0 && txnIndex >= 0 && logIndex >= 0);
        // Some nodes give system logs an index near 2^32. The cast makes those negative, but they stay distinct.
        return new RawLog(
                contract, topics, data, blockNumber, blockHash, blockTime, txnHash, (int) txnIndex, (int) logIndex);
    }

    private List<Id> topics() throws IOException {
        require(json.currentToken() == JsonToken.START_ARRAY);
        List<Id> topics = new ArrayList<>(4);
        while (json.nextToken() != JsonToken.END_ARRAY) {
            topics.add(id(HASH));
        }
        return topics;
    }

    private Id id(int length) throws IOException {
        byte[] bytes = bytes();
        require(bytes.length == length);
        Id id = Id.wrap(bytes);
        Id earlier = interned.putIfAbsent(id, id);
        return earlier == null ? id : earlier;
    }

    private byte[] bytes() throws IOException {
        char[] text = hexText();
        require(json.getTextLength() % 2 == 0);
        byte[] bytes = new byte[json.getTextLength() / 2 - 1];
        int invalid = 0;
        for (int i = 0, at = json.getTextOffset() + 2; i < bytes.length; i++, at += 2) {
            int value = DIGITS[text[at]] << 4 | DIGITS[text[at + 1]];
            invalid |= value;
            bytes[i] = (byte) value;
        }
        require(invalid >= 0);
        return bytes;
    }

    private long number() throws IOException {
        if (json.currentToken() == JsonToken.VALUE_NUMBER_INT) {
            return json.getLongValue();
        }
        char[] text = hexText();
        int end = json.getTextOffset() + json.getTextLength();
        long number = 0;
        require(json.getTextLength() > 2);
        for (int at = json.getTextOffset() + 2; at < end; at++) {
            require(number < 1L << 56);
            number = number << 4 | digit(text[at]);
        }
        return number;
    }

    private char[] hexText() throws IOException {
        require(json.currentToken() == JsonToken.VALUE_STRING);
        char[] text = json.getTextCharacters();
        int start = json.getTextOffset();
        require(json.getTextLength() >= 2 && text[start] == '0' && text[start + 1] == 'x');
        return text;
    }

    private static int digit(char c) {
        require(DIGITS[c] >= 0);
        return DIGITS[c];
    }

    private static byte[] digits() {
        byte[] digits = new byte[Character.MAX_VALUE + 1];
        for (int c = 0; c < digits.length; c++) {
            digits[c] = (byte) (HexFormat.isHexDigit(c) ? HexFormat.fromHexDigit(c) : -1);
        }
        return digits;
    }

    private static void require(boolean wellFormed) {
        if (!wellFormed) {
            throw malformed();
        }
    }

    private static InconsistentNodeException malformed() {
        return new InconsistentNodeException("The node's logs are malformed");
    }
}
