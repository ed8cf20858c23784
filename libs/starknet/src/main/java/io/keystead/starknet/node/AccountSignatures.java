package io.keystead.starknet.node;

import io.keystead.starknet.Felt;
import io.keystead.starknet.Felts;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Set;

/** Asks an account contract whether a signature is its own (SNIP-6). A node's trouble is a failure, never an answer. */
public record AccountSignatures(StarknetNode node) {

    /** Cairo 0 accounts, and Argent's older entry point, answer 1. */
    private static final Set<Felt> YES = Set.of(Felt.ofText("VALID"), Felt.ONE);

    public enum Answer {
        VALID,
        INVALID,
        NOT_DEPLOYED
    }

    /** The signature is passed on as it is, since each kind of account has a layout of its own. */
    public Uni<Answer> check(Felt account, Felt hash, List<Felt> signature) {
        List<Felt> calldata = Felts.joined(List.of(List.of(hash), Felts.counted(signature)));
        // A Cairo 0 proxy reports a missing entry point as a contract error, so both are worth the other name.
        return ask(account, "is_valid_signature", calldata)
                .onFailure(AccountSignatures::isRefusalOfTheContract)
                .recoverWithUni(() -> ask(account, "isValidSignature", calldata))
                .onFailure(AccountSignatures::isRefusalOfTheContract)
                .recoverWithItem(Answer.INVALID)
                .onFailure(NodeError.CONTRACT_NOT_FOUND::is)
                .recoverWithItem(Answer.NOT_DEPLOYED);
    }

    private Uni<Answer> ask(Felt account, String entryPoint, List<Felt> calldata) {
        return node.call(account, entryPoint, calldata, BlockId.LATEST)
                .map(result -> !result.isEmpty() && YES.contains(result.get(0)) ? Answer.VALID : Answer.INVALID);
    }

    private static boolean isRefusalOfTheContract(Throwable failure) {
        return NodeError.ENTRY_POINT_NOT_FOUND.is(failure) || NodeError.CONTRACT_ERROR.is(failure);
    }
}
