package io.keystead.signing.gate;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Address;
import io.keystead.evm.typeddata.TransferAuthorization;
import io.keystead.platform.config.KnownToken;
import io.keystead.platform.config.Network;
import io.keystead.signing.model.Call;
import io.keystead.signing.model.EvmCalls;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Principal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/**
 * A short-lived EIP-3009 authorization, which is how x402 pays. The gate recognises one in typed data by itself.
 *
 * @param asksOwner whether an agent asks the owner for it, so that an approval takes the place of its limit and recipients
 */
public record EvmPayment(Principal principal, Network network, TransferAuthorization authorization, boolean asksOwner)
        implements EvmSignable, Signable.Document {
    /** No revocation stops an authorization that has been handed out, so this bounds how long one outlasts it. */
    public static final Duration MAX_VALIDITY = Duration.ofMinutes(10);

    /** A client works out {@code validBefore} by its own clock. */
    private static final Duration CLOCK_TOLERANCE = Duration.ofSeconds(30);

    /** The transfer that it allows. */
    public List<Call> calls() {
        return EvmCalls.read(List.of(authorization.asTransfer()));
    }

    @Override
    public JsonNode document() {
        return authorization.typedData().json();
    }

    @Override
    public String signedValues() {
        return authorization.typedData().signedValues().toString();
    }

    @Override
    public byte[] digest() {
        return authorization.typedData().digest();
    }

    @Override
    public String kind() {
        return "typed-data";
    }

    /** Whether it spends that key's tokens, on this network. */
    boolean isFrom(KeyIdentity key) {
        return key.hasAddress(authorization.from())
                && authorization.domain().chainId().equals(BigInteger.valueOf(network.chainId()));
    }

    boolean isShortLived() {
        BigInteger secondsLeft = authorization
                .validBefore()
                .subtract(BigInteger.valueOf(Instant.now().getEpochSecond()));
        long most = MAX_VALIDITY.plus(CLOCK_TOLERANCE).toSeconds();
        return secondsLeft.signum() > 0 && secondsLeft.compareTo(BigInteger.valueOf(most)) <= 0;
    }

    /** Only for one that is short-lived. */
    Instant validBefore() {
        return Instant.ofEpochSecond(authorization.validBefore().longValueExact());
    }

    /** Such as "Pay 5 USDC to 0x… on base". The domain's name is the payee's text, and is not shown. */
    String inWords() {
        return "Pay %s to %s on %s".formatted(amountInWords(), authorization.to(), network.name());
    }

    String amountInWords() {
        Address token = authorization.domain().token();
        return KnownToken.named(network, token.lowerHex())
                .map(known -> known.show(authorization.value()))
                .orElse(authorization.value() + " base units of the token " + token);
    }
}
