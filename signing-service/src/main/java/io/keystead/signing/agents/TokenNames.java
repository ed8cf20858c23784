package io.keystead.signing.agents;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Amounts;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.KnownToken;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.json.Inputs;
import io.keystead.signing.previews.Previews;
import io.keystead.signing.server.Tokens;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.math.BigInteger;

/** Names tokens for a model. One that the settings do not list goes by its address, and never by the name that it gives itself. */
@Singleton
class TokenNames {
    /** A uint256 has 78 digits. */
    private static final BigInteger MAX_DECIMALS = BigInteger.valueOf(77);

    /** A JSON number with more may have been rounded on its way. */
    private static final int EXACT_DIGITS = 15;

    private final Tokens tokens;
    private final Previews previews;

    TokenNames(Tokens tokens, Previews previews) {
        this.tokens = tokens;
        this.previews = previews;
    }

    /** Only a token that the settings list, or that the owner chose by giving the agent a limit for it. */
    Uni<KnownToken> parse(String field, String written, AgentAccess.Agent agent) {
        String key = tokens.parse(field, written, agent.network());
        if (KnownToken.named(agent.network(), key).isEmpty()
                && agent.session().terms().limitOf(key).isEmpty()) {
            throw ApiException.invalid(field, "is neither a configured token nor one that this agent has a limit for");
        }
        return of(agent.network(), key);
    }

    /** A token that is not listed is asked for its decimals. Limits are in base units, so its answer cannot loosen one. */
    Uni<KnownToken> of(AnyNetwork network, String key) {
        return KnownToken.named(network, key)
                .map(listed -> Uni.createFrom().item(listed))
                .orElseGet(() -> previews.previewerOf(network)
                        .claimsOf(network, network.family().address(key))
                        .map(claims -> new KnownToken(
                                key,
                                key,
                                claims.decimals()
                                        .filter(decimals -> decimals.compareTo(MAX_DECIMALS) <= 0)
                                        .map(BigInteger::intValue)
                                        .orElse(0))));
    }

    /** Reads whole tokens from text or from a JSON number, and answers base units. */
    static BigInteger amount(String field, JsonNode written, int decimals) {
        String text = written.asText();
        if (written.isNumber()) {
            BigDecimal number = written.decimalValue().stripTrailingZeros();
            if (number.precision() > EXACT_DIGITS || Math.abs(number.scale()) > MAX_DECIMALS.intValue()) {
                throw ApiException.invalid(
                        Reason.INVALID_AMOUNT, field, "has too many digits for a JSON number. Write it as a string");
            }
            text = number.toPlainString();
        }
        String plain = text;
        return Inputs.parse(field, () -> Amounts.parseWholeTokens(plain, decimals));
    }
}
