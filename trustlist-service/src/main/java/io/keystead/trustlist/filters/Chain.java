package io.keystead.trustlist.filters;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Words;
import io.keystead.trustlist.calldata.Calldata;
import io.keystead.trustlist.calldata.Method;
import java.util.Optional;

/** The chain's state, as far as a verdict needs it. */
public interface Chain {
    Method IS_VALID = Method.of("isValid(address,address,address,bytes)");
    Method IS_AUTHORISED = Method.of("isAuthorised(address,address,address,bytes)");

    /** For a network with no node. */
    Chain NONE = (contract, data) -> Optional.empty();

    /** The output of a read-only call, or nothing if it reverts. */
    Optional<Bytes> call(Address contract, Bytes data);

    /** Without a node, no code is known. */
    default ContractKind kindOf(Address contract) {
        return ContractKind.NOT_A_CONTRACT;
    }

    /** Anything but a canonical bool is a revert, as it is to a Solidity caller. So is an address with no code. */
    default Answer ask(Address contract, Bytes data) {
        return call(contract, data)
                .filter(output -> output.length() >= Words.LENGTH)
                .map(output -> output.slice(0, Words.LENGTH).toUnsigned())
                .filter(word -> word.bitLength() <= 1)
                .map(word -> word.signum() == 0 ? Answer.NO : Answer.YES)
                .orElse(Answer.REVERT);
    }

    /** Asks {@link #IS_VALID} or {@link #IS_AUTHORISED}. */
    default Answer ask(Address contract, Method method, Query query) {
        Calldata question = method.call(
                Words.of(query.wallet()),
                Words.of(query.spender()),
                Words.of(query.to()),
                Words.of(4L * Words.LENGTH),
                Words.of(query.data().length()),
                Words.padRight(query.data().bytes().toArray()));
        return ask(contract, question.bytes());
    }
}
