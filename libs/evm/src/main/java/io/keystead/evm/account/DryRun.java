package io.keystead.evm.account;

import com.esaulpaugh.headlong.abi.Function;
import com.esaulpaugh.headlong.abi.Tuple;
import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.CompiledContract;
import io.keystead.evm.abi.Abi;
import io.keystead.evm.node.CallRequest;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A simulation of a wallet's calls, in which {@code contracts/src/DryRun.sol} stands in for the wallet's code. It runs
 * them as the newest account contract does, whether or not the wallet is delegated.
 *
 * @param earlier the calls of each transaction that will be mined first
 * @param fee at most one call, which gets at most {@code feeGas}
 */
public record DryRun(List<List<Call>> earlier, List<Call> fee, long feeGas, List<Call> calls) {
    private static final String CALLS = "(address,uint256,bytes)[]";
    private static final Function DRY_RUN = Function.parse("dryRun(%1$s[],%1$s,uint256,%1$s)".formatted(CALLS));
    private static final Function CALL_FAILED = Function.parse("CallFailed(uint256,bytes)");
    private static final Function FEE_FAILED = Function.parse("FeeFailed(bytes)");
    private static final Bytes CODE = CompiledContract.load("DryRun").runtimeCode();

    /** The step that failed, and its revert data. {@code index} is a call's position, or {@link #FEE}. */
    public record Stop(int index, Bytes reason) {
        public static final int FEE = -1;

        /** Empty if the revert data names no step. */
        public static Optional<Stop> read(Bytes revertData) {
            return decode(CALL_FAILED, revertData)
                    .map(call -> new Stop(call.<BigInteger>get(0).intValue(), Bytes.of(call.get(1))))
                    .or(() -> decode(FEE_FAILED, revertData).map(fee -> new Stop(FEE, Bytes.of(fee.get(0)))));
        }

        private static Optional<Tuple> decode(Function error, Bytes revertData) {
            try {
                return Optional.of(error.decodeCall(revertData.toArray()));
            } catch (RuntimeException another) {
                return Optional.empty();
            }
        }
    }

    public CallRequest request(Address wallet) {
        Bytes data = Bytes.of(DRY_RUN.encodeCallWithArgs(
                        earlier.stream().map(Abi::calls).toArray(Tuple[][]::new),
                        Abi.calls(fee),
                        BigInteger.valueOf(feeGas),
                        Abi.calls(calls))
                .array());
        return new CallRequest(wallet, new Call(wallet, BigInteger.ZERO, data), List.of(), Map.of(wallet, CODE));
    }
}
