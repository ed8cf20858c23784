package io.keystead.starknet.transactions;

import io.keystead.starknet.Felt;
import io.keystead.starknet.crypto.Poseidon;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * What every version 3 transaction has, and the hashes that an account signs.
 *
 * @param query whether it is only for an estimate, which changes its hash so that it cannot be sent
 */
public record TransactionHeader(
        Felt chainId, boolean query, Felt nonce, Fee fee, List<Felt> paymasterData, Layer nonceLayer, Layer feeLayer) {
    private static final BigInteger VERSION = BigInteger.valueOf(3);

    /** The data availability mode of the nonce or the fee. */
    public enum Layer {
        L1,
        L2
    }

    public record Fee(BigInteger tip, Bound l1Gas, Bound l2Gas, Bound l1DataGas) {
        /** The most that the sender can be charged, in FRI. */
        public BigInteger most() {
            return new Resources(l1Gas.maxAmount(), l2Gas.maxAmount(), l1DataGas.maxAmount())
                    .costAt(new Resources(l1Gas.maxPrice(), l2Gas.maxPrice(), l1DataGas.maxPrice()), tip);
        }
    }

    public record Bound(BigInteger maxAmount, BigInteger maxPrice) {
        public Bound {
            if (maxAmount.signum() < 0
                    || maxAmount.bitLength() > 64
                    || maxPrice.signum() < 0
                    || maxPrice.bitLength() > 128) {
                throw new IllegalArgumentException("A bound's amount is a u64, and its price a u128");
            }
        }

        private Felt packed(String resource) {
            return Felt.of(Felt.ofText(resource)
                    .value()
                    .shiftLeft(192)
                    .or(maxAmount.shiftLeft(128))
                    .or(maxPrice));
        }
    }

    public static TransactionHeader of(Felt chainId, long nonce, Fee fee) {
        return new TransactionHeader(chainId, false, Felt.of(nonce), fee, List.of(), Layer.L1, Layer.L1);
    }

    /**
     * A header for fee estimates. Its resource bounds are zero, so the node charges nothing and an account without
     * funds can be estimated too.
     */
    public static TransactionHeader forEstimate(Felt chainId, long nonce) {
        Fee none = Resources.NONE.boundedAt(Resources.NONE, BigInteger.ZERO);
        return new TransactionHeader(chainId, true, Felt.of(nonce), none, List.of(), Layer.L1, Layer.L1);
    }

    /** A header for simulations, in which a node holds the transaction to its bounds even though it charges nothing. */
    public static TransactionHeader forSimulation(Felt chainId, long nonce) {
        Fee ample = Resources.of(1_000_000, 1_000_000_000, 1_000_000).boundedAt(Resources.NONE, BigInteger.ZERO);
        return new TransactionHeader(chainId, true, Felt.of(nonce), ample, List.of(), Layer.L1, Layer.L1);
    }

    Felt version() {
        return Felt.of(query ? VERSION.setBit(128) : VERSION);
    }

    public Felt invokeHash(Felt sender, List<Felt> calldata, List<Felt> accountDeploymentData, List<Felt> proofFacts) {
        List<Felt> tail = new ArrayList<>(List.of(Poseidon.hashAll(accountDeploymentData), Poseidon.hashAll(calldata)));
        if (!proofFacts.isEmpty()) {
            tail.add(Poseidon.hashAll(proofFacts));
        }
        return hash("invoke", sender, tail);
    }

    public Felt deployAccountHash(Deployment account) {
        return hash(
                "deploy_account",
                account.address(Felt.ZERO),
                List.of(Poseidon.hashAll(account.constructorCalldata()), account.classHash(), account.salt()));
    }

    private Felt hash(String prefix, Felt account, List<Felt> tail) {
        List<Felt> fields = new ArrayList<>(List.of(
                Felt.ofText(prefix),
                version(),
                account,
                Poseidon.hashAll(List.of(
                        Felt.of(fee.tip()),
                        fee.l1Gas().packed("L1_GAS"),
                        fee.l2Gas().packed("L2_GAS"),
                        fee.l1DataGas().packed("L1_DATA"))),
                Poseidon.hashAll(paymasterData),
                chainId,
                nonce,
                Felt.of((nonceLayer == Layer.L2 ? 1L << 32 : 0) + (feeLayer == Layer.L2 ? 1 : 0))));
        fields.addAll(tail);
        return Poseidon.hashAll(fields);
    }
}
