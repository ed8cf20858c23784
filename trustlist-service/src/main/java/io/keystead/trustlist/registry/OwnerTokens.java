package io.keystead.trustlist.registry;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.keystead.evm.Keccak;
import io.keystead.platform.config.Environment;
import io.keystead.platform.config.Secret;
import io.keystead.platform.config.SecretHash;
import io.keystead.platform.crypto.RandomTokens;
import io.keystead.platform.errors.Reason;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** A list's owner is whoever holds its token. Tokens are random, so a plain hash is enough to store. */
final class OwnerTokens {

    private OwnerTokens() {}

    static Secret generate() {
        return new Secret("ktl_" + RandomTokens.base64Url());
    }

    static String hash(Secret token) {
        return HexFormat.of().formatHex(Keccak.hash(token.reveal().getBytes(UTF_8)));
    }

    static void requireOwner(RegistryScope scope, Trustlist list, @Nullable Secret token) {
        if (token == null) {
            throw Refusals.notOwner(
                    Reason.AUTH_REQUIRED, "Authorization is required: Bearer, then the token of list " + list.id());
        }
        String stored = list.tokenHash();
        if (!(stored == null ? isAdminToken(scope, token) : new Secret(stored).matches(hash(token)))) {
            throw Refusals.notOwner(Reason.AUTH_FAILED, "Authorization does not hold the token of list " + list.id());
        }
    }

    /** Checked here too, because a service that is configured with only the hash cannot check the token at start. */
    private static boolean isAdminToken(RegistryScope scope, Secret token) {
        SecretHash expected = scope.project()
                .trustlists()
                .adminTokenHash()
                .orElseThrow(() -> Refusals.notOwner(
                        Reason.AUTH_FAILED,
                        "List 0 has no owner until the project's trustlists.adminTokenSha256 or adminToken is set."));
        if (!Environment.isLocal() && !Environment.isStrong(token)) {
            throw Refusals.notOwner(
                    Reason.AUTH_FAILED, "Authorization holds a development token, which production refuses.");
        }
        return expected.matches(token);
    }
}
