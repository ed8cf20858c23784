package io.keystead.trustlist.filters;

import static io.keystead.trustlist.Fixtures.DAPP;
import static io.keystead.trustlist.Fixtures.WALLET;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.evm.Bytes;
import io.keystead.evm.Words;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.json.Json;
import io.keystead.starknet.Felt;
import io.keystead.testbed.Jazzer;
import io.keystead.trustlist.calldata.Calldata;
import io.keystead.trustlist.documents.Document;
import io.keystead.trustlist.documents.Documents;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

public class FiltersFuzz {
    private static final List<String> WRITTEN = List.of(
            "filter: none",
            "filter: {contract: " + DAPP + "}",
            """
            filter:
              - method: [&pay "pay(address,uint256,(bytes,bool)[])", "payTwice(address,uint8)"]
                call: any
                where: [{arg: 0, oneOf: [wallet, $friend]}, {arg: 1, atMost: $limit}, {field: value, equals: 0}]
              - {method: *pay, where: [{arg: 2.*.1, notEquals: true}, {param: limit, atLeast: 1}]}
            params: {limit: 100, friend: %s}""".formatted(DAPP),
            "filter: [{typedData: {name: Vault, version: 1, primaryType: [Order]}}, {sale: {collection: %s, atLeast: 5}}]"
                    .formatted(DAPP),
            """
            filter:
              starknet:
                - {method: approve, call: approval, where: [{u256: 1, atMost: $limit}]}
                - {method: deposit, where: [{felt: 2, oneOf: [wallet, 0x1]}, {field: to, equals: spender}]}
                - typedData: {name: My Vault, primaryType: Order}
            params: {limit: 5}""");

    @Test
    void aFilterIsRefusedOrAnswersCallsAndIsTheSameOnceStored() throws IOException {
        Jazzer.fuzz(
                getClass(),
                Stream.concat(WRITTEN.stream(), Filters.shipped().valueStream().map(rules -> "filter: " + rules)));
    }

    public static void fuzzerTestOneInput(byte[] input) {
        Filter filter;
        try {
            Document entry = Documents.parse(input);
            filter = Filters.read(entry.get("filter"), entry.get("params"));
        } catch (ApiException refusal) {
            assertThat(refusal.body().status()).isEqualTo(400);
            return;
        }
        Filter stored = Filters.readStored(Json.text(filter.definition()));
        assertThat(stored.name()).isEqualTo(filter.name());
        assertThat(stored.definition()).isEqualTo(filter.definition());
        assertThat(answers(stored)).isEqualTo(answers(filter));
    }

    /** To calls of each of its methods, whose words all hold one value. 32 is also an offset and a length. */
    private static List<Answer> answers(Filter filter) {
        if (filter instanceof StarknetFilter starknet) {
            Felt one = Felt.of(1);
            return starknet.calls().stream()
                    .flatMap(rule -> IntStream.range(0, 4)
                            .mapToObj(length -> new StarknetFilter.Question(
                                    one, one, one, rule.selector(), Collections.nCopies(length, one))))
                    .map(question -> filter.test(question).answer())
                    .toList();
        }
        Stream<Long> selectors = filter instanceof RuleFilter rules
                ? rules.calls().keySet().stream().sorted()
                : Stream.of(0L);
        return selectors
                .flatMap(selector -> Stream.of(0L, 32L).map(word -> call(selector, word)))
                .map(data -> filter.test(new Query(WALLET, DAPP, DAPP, BigInteger.ZERO, data), Chain.NONE)
                        .answer())
                .toList();
    }

    private static Calldata call(long selector, long word) {
        String words = Bytes.of(Words.of(word)).toString().substring(2).repeat(40);
        return new Calldata(
                selector == Calldata.EMPTY ? Bytes.EMPTY : Bytes.parse("0x%08x%s".formatted(selector, words)));
    }
}
