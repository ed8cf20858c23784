package io.keystead.evm.account;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.node.CallRequest;
import io.keystead.evm.node.EvmNode;
import io.keystead.evm.node.Quantity;
import io.keystead.evm.node.RpcRequest;
import io.keystead.evm.node.RpcResult;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;

/**
 * Gas prices that forks change, measured on a chain's own node. A new storage slot, for one, costs five times as much
 * since Amsterdam.
 *
 * @param start no less than what any transaction without data pays before its first instruction
 * @param perByte what a byte of a transaction's data adds
 * @param newSlot what setting an empty storage slot costs
 * @param estimatesOverrides whether the node applies code overrides to an estimate
 */
public record GasCosts(long start, long perByte, long newSlot, boolean estimatesOverrides) {
    /** The cheapest that any fork has been. They also stand in on a chain that lets no stranger deploy. */
    private static final GasCosts LEAST = new GasCosts(53_000, 16, 25_000, false);

    private static final int SAMPLE_BYTES = 1024;

    /** Nobody has the key to this address, so it has the same empty state on every chain. */
    static final Address NOBODY = Address.parse("0x000000000000000000000000006b657973746564");

    // Init code: PUSH1 value, PUSH1 0, SSTORE, STOP.
    private static final String STORES_ZERO = "0x600060005500";
    private static final String STORES_ONE = "0x600160005500";
    // PUSH1 0, PUSH1 0, REVERT.
    private static final Bytes REVERTS = Bytes.parse("0x60006000fd");

    public static Uni<GasCosts> measure(EvmNode node) {
        var overridden = new CallRequest(
                NOBODY, new Call(NOBODY, BigInteger.ZERO, Bytes.parse("0x00")), List.of(), Map.of(NOBODY, REVERTS));
        return node.rpc()
                .batch(List.of(
                        deploying(STORES_ZERO),
                        deploying(STORES_ONE),
                        deploying(STORES_ZERO + "ff".repeat(SAMPLE_BYTES)),
                        overridden.toRpc("eth_estimateGas")))
                .map(GasCosts::read);
    }

    private static GasCosts read(List<RpcResult> results) {
        boolean overrides = results.get(3)
                .error()
                .filter(error -> error.revertData().isPresent())
                .isPresent();
        if (results.stream().limit(3).anyMatch(result -> result.error().isPresent())) {
            return new GasCosts(LEAST.start, LEAST.perByte, LEAST.newSlot, overrides);
        }
        long start = Quantity.parseLong(results.get(0).value());
        long slot = Quantity.parseLong(results.get(1).value()) - start;
        long perByte = (Quantity.parseLong(results.get(2).value()) - start) / SAMPLE_BYTES;
        // An estimate may be a little high, so a difference of two may be a little low.
        return new GasCosts(
                start, Math.max(LEAST.perByte, perByte + 1), Math.max(LEAST.newSlot, slot + slot / 8), overrides);
    }

    private static RpcRequest deploying(String initCode) {
        return RpcRequest.of("eth_estimateGas", Map.of("from", NOBODY.lowerHex(), "data", initCode), "latest");
    }
}
