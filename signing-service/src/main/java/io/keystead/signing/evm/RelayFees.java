package io.keystead.signing.evm;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.abi.Erc20;
import io.keystead.platform.config.Network;
import io.keystead.platform.config.SendingSettings;
import io.keystead.platform.errors.Reason;
import io.keystead.signing.transactions.Failure;
import io.keystead.signing.transactions.FeeOption;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a relayed transaction costs, and the ways in which a wallet can pay for it. */
final class RelayFees {
    static final Failure DISTRUSTED = Failure.of(
            Reason.PAYMASTER_ERROR,
            "Too many relayed transactions left their fee unpaid in the last day. Send in native mode instead.");

    /** What relaying adds to the calls: the signature check, the nonce, the log, and a token transfer for the fee. */
    private static final long RELAY_GAS = 90_000;

    private static final long DELEGATION_GAS = 25_000;

    private RelayFees() {}

    /** A dry run's figure includes the transaction's own 21,000, which is margin here. */
    static long orderGas(DryRuns.Result run, Call call) {
        return run.withMargin(call);
    }

    static BigInteger likelyGas(DryRuns.Result run, boolean delegated) {
        return BigInteger.valueOf(run.gas() + RELAY_GAS + (delegated ? 0 : DELEGATION_GAS));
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
