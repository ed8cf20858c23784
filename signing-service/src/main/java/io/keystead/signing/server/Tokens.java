package io.keystead.signing.server;

import io.keystead.evm.AccountAddress;
import io.keystead.evm.Amounts;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.KnownToken;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.json.Inputs;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.sending.family.ChainFamilies;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the token, recipient and amount of a transfer. */
@Singleton
public class Tokens {
    private final ChainFamilies chains;

    Tokens(ChainFamilies chains) {
        this.chains = chains;
    }

    /** Answers the token's key, from {@code native}, a symbol in the network's settings, or an address. */
    public String parse(String field, String written, AnyNetwork network) {
        String name = Inputs.keyword(written);
        if (name.startsWith("0x")) {
            return KnownToken.keyOf(
                    network, Inputs.parse(field, () -> network.family().address(written)));
        }
        return KnownToken.named(network, name)
                .map(KnownToken::key)
                .orElseThrow(() -> ApiException.invalid(
                        field,
                        Stream.concat(
                                        Stream.of(network.symbol()),
                                        KnownToken.listed(network).map(KnownToken::symbol))
                                .distinct()
                                .collect(Collectors.joining(
                                        ", ",
                                        "must be native, an address, or a symbol that " + network + " has: ",
                                        ""))));
    }

    /** It also proves that there is a token, since a transfer to an address without code would pass for a payment. */
    public Uni<BigInteger> balance(String field, String token, AnyNetwork network, KeyIdentity wallet) {
        return chains.of(network)
                .tokenBalance(network, wallet, token)
                .map(balance -> balance.orElseThrow(() -> ApiException.invalid(
                        Reason.INVALID_ADDRESS, field, "is not the address of a token on " + network)));
    }

    /** Refuses the two addresses at which funds are usually lost by mistake. */
    public static AccountAddress recipient(String field, String written, AnyNetwork network, String token) {
        AccountAddress recipient = Inputs.parse(field, () -> network.family().address(written));
        if (recipient.lowerHex().matches("0x0+") || recipient.lowerHex().equals(token)) {
            throw ApiException.invalid(Reason.INVALID_ADDRESS, field, "cannot be the zero address or the token itself");
        }
        return recipient;
    }

    /** In the token's smallest unit. */
    public static BigInteger amount(String field, String written) {
        if (written.contains(".")) {
            throw ApiException.invalid(
                    Reason.INVALID_AMOUNT,
                    field,
                    "must be a whole number of the token's smallest unit. With 6 decimals, 2.5 tokens are 2500000");
        }
        BigInteger amount = Inputs.parse(field, () -> Amounts.parse(written));
        if (amount.signum() == 0) {
            throw ApiException.invalid(Reason.INVALID_AMOUNT, field, "must be above zero");
        }
        return amount;
    }
}
