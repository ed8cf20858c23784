package io.keystead.indexer.evm;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.keystead.evm.Address;
import io.keystead.evm.Words;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.Transfer;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Asks contracts what kind of token they are, where their logs do not say. Calls block. */
final class TokenKinds {
    private static final String OWNER_OF = "0x6352211e";
    private static final String SUPPORTS_ERC721 = "0x01ffc9a7" + "80ac58cd" + "0".repeat(56);
    private static final int CALLS_PER_CONTRACT = CallBatch.MIN_ANSWERED;
    private static final int CONTRACTS_PER_READ = CallBatch.MAX_CALLS / CALLS_PER_CONTRACT;

    private final CallBatch calls;
    private final Cache<Id, Kind> known = Caffeine.newBuilder()
            .maximumSize(20_000)
            .expireAfterWrite(Duration.ofDays(1))
            .executor(Runnable::run)
            .build();

    enum Kind {
        FUNGIBLE,
        COLLECTION,
        PUNKS
    }

    private record Question(Transfer sample, int turn) {}

    TokenKinds(CallBatch calls) {
        this.calls = calls;
    }

    /**
     * The kinds of the transfers' contracts, as far as they are remembered or that many reads find. Recipients take
     * turns, so that one who is sent many new tokens does not use up the reads.
     */
    Map<Id, Kind> of(Stream<Transfer> transfers, int reads, Object block) {
        Map<Id, Kind> kinds = new HashMap<>();
        Set<Id> seen = new HashSet<>();
        Map<@Nullable Id, Integer> turns = new HashMap<>();
        List<Question> open = new ArrayList<>();
        transfers.filter(transfer -> seen.add(transfer.contract())).forEach(transfer -> {
            Kind kind = known.getIfPresent(transfer.contract());
            if (kind != null) {
                kinds.put(transfer.contract(), kind);
            } else {
                open.add(new Question(transfer, turns.merge(transfer.recipient(), 1, Integer::sum)));
            }
        });
        open.sort(Comparator.comparingInt(Question::turn));
        for (int made = 0, asked = 0; made < reads && asked < open.size(); made++) {
            asked += ask(open.subList(asked, Math.min(open.size(), asked + CONTRACTS_PER_READ)), block, kinds);
        }
        return kinds;
    }

    /** Adds the kinds that one read finds, and returns how many of the questions it reached. */
    private int ask(List<Question> questions, Object block, Map<Id, Kind> kinds) {
        List<byte[]> outputs = calls.run(
                        questions.stream()
                                .flatMap(each -> callsFor(each.sample()))
                                .toList(),
                        Words.LENGTH,
                        block)
                .await()
                .indefinitely();
        int answered = outputs.size() / CALLS_PER_CONTRACT;
        IntStream.range(0, answered).forEach(i -> {
            Id contract = questions.get(i).sample().contract();
            kind(outputs.subList(i * CALLS_PER_CONTRACT, (i + 1) * CALLS_PER_CONTRACT))
                    .ifPresent(kind -> {
                        known.put(contract, kind);
                        kinds.put(contract, kind);
                    });
        });
        return answered;
    }

    private static Stream<CallBatch.Call> callsFor(Transfer sample) {
        Id contract = sample.contract();
        BigInteger id = sample.standard().isCollectible() ? sample.tokenId() : sample.amount();
        return Stream.of(
                new CallBatch.Call(contract, TokenCalls.DECIMALS),
                new CallBatch.Call(contract, OWNER_OF + TokenCalls.word(id)),
                new CallBatch.Call(contract, SUPPORTS_ERC721),
                PunkOwners.call(contract, id));
    }

    /** A token that can be divided is fungible, whatever else it answers. Some collections give 0 decimals. */
    private static Optional<Kind> kind(List<byte[]> outputs) {
        Integer decimals = TokenCalls.decimals(outputs.get(0));
        Optional<BigInteger> owner = TokenCalls.number(outputs.get(1), 0);
        if (decimals != null && decimals > 0) {
            return Optional.of(Kind.FUNGIBLE);
        }
        if (owner.filter(word -> word.signum() > 0 && word.bitLength() <= Address.LENGTH * Byte.SIZE)
                        .isPresent()
                || TokenCalls.number(outputs.get(2), 0).equals(Optional.of(BigInteger.ONE))) {
            return Optional.of(Kind.COLLECTION);
        }
        if (owner.isEmpty() && TokenCalls.number(outputs.get(3), 0).isPresent()) {
            return Optional.of(Kind.PUNKS);
        }
        return decimals == null ? Optional.empty() : Optional.of(Kind.FUNGIBLE);
    }
}
