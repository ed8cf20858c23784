package io.keystead.trustlist.verdicts;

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
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Lets code that does no I/O ask the chain. A question with no answer yet counts as a revert and is noted; the noted
 * ones are then asked together, and the code runs again. Nothing is kept from one verdict to the next.
 */
final class ChainAnswers implements Chain {

    static final int MAX_QUESTIONS = 256;

    private static final int CONCURRENT_QUESTIONS = 8;

    private final EvmNode node;
    private final Map<Call, Optional<Bytes>> answers = new ConcurrentHashMap<>();
    private final Set<Call> open = new LinkedHashSet<>();

    private ChainAnswers(EvmNode node) {
        this.node = node;
    }

    static <T> Uni<T> settle(Optional<EvmNode> node, Function<Chain, Uni<T>> work) {
        return node.isEmpty() ? work.apply(Chain.NONE) : new ChainAnswers(node.get()).settle(work);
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

    private <T> Uni<T> settle(Function<Chain, Uni<T>> work) {
        return work.apply(this).chain(result -> {
            if (open.isEmpty()) {
                return Uni.createFrom().item(result);
            }
            if (answers.size() + open.size() > MAX_QUESTIONS) {
                throw ApiException.invalid(
                        Reason.BATCH_LIMIT_EXCEEDED, "calls", "need more than " + MAX_QUESTIONS + " checks on chain");
            }
            List<Uni<Optional<Bytes>>> asked = open.stream()
                    .map(question ->
                            read(node, question.to(), question.data()).invoke(output -> answers.put(question, output)))
                    .toList();
            open.clear();
            return Contexts.resumeHere(Uni.join()
                            .all(asked)
                            .usingConcurrencyOf(CONCURRENT_QUESTIONS)
                            .andFailFast())
                    .chain(() -> settle(work));
        });
    }
}
