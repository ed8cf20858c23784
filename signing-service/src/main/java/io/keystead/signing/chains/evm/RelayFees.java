package io.keystead.signing.chains.evm;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.abi.Erc20;
import io.keystead.platform.config.Network;
import io.keystead.platform.config.SendingSettings;
import io.keystead.signing.model.FeeOption;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The ways in which a wallet can pay for a relayed transaction. */
final class RelayFees {
    private RelayFees() {}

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
