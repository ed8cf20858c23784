package io.keystead.starknet.node;

import io.keystead.starknet.Felt;
import io.keystead.starknet.Felts;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Set;

/**
 * Asks an account contract whether a signature is valid (SNIP-6). If the node fails, so does the check: that is never
 * reported as an invalid signature.
 */
public record AccountSignatures(StarknetNode node) {

    /** Cairo 0 accounts, and Argent's older entry point, answer 1. */
    private static final Set<Felt> VALID_RESULTS = Set.of(Felt.ofText("VALID"), Felt.ONE);

    public enum Answer {
        VALID,
        INVALID,
        NOT_DEPLOYED
    }

    /** The signature is passed on as it is, since each kind of account has a layout of its own. */
    public Uni<Answer> check(Felt account, Felt hash, List<Felt> signature) {
        List<Felt> calldata = Felts.joined(List.of(List.of(hash), Felts.counted(signature)));
        // A Cairo 0 proxy reports a missing entry point as a contract error, so after either error the camel-case name
        // is tried.
        return call(account, "is_valid_signature", calldata)
                .onFailure(AccountSignatures::isContractFailure)
                .recoverWithUni(() -> call(account, "isValidSignature", calldata))
                .onFailure(AccountSignatures::isContractFailure)
                .recoverWithItem(Answer.INVALID)
                .onFailure(NodeError.CONTRACT_NOT_FOUND::is)
                .recoverWithItem(Answer.NOT_DEPLOYED);
    }

    private Uni<Answer> call(Felt account, String entryPoint, List<Felt> calldata) {
        return node.call(account, entryPoint, calldata, BlockId.LATEST)
                .map(result ->
                        !result.isEmpty() && VALID_RESULTS.contains(result.get(0)) ? Answer.VALID : Answer.INVALID);
    }

    private static boolean isContractFailure(Throwable failure) {
        return NodeError.ENTRY_POINT_NOT_FOUND.is(failure) || NodeError.CONTRACT_ERROR.is(failure);
    }
}
