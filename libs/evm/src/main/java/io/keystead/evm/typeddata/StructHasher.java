package io.keystead.evm.typeddata;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.evm.InvalidValueException;
import io.keystead.evm.JsonValues;
import io.keystead.evm.Keccak;
import java.io.ByteArrayOutputStream;

/**
 * EIP-712's hashStruct. An instance serves one document, and limits its depth and its number of values. It normalises
 * each value in place before it hashes it, so that whoever reads the document afterwards reads what was hashed.
 */
final class StructHasher {
    private static final int MAX_DEPTH = 64;
    private static final int MAX_VALUES = 10_000;

    private final Schema schema;
    private int values;

    StructHasher(Schema schema) {
        this.schema = schema;
    }

    byte[] hash(String struct, JsonNode value) {
        return hashStruct(struct, value, 0);
    }

    private byte[] hashStruct(String struct, JsonNode value, int depth) {
        ObjectNode members = (ObjectNode) JsonValues.object(value);
        ByteArrayOutputStream words = new ByteArrayOutputStream();
        words.writeBytes(schema.typeHash(struct));
        for (Schema.Field field : schema.fields(struct)) {
            if (field.type() instanceof FieldType.Leaf leaf && members.has(field.name())) {
                members.set(field.name(), leaf.normaliser().apply(members.get(field.name())));
            }
            words.writeBytes(encode(field.name(), field.type(), members.path(field.name()), depth + 1));
        }
        return Keccak.hash(words.toByteArray());
    }

    private byte[] hashArray(FieldType.Array type, JsonNode value, int depth) {
        ArrayNode items = (ArrayNode) JsonValues.array(value, type.length());
        ByteArrayOutputStream words = new ByteArrayOutputStream();
        for (int i = 0; i < items.size(); i++) {
            if (type.element() instanceof FieldType.Leaf leaf) {
                items.set(i, leaf.normaliser().apply(items.get(i)));
            }
            words.writeBytes(encode("[" + i + "]", type.element(), items.path(i), depth + 1));
        }
        return Keccak.hash(words.toByteArray());
    }

    private byte[] encode(String place, FieldType type, JsonNode value, int depth) {
        return InvalidValueException.within(place, () -> {
            if (depth > MAX_DEPTH) {
                throw new InvalidValueException("is nested more than " + MAX_DEPTH + " levels deep");
            }
            if (++values > MAX_VALUES) {
                throw new InvalidValueException("is past the limit of " + MAX_VALUES + " values");
            }
            if (type instanceof FieldType.Leaf leaf) {
                return leaf.encoder().apply(value);
            }
            if (type instanceof FieldType.Array array) {
                return hashArray(array, value, depth);
            }
            return hashStruct(((FieldType.Struct) type).name(), value, depth);
        });
    }
}
