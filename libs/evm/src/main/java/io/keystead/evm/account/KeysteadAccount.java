package io.keystead.evm.account;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.esaulpaugh.headlong.abi.Function;
import com.esaulpaugh.headlong.abi.Single;
import com.esaulpaugh.headlong.abi.TupleType;
import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.InvalidValueException;
import io.keystead.evm.Words;
import io.keystead.evm.abi.Abi;
import java.math.BigInteger;
import java.util.List;

/** The EIP-7702 delegate in {@code contracts/src/KeysteadAccount.sol}, and what its later versions share with it. */
public final class KeysteadAccount {
    public static final String DOMAIN_NAME = "Keystead Account";
    public static final Bytes RELAYED_TOPIC =
            Bytes.of("Relayed(uint256,bool,bool,bytes)".getBytes(US_ASCII)).keccak();

    /** The gas limit that the contract gives to the call that pays an order's fee, unless the order names one. */
    public static final long FEE_GAS = 120_000;

    private static final byte[] DESIGNATOR_PREFIX = {(byte) 0xef, 0x01, 0x00};
    private static final byte[] BATCH_MODE = Words.padRight(new byte[] {0x01});
    private static final Function EXECUTE = Function.parse("execute(bytes32,bytes)");
    private static final Function IS_SPENT = Function.parse("isSpent(uint256)");
    private static final TupleType<Single<Object>> BATCH = TupleType.parse("((address,uint256,bytes)[])");

    private KeysteadAccount() {}

    /** The code of the first {@link AccountVersion}. It also works as a wallet's code override in a simulation. */
    public static Bytes runtimeCode() {
        return AccountVersion.V1.runtimeCode();
    }

    /** The code of a wallet that has delegated to the given address. */
    public static Bytes designator(Address delegate) {
        return Bytes.concat(DESIGNATOR_PREFIX, delegate.toArray());
    }

    /**
     * Data for a call from the wallet to itself that runs the calls as one ERC-7821 batch. The zero address is refused
     * as a target, because ERC-7821 would call the wallet in its place.
     */
    public static Bytes executeData(List<Call> calls) {
        if (calls.stream().anyMatch(call -> call.to().equals(Address.ZERO))) {
            throw new InvalidValueException(
                    InvalidValueException.Kind.ADDRESS, "to", "is the zero address, which a batch cannot call");
        }
        byte[] batch = BATCH.encode(Single.of(Abi.calls(calls))).array();
        return Bytes.of(EXECUTE.encodeCallWithArgs(BATCH_MODE, batch).array());
    }

    /** Data for a call from the wallet to itself that runs the calls exactly as an order does, for a dry run. */
    public static Bytes runCallsData(List<Call> calls) {
        return new Batch(AccountVersion.V1, calls).data();
    }

    public static Bytes isSpentData(BigInteger nonce) {
        return Bytes.of(IS_SPENT.encodeCallWithArgs(nonce).array());
    }
}
