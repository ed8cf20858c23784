package io.keystead.signing.chains.evm;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.Text;
import io.keystead.evm.Words;
import io.keystead.evm.account.KeysteadAccount;
import io.keystead.evm.node.Log;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class EffectReadersTest {
    private static final Address WALLET = Address.parse("0x" + "11".repeat(20));
    private static final Address OTHER = Address.parse("0x" + "22".repeat(20));

    @Property(tries = 1000, seed = "1")
    void noLogAndNoCallCanBreakAReaderOrPassForEther(
            @ForAll("signatures") String signature,
            @ForAll("words") List<Bytes> words,
            @ForAll @IntRange(max = 3) int indexed) {
        Bytes name = Bytes.of(Text.utf8(signature)).keccak();
        int split = Math.min(indexed, words.size());
        List<Bytes> topics =
                Stream.concat(Stream.of(name), words.stream().limit(split)).toList();
        List<TokenEvents.Event> events = List.of(
                TokenEvents.Event.of(OTHER, topics, joined(words.stream().skip(split))));
        var call = new Call(OTHER, BigInteger.ZERO, joined(Stream.concat(Stream.of(name.slice(0, 4)), words.stream())));
        var reader = new TokenEvents(WALLET);

        assertThat(Stream.of(
                                reader.effects(events),
                                reader.wrapping(events),
                                new StatedEffects(WALLET).of(call).toList())
                        .flatMap(List::stream))
                .allMatch(effect ->
                        OTHER.equals(effect.token()) || effect.amount().signum() == 0);
        assertThat(new AbiWords(joined(words.stream())).text().length())
                .isLessThanOrEqualTo(words.size() * Words.LENGTH);
    }

    @Example
    void anOrderAmongOthersKeepsOnlyWhatLiesBetweenItsFeeAndItsEnd() {
        Log fee = log(OTHER, TokenEvents.TRANSFER, word(WALLET), word(OTHER));
        Log own = log(OTHER, TokenEvents.TRANSFER, word(WALLET), word(Address.ZERO));
        Log strangers = log(OTHER, TokenEvents.TRANSFER, word(OTHER), word(WALLET));
        Bytes nonce = Bytes.of(Words.of(1));
        List<Log> logs = List.of(
                fee,
                strangers,
                log(OTHER, KeysteadAccount.RELAYED_TOPIC, nonce),
                fee,
                own,
                log(WALLET, KeysteadAccount.RELAYED_TOPIC, nonce),
                strangers);

        assertThat(new OwnLogs(WALLET, BigInteger.ONE, OTHER).among(logs, false))
                .containsExactly(own);
    }

    @Provide
    Arbitrary<String> signatures() {
        return Arbitraries.of(
                "Transfer(address,address,uint256)",
                "TransferSingle(address,address,address,uint256,uint256)",
                "TransferBatch(address,address,address,uint256[],uint256[])",
                "Approval(address,address,uint256)",
                "Approval(address,address,address,uint160,uint48)",
                "ApprovalForAll(address,address,bool)",
                "Deposit(address,uint256)",
                "transferFrom(address,address,uint256)",
                "safeTransferFrom(address,address,uint256,uint256,bytes)",
                "safeBatchTransferFrom(address,address,uint256[],uint256[],bytes)");
    }

    @Provide
    Arbitrary<List<Bytes>> words() {
        Arbitrary<Bytes> numbers = Arbitraries.of(0L, 1L, 2L, 32L, 64L, 95L, 128L, 1L << 31, -1L)
                .map(number -> Bytes.of(Words.of(number)));
        return Arbitraries.oneOf(numbers, Arbitraries.just(word(WALLET))).list().ofMaxSize(10);
    }

    private static Bytes joined(Stream<Bytes> parts) {
        return Bytes.concat(parts.map(Bytes::toArray).toArray(byte[][]::new));
    }

    private static Bytes word(Address address) {
        return Bytes.of(Words.of(address));
    }

    private static Log log(Address contract, Bytes... topics) {
        return new Log(contract, List.of(topics), Bytes.EMPTY, 1, Bytes.EMPTY);
    }
}
