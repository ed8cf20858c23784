package io.keystead.evm.abi;

import io.keystead.evm.Address;
import io.keystead.evm.Amounts;
import io.keystead.evm.Bytes;
import io.keystead.evm.Words;
import java.math.BigInteger;

/** Call data for ERC-20 tokens. */
public final class Erc20 {
    private static final Bytes TRANSFER = Bytes.parse("0xa9059cbb");
    private static final Bytes BALANCE_OF = Bytes.parse("0x70a08231");

    private Erc20() {}

    public static Bytes transfer(Address recipient, BigInteger amount) {
        return Bytes.concat(TRANSFER.toArray(), Words.of(recipient), Words.of(Amounts.requireUint256(amount)));
    }

    public static Bytes balanceOf(Address holder) {
        return Bytes.concat(BALANCE_OF.toArray(), Words.of(holder));
    }
}
