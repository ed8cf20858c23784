package io.keystead.signing.chains.evm;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.abi.Erc20;
import io.keystead.evm.account.Order;
import io.keystead.evm.crypto.Signature;
import io.keystead.platform.config.Network;
import io.keystead.platform.config.SendingSettings;
import io.keystead.signing.model.FeeOption;
import io.keystead.signing.sending.family.Orders;
import io.smallrye.mutiny.Uni;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a relayed transaction costs, and the ways in which a wallet can pay for it. */
final class RelayFees {
    /** What relaying adds to the calls: the signature check, the nonce, the log, and a token transfer for the fee. */
    private static final long RELAY_GAS = 90_000;

    private static final long DELEGATION_GAS = 25_000;

    private RelayFees() {}

    /** @param gas what the call used in a simulation, which includes a transaction's own 21,000 as a margin here */
    static Uni<Orders.Cost> cost(EvmAccount wallet, Call call, long gas) {
        var sample = new Order(
                wallet.network().chainId(),
                wallet.address(),
                List.of(call),
                List.of(),
                SignedOrder.nonceOf(UUID.randomUUID()),
                Instant.now().getEpochSecond(),
                EvmSimulator.withMargin(gas, call));
        BigInteger gasLimit = BigInteger.valueOf(sample.gasLimit(1));
        BigInteger likelyGas = BigInteger.valueOf(gas + RELAY_GAS + (wallet.isDelegated() ? 0 : DELEGATION_GAS));
        GasPrices.Prices prices = wallet.prices();
        return wallet.l1Fee(relayOf(sample))
                .map(l1Fee -> new Orders.Cost(
                        prices.expected().multiply(likelyGas).add(l1Fee),
                        prices.expected().multiply(gasLimit).add(l1Fee),
                        prices.offer().max().multiply(gasLimit).add(l1Fee)));
    }

    /** L1 data is priced compressed, so the sample's signature must be as random as a real one. */
    private static Call relayOf(Order sample) {
        BigInteger noise = Bytes.of(sample.digest()).toUnsigned().shiftRight(2).max(BigInteger.TWO);
        return new Call(
                sample.wallet(), BigInteger.ZERO, sample.relayData(new Signature(noise, noise.shiftRight(1), 0)));
    }

    /** Rounded up, so that the operator is never short. */
    static FeeOption inToken(Network network, Network.Token token, BigInteger wei) {
        BigInteger amount = new BigDecimal(wei, Network.NATIVE_DECIMALS)
                .multiply(Objects.requireNonNull(token.perNative()))
                .movePointRight(token.decimals())
                .setScale(0, RoundingMode.CEILING)
                .toBigIntegerExact();
        return FeeOption.of(
                new FeeOption.Token(
                        network.id(),
                        Objects.requireNonNullElse(token.name(), token.symbol()),
                        token.symbol(),
                        "erc20",
                        token.decimals(),
                        "",
                        token.address().toString()),
                amount);
    }

    /** The native token refills the relayer. Other tokens would be stranded there, so they go to the operator. */
    static List<Call> payment(@Nullable FeeOption fee, Address relayer, Network network) {
        if (fee == null) {
            return List.of();
        }
        var amount = new BigInteger(fee.value());
        String token = fee.token().contractAddress();
        if (token == null) {
            return List.of(new Call(relayer, amount, Bytes.EMPTY));
        }
        Address recipient = Optional.ofNullable(network.relayer())
                .map(SendingSettings.Relayer::feeRecipient)
                .orElse(relayer);
        return List.of(new Call(Address.parse(token), BigInteger.ZERO, Erc20.transfer(recipient, amount)));
    }
}
