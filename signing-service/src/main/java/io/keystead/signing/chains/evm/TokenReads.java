package io.keystead.signing.chains.evm;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.Words;
import io.keystead.evm.node.CallRequest;
import io.keystead.evm.node.EvmNode;
import io.keystead.evm.node.NodeException;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.util.Optional;

/** Reads from a token's contract. */
final class TokenReads {
    private TokenReads() {}

    /** Empty if the contract reverts, or does not answer a whole word. */
    static Uni<Optional<BigInteger>> number(EvmNode node, String token, Bytes data) {
        return output(node, token, data)
                .map(answer -> answer.length() < Words.LENGTH
                        ? Optional.empty()
                        : Optional.of(answer.slice(0, Words.LENGTH).toUnsigned()));
    }

    /** Empty if the contract reverts. */
    static Uni<Bytes> output(EvmNode node, String token, Bytes data) {
        return node.call(CallRequest.of(null, new Call(Address.parse(token), BigInteger.ZERO, data)))
                .onFailure(failure -> failure instanceof NodeException refusal && refusal.isContractsFault())
                .recoverWithItem(Bytes.EMPTY);
    }
}
