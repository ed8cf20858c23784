package io.keystead.evm.account;

import com.esaulpaugh.headlong.abi.Triple;
import com.esaulpaugh.headlong.abi.TupleType;
import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Words;
import io.keystead.evm.node.Log;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/**
 * The result of an {@link Order}, from the contract's {@code Relayed} event. Its nonce is used even if it failed.
 *
 * @param feePaid also true for an order without a fee
 * @param revertData why the fee failed, or else why the calls did; at most 512 bytes
 */
public record Relayed(boolean feePaid, boolean success, Bytes revertData) {
    private static final TupleType<Triple<Boolean, Boolean, byte[]>> DATA = TupleType.parse("(bool,bool,bytes)");

    /**
     * Finds an order's result among a receipt's logs. Empty if the order did not run. The receipt's status cannot show
     * that, because a call to a wallet without code succeeds.
     */
    public static Optional<Relayed> find(List<Log> logs, Address wallet, BigInteger nonce) {
        List<Bytes> topics = List.of(KeysteadAccount.RELAYED_TOPIC, Bytes.of(Words.of(nonce)));
        return logs.stream()
                .filter(log -> log.address().equals(wallet) && log.topics().equals(topics))
                .findFirst()
                .map(log -> {
                    Triple<Boolean, Boolean, byte[]> values =
                            DATA.decode(log.data().toArray());
                    return new Relayed(values.get0(), values.get1(), Bytes.of(values.get2()));
                });
    }
}
