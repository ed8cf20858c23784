package io.keystead.auth.paradex;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.nimbusds.jose.JWSAlgorithm;
import io.keystead.auth.starknet.SpentMessages;
import io.keystead.auth.tokens.TokenSigner;
import io.keystead.evm.InvalidValueException;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.config.ParadexSettings;
import io.keystead.platform.database.Sql;
import io.keystead.platform.json.Json;
import io.keystead.starknet.Felt;
import io.keystead.starknet.crypto.StarkCurve;
import io.keystead.starknet.crypto.StarkSignature;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Onboarding, which records an account's key, and auth, which trades a signed time window for a token. */
record ParadexAuth(ParadexSettings settings, Pool database, SpentMessages spent, TokenSigner tokens) {
    private static final long DEFAULT_VALIDITY = Duration.ofMinutes(30).toSeconds();
    private static final long MAX_VALIDITY = Duration.ofDays(7).toSeconds();
    private static final long CLOCK_SKEW = 60;

    record Onboarding(@JsonProperty("public_key") String publicKey) {}

    record Onboarded() {}

    record Token(@JsonProperty("jwt_token") String jwt) {}

    /** Safe to repeat. */
    Uni<Onboarded> onboard(ParadexHeaders headers, Onboarding body) {
        Felt account = headers.account();
        StarkSignature signature = headers.signature();
        headers.checkEthereumAccount();
        Felt key = publicKey(body.publicKey());
        return Contexts.offload(() -> {
                    if (!messages().accountOf(key).equals(account)) {
                        throw ParadexException.invalid(
                                "INVALID_STARKNET_ADDRESS",
                                "PARADEX-STARKNET-ACCOUNT is not the account of public_key");
                    }
                    return requireSigned(key, messages().onboardingHash(account), signature);
                })
                .chain(() -> Sql.update(
                        database,
                        "insert into paradex_accounts values ($1, $2, $3) on conflict do nothing",
                        settings.project(),
                        account.toString(),
                        key.toString()))
                .replaceWith(new Onboarded());
    }

    /** {@code namedKey} is the public key in the path, if there is one. */
    Uni<Token> authenticate(ParadexHeaders headers, @Nullable String namedKey) {
        Felt account = headers.account();
        StarkSignature signature = headers.signature();
        long timestamp = headers.timestamp();
        long expiration = headers.expiration().orElse(timestamp + DEFAULT_VALIDITY);
        requireCurrent(timestamp, expiration, Instant.now().getEpochSecond());
        ObjectNode claims = Json.MAPPER
                .createObjectNode()
                .put("typ", "at+JWT")
                .put("authorize_isolated_markets", headers.authorizesIsolatedMarkets());
        return keyOf(account, namedKey)
                .chain(key -> Contexts.offload(
                        () -> requireSigned(key, messages().authHash(account, timestamp, expiration), signature)))
                .call(hash -> settings.singleUse()
                        ? spend(hash, expiration)
                        : Uni.createFrom().voidItem())
                .chain(() -> tokens.sign(
                        JWSAlgorithm.ES384, settings.project(), account.toString(), settings.tokenLifetime(), claims))
                .map(Token::new);
    }

    private static void requireCurrent(long timestamp, long expiration, long now) {
        if (timestamp > now + CLOCK_SKEW) {
            throw ParadexException.invalid("INVALID_TIMESTAMP", "PARADEX-TIMESTAMP is in the future");
        }
        if (expiration <= timestamp || expiration - timestamp > MAX_VALIDITY) {
            throw ParadexException.invalid(
                    "INVALID_SIGNATURE_EXPIRATION",
                    "PARADEX-SIGNATURE-EXPIRATION must be after the timestamp, by a week at most");
        }
        if (expiration <= now) {
            throw new ParadexException(401, "INVALID_SIGNATURE_EXPIRATION", "The signature has expired");
        }
    }

    private Uni<Felt> keyOf(Felt account, @Nullable String namedKey) {
        return Sql.first(
                        database,
                        "select public_key from paradex_accounts where project_id = $1 and account = $2",
                        row -> Felt.parse(row.getString(0)),
                        settings.project(),
                        account.toString())
                .map(found -> found.orElseThrow(
                        () -> ParadexException.invalid("NOT_ONBOARDED", "The account has not called /onboarding")))
                .invoke(key -> {
                    if (namedKey != null && !publicKey(namedKey).equals(key)) {
                        throw new ParadexException(
                                401, "PUBLIC_KEY_INVALID", "The public key in the path is not the account's");
                    }
                });
    }

    private Uni<Boolean> spend(Felt hash, long expiration) {
        return spent.spend(settings.project(), hash, Instant.ofEpochSecond(expiration))
                .invoke(first -> {
                    if (!first) {
                        throw new ParadexException(
                                401,
                                "INVALID_STARKNET_SIGNATURE",
                                "This signature has been used. Sign again with a later timestamp");
                    }
                });
    }

    private static Felt requireSigned(Felt key, Felt hash, StarkSignature signature) {
        if (!StarkCurve.verify(key, hash, signature)) {
            throw new ParadexException(
                    401,
                    "STARKNET_SIGNATURE_VERIFICATION_FAILED",
                    "PARADEX-STARKNET-SIGNATURE is not the account's signature of this request");
        }
        return hash;
    }

    private static Felt publicKey(String text) {
        try {
            return Felt.parse(text);
        } catch (InvalidValueException e) {
            throw ParadexException.invalid("PUBLIC_KEY_INVALID", "public_key " + e.problem());
        }
    }

    private ParadexMessages messages() {
        return new ParadexMessages(settings);
    }
}
