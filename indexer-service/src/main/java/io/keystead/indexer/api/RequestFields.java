package io.keystead.indexer.api;

import static java.util.Objects.requireNonNullElse;

import io.keystead.evm.Amounts;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.Transfer;
import io.keystead.indexer.networks.IndexedNetwork;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.json.Inputs;
import java.math.BigInteger;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the kinds of field that several requests have. A refusal names the field. */
final class RequestFields {
    private static final int MAX_LISTED = 100;

    private RequestFields() {}

    static @Nullable BigInteger tokenId(String field, @Nullable String text) {
        return text == null || text.isBlank() ? null : Inputs.parse(field, () -> Amounts.parse(text));
    }

    static List<Id> each(String field, @Nullable List<String> texts, BiFunction<String, String, Id> parser) {
        List<String> listed = requireNonNullElse(texts, List.of());
        if (listed.size() > MAX_LISTED) {
            throw ApiException.invalid(Reason.BATCH_LIMIT_EXCEEDED, field, "lists more than " + MAX_LISTED);
        }
        return IntStream.range(0, listed.size())
                .mapToObj(i -> parser.apply(field + "[" + i + "]", listed.get(i)))
                .toList();
    }

    /** Callers name the native token by the zero address, as the answers do. */
    static List<Id> storedContracts(IndexedNetwork network, List<Id> contracts) {
        return contracts.stream()
                .map(contract -> contract.equals(network.live().zeroAddress()) ? Transfer.NATIVE : contract)
                .toList();
    }
}
