package io.keystead.signing.signatures;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.InvalidValueException;
import io.keystead.evm.JsonValues;
import io.keystead.evm.Text;
import io.keystead.evm.Words;
import io.keystead.evm.transactions.AccessListEntry;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.json.Inputs;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads one transaction's JSON. A field that is null counts as absent, since clients write it either way. */
record EvmTransactionReader(JsonNode json, EvmTransactionFields.Names names) {
    /** Of addresses and storage keys together. */
    private static final int MAX_ACCESS_LIST_ITEMS = 1000;

    private static final int MAX_NAME_LENGTH = 100;
    /** JavaScript reads no larger number exactly, and no chain comes near it. */
    private static final int COUNT_BITS = 53;

    private static final List<String> KNOWN = List.of(
            "from",
            "to",
            "value",
            "data",
            "input",
            "chainId",
            "nonce",
            "gas",
            "type",
            "gasPrice",
            "maxFeePerGas",
            "maxPriorityFeePerGas",
            "accessList");
    private static final List<String> OF_BLOBS =
            List.of("maxFeePerBlobGas", "blobVersionedHashes", "blobs", "commitments", "proofs");

    EvmTransactionFields read() {
        json.fieldNames().forEachRemaining(this::requireKnown);
        Address to = field("to", JsonValues::address);
        Bytes data = data();
        if (to == null && data.isEmpty()) {
            throw refusal("to", "is required, unless data holds the code of a contract to deploy");
        }
        BigInteger maxFee = amount("maxFeePerGas");
        BigInteger tip = amount("maxPriorityFeePerGas");
        if (maxFee != null && tip != null && tip.compareTo(maxFee) > 0) {
            throw refusal("maxPriorityFeePerGas", "is above " + names.key("maxFeePerGas"));
        }
        Long gas = count("gas");
        if (gas != null && gas == 0) {
            throw refusal("gas", "must be above zero");
        }
        BigInteger gasPrice = amount("gasPrice");
        List<AccessListEntry> accessList = requireNonNullElse(field("accessList", this::accessList), List.of());
        return new EvmTransactionFields(
                names,
                field("from", JsonValues::address),
                to,
                requireNonNullElse(amount("value"), BigInteger.ZERO),
                data,
                count("chainId"),
                count("nonce"),
                gas,
                type(gasPrice != null, maxFee != null || tip != null, !accessList.isEmpty()),
                gasPrice,
                maxFee,
                tip,
                accessList);
    }

    private void requireKnown(String key) {
        JsonNode value = json.path(key);
        if (KNOWN.stream().map(names::key).anyMatch(key::equals)) {
            return;
        }
        boolean authorizations = key.equals(names.key("authorizationList"));
        boolean blobs = OF_BLOBS.stream().map(names::key).anyMatch(key::equals);
        String field = names.path() + "." + Text.printable(key, MAX_NAME_LENGTH);
        if (!authorizations && !blobs) {
            throw ApiException.invalid(field, "is not a field of a transaction");
        }
        if (!value.isNull() && !(value.isArray() && value.isEmpty())) {
            throw ApiException.invalid(
                    field,
                    blobs
                            ? "is not supported: Keystead signs no blob transactions"
                            : "is refused: a wallet signs no delegation that a caller supplies");
        }
    }

    private Bytes data() {
        Bytes data = field("data", EvmTransactionReader::hex);
        Bytes input = field("input", EvmTransactionReader::hex);
        if (data != null && input != null && !data.equals(input)) {
            throw refusal("input", "differs from data");
        }
        return requireNonNullElse(data, requireNonNullElse(input, Bytes.EMPTY));
    }

    private @Nullable Integer type(boolean hasGasPrice, boolean hasFeeCaps, boolean hasAccessList) {
        if (hasGasPrice && hasFeeCaps) {
            throw refusal("gasPrice", "cannot be given together with the fee fields of EIP-1559");
        }
        Long named = count("type");
        if (named == null) {
            if (hasGasPrice) {
                return hasAccessList ? 1 : 0;
            }
            return hasFeeCaps ? Integer.valueOf(2) : null;
        }
        if (named > 2) {
            throw refusal("type", "must be 0, 1 or 2: Keystead signs no blobs and no authorization lists");
        }
        if (named == 2 ? hasGasPrice : hasFeeCaps) {
            throw refusal("type", "does not go with the fee fields that are given");
        }
        if (named == 0 && hasAccessList) {
            throw refusal("accessList", "cannot be part of a transaction of type 0");
        }
        return named.intValue();
    }

    private List<AccessListEntry> accessList(JsonNode list) {
        List<AccessListEntry> entries = new ArrayList<>();
        int items = 0;
        for (JsonNode entry : JsonValues.array(list, -1)) {
            String keysName = entry.has("storageKeys") ? "storageKeys" : names.key("storageKeys");
            JsonNode keys = InvalidValueException.within(keysName, () -> JsonValues.array(entry.path(keysName), -1));
            items += 1 + keys.size();
            if (items > MAX_ACCESS_LIST_ITEMS) {
                throw new InvalidValueException("has more than " + MAX_ACCESS_LIST_ITEMS + " addresses and keys");
            }
            entries.add(new AccessListEntry(
                    InvalidValueException.within("address", () -> JsonValues.address(entry.path("address"))),
                    InvalidValueException.within(
                            keysName,
                            () -> keys.valueStream()
                                    .map(key -> JsonValues.bytes(key, Words.LENGTH))
                                    .toList())));
        }
        return entries;
    }

    private static Bytes hex(JsonNode value) {
        return Bytes.parse(JsonValues.string(value));
    }

    private @Nullable BigInteger amount(String name) {
        return field(name, value -> JsonValues.integer(value, false, 256));
    }

    private @Nullable Long count(String name) {
        return field(name, value -> JsonValues.integer(value, false, COUNT_BITS).longValueExact());
    }

    private <T> @Nullable T field(String name, Function<JsonNode, T> parser) {
        JsonNode value = json.path(names.key(name));
        return value.isMissingNode() || value.isNull() ? null : Inputs.parse(names.of(name), () -> parser.apply(value));
    }

    private ApiException refusal(String field, String problem) {
        return ApiException.invalid(names.of(field), problem);
    }
}
