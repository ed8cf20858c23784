package io.keystead.trustlist.verdicts;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.node.CallRequest;
import io.keystead.evm.node.EvmNode;
import io.keystead.evm.node.NodeException;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.Reason;
import io.keystead.trustlist.filters.Chain;
import io.keystead.trustlist.filters.ContractKind;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Lets synchronous code read the chain. A read whose result is not known yet gets a placeholder and is recorded. The
 * recorded reads are then made together, and the code runs again until it needs no more.
 * No call's result is kept from one verdict to the next.
 */
final class ChainReads implements Chain {

    static final int MAX_QUESTIONS = 256;

    private static final int CONCURRENT_QUESTIONS = 8;

    private record Account(EvmNode node, Address address) {}

    /** Deployed code rarely changes, and payments to listed addresses are too common to read it for each. */
    private static final Cache<Account, ContractKind> RECENT_KINDS = Caffeine.newBuilder()
            .maximumSize(100_000)
            .expireAfterWrite(Duration.ofMinutes(1))
            .build();

    private final EvmNode node;
    private final Map<Address, ContractKind> kinds = new ConcurrentHashMap<>();
    private final Set<Address> openKinds = new LinkedHashSet<>();
    private final Map<Call, Optional<Bytes>> answers = new ConcurrentHashMap<>();
    private final Set<Call> open = new LinkedHashSet<>();

    private ChainReads(EvmNode node) {
        this.node = node;
    }

    static <T> Uni<T> settle(Optional<EvmNode> node, Function<Chain, Uni<T>> work) {
        return node.isEmpty() ? work.apply(Chain.NONE) : new ChainReads(node.get()).settle(work);
    }

    /** Empty if the contract fails. A node that fails is no answer, and fails the verdict. */
    static Uni<Optional<Bytes>> read(EvmNode node, Address contract, Bytes data) {
        return node.call(CallRequest.of(null, new Call(contract, BigInteger.ZERO, data)))
                .map(Optional::of)
                .onFailure(failure -> failure instanceof NodeException refusal && refusal.isContractsFault())
                .recoverWithItem(Optional.empty());
    }

    @Override
    public Optional<Bytes> call(Address contract, Bytes data) {
        Call question = new Call(contract, BigInteger.ZERO, data);
        if (!answers.containsKey(question)) {
            open.add(question);
        }
        return answers.getOrDefault(question, Optional.empty());
    }

    @Override
    public ContractKind kindOf(Address contract) {
        ContractKind kind = kinds.computeIfAbsent(contract, key -> RECENT_KINDS.getIfPresent(new Account(node, key)));
        if (kind == null) {
            openKinds.add(contract);
            return ContractKind.NOT_A_CONTRACT;
        }
        return kind;
    }

    private Uni<Void> readKind(Address contract) {
        return node.code(contract)
                .map(ContractKind::of)
                .invoke(kind -> {
                    kinds.put(contract, kind);
                    RECENT_KINDS.put(new Account(node, contract), kind);
                })
                .replaceWithVoid();
    }

    private <T> Uni<T> settle(Function<Chain, Uni<T>> work) {
        return work.apply(this).chain(result -> {
            if (open.isEmpty() && openKinds.isEmpty()) {
                return Uni.createFrom().item(result);
            }
            if (answers.size() + open.size() > MAX_QUESTIONS) {
                throw ApiException.invalid(
                        Reason.BATCH_LIMIT_EXCEEDED, "calls", "need more than " + MAX_QUESTIONS + " checks on chain");
            }
            List<Uni<Void>> asked = new ArrayList<>();
            open.forEach(question -> asked.add(read(node, question.to(), question.data())
                    .invoke(output -> answers.put(question, output))
                    .replaceWithVoid()));
            openKinds.forEach(contract -> asked.add(readKind(contract)));
            openKinds.clear();
            open.clear();
            return Contexts.resumeHere(Uni.join()
                            .all(asked)
                            .usingConcurrencyOf(CONCURRENT_QUESTIONS)
                            .andFailFast())
                    .chain(() -> settle(work));
        });
    }
}
