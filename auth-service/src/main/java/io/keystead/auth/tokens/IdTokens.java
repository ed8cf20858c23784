package io.keystead.auth.tokens;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.nimbusds.jose.JWSAlgorithm;
import io.keystead.auth.access.Lifetimes;
import io.keystead.auth.users.User;
import io.keystead.auth.users.Users;
import io.keystead.auth.wallets.SigningService;
import io.keystead.auth.wallets.Wallet;
import io.keystead.platform.internal.Caller;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** {@code GetIDToken}: a JWT by which an app's own backend learns that its caller holds a wallet. */
@Singleton
public class IdTokens {
    static final Duration MAX_LIFETIME = Duration.ofDays(1);
    private static final Duration DEFAULT_LIFETIME = Duration.ofHours(1);

    private final TokenSigner tokens;
    private final Users users;
    private final SigningService signing;

    IdTokens(TokenSigner tokens, Users users, SigningService signing) {
        this.tokens = tokens;
        this.users = users;
        this.signing = signing;
    }

    public record Request(
            String walletId,
            @Nullable Long ttlSeconds,
            @Nullable JsonNode customClaims) {}

    public record Response(String idToken) {}

    public Uni<Response> issue(Caller caller, Request request) {
        caller.scope().requireFull();
        Duration lifetime = Lifetimes.of("ttlSeconds", request.ttlSeconds(), DEFAULT_LIFETIME, MAX_LIFETIME);
        ObjectNode custom = CustomClaims.checked(request.customClaims());
        return signing.wallet(caller, request.walletId())
                .chain(wallet -> users.get(caller.userId()).map(user -> claims(custom, user, wallet)))
                .chain(claims -> tokens.sign(
                        JWSAlgorithm.ES256, caller.projectId(), caller.userId().toString(), lifetime, claims))
                .map(Response::new);
    }

    private static ObjectNode claims(ObjectNode custom, User user, Wallet wallet) {
        ObjectNode claims = custom.deepCopy()
                .put("wallet_id", wallet.id().toString())
                .put("wallet_type", wallet.type())
                .put("wallet_address", wallet.address());
        user.verifiedEmail().ifPresent(email -> claims.put("email", email).put("email_verified", true));
        return claims;
    }
}
