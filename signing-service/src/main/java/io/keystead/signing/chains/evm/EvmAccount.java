package io.keystead.signing.chains.evm;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.account.KeysteadAccount;
import io.keystead.evm.node.EvmNode;
import io.keystead.platform.config.Network;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.KeyIdentity;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** An account's funds and code at the latest block, with the network's prices at that time. */
record EvmAccount(
        Network network,
        EvmNode node,
        ChainRules rules,
        KeyIdentity key,
        Address address,
        GasPrices.Prices prices,
        BigInteger balance,
        Bytes code) {

    /** A relayer is never delegated, so its code is not asked for. */
    static Uni<EvmAccount> read(
            Network network, EvmNode node, ChainRules rules, KeyIdentity key, Uni<GasPrices.Prices> prices) {
        Address address = Address.parse(key.address());
        Uni<Bytes> code = key.isRelayer() ? Uni.createFrom().item(Bytes.EMPTY) : node.code(address);
        return Uni.combine()
                .all()
                .unis(prices, node.balance(address), code)
                .with((now, balance, itsCode) ->
                        new EvmAccount(network, node, rules, key, address, now, balance, itsCode));
    }

    boolean isDelegated() {
        return network.relayer() != null
                && code.equals(KeysteadAccount.designator(network.relayer().delegate()));
    }

    /** Null if the balance covers it. */
    @Nullable
    Failure lacks(BigInteger needed) {
        return needed.compareTo(balance) > 0 ? Failure.tooPoor(network, balance, needed) : null;
    }

    Uni<BigInteger> l1Fee(Call call, long gasLimit) {
        return GasPrices.l1Fee(network, node, call, gasLimit);
    }
}
