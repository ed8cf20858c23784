package io.keystead.signing.server.wallets;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.keystead.platform.crypto.Sha256;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.signing.model.Principal;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.server.RequestExpiry;
import io.keystead.signing.server.RetryCount;
import io.keystead.signing.server.SendAttempts;
import io.keystead.signing.server.SignedRequest;
import io.keystead.signing.server.SignedSends;
import io.keystead.signing.transactions.Payments;
import io.keystead.signing.transactions.PrepareRequest;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Gives a send that has no idempotency key one that its retries share, so that it never pays twice.
 *
 * <p>A retry has the body and the expiry of its first attempt, but so may a twin that was sent in the same millisecond.
 * Each first attempt therefore gets a key of its own, and a retry gets the first of those keys only while there is no
 * sign of a twin. A request that owner keys have signed has only that one key, since its retry count is not signed.
 */
@Singleton
class RetriedSends {
    private static final String KEY_HEADER = "privy-idempotency-key";

    private final SendAttempts attempts;
    private final Payments payments;
    private final SignedSends signedSends;

    RetriedSends(SendAttempts attempts, Payments payments, SignedSends signedSends) {
        this.signedSends = signedSends;
        this.attempts = attempts;
        this.payments = payments;
    }

    /** {@code withKey} gives the request under an idempotency key. */
    Uni<Transaction> send(WalletCall call, Function<@Nullable String, PrepareRequest> withKey) {
        String key = call.acting().caller().request().idempotencyKey();
        if (key != null) {
            return signedSends.withKey(call.acting(), () -> payments.send(withKey.apply(key)));
        }
        int retryCount = RetryCount.of(call.acting().caller());
        Optional<Instant> expiry = RequestExpiry.of(call.acting().caller());
        if (expiry.isEmpty()) {
            if (retryCount > 0) {
                throw unmatched("This retry has no " + RequestExpiry.HEADER + " to find its first attempt by");
            }
            return payments.send(withKey.apply(null));
        }
        SignedRequest signed = call.acting().signed();
        byte[] digest = signed == null ? digest(call, expiry.get()) : signed.digest();
        return attempts.record(digest, retryCount, expiry.get()).chain(seen -> {
            String doubt = doubt(seen, retryCount > 0, signed != null);
            if (doubt != null) {
                return refuse(call.acting().principal(), seen, doubt);
            }
            PrepareRequest request = withKey.apply(seen.key(retryCount > 0 ? 1 : seen.firstAttempts()));
            return signed == null
                    ? payments.send(request)
                    : signedSends.withoutKey(call.acting(), signed, seen, () -> payments.send(request));
        });
    }

    /** Why the attempt can neither pay nor be told of a payment as its own, or null if it can. */
    static @Nullable String doubt(SendAttempts.Seen seen, boolean retry, boolean signed) {
        if (retry && seen.hasTwins()) {
            return "This retry could belong to any of several identical requests";
        }
        // If this is that retry's own first attempt, nobody hears the answer. If it is a twin, it has not been paid.
        if (!retry && seen.beganWithRetry() && seen.firstAttempts() == 1) {
            return "A retry of this request, or of an identical one, arrived first";
        }
        if (signed && !retry && seen.firstAttempts() > 1) {
            return "A signed request pays at most once, and this one has been used";
        }
        return seen.refused() && seen.txnId() == null ? "This signed request has been refused before" : null;
    }

    private Uni<Transaction> refuse(Principal principal, SendAttempts.Seen seen, String doubt) {
        return attempts.transactionIds(principal.projectId(), principal.owner().id(), seen)
                .chain(ids -> Uni.createFrom().failure(unmatched(doubt).with("transaction_ids", ids)));
    }

    /** Its status is 412, after which clients do not try again. */
    private static ApiException unmatched(String doubt) {
        return new ApiException(
                        ErrorCode.PRECONDITION_FAILED,
                        Reason.INVALID_REQUEST,
                        doubt + ". This attempt sent nothing, but another may have: look at the wallet's transactions"
                                + " before you send again, and give each payment its own " + KEY_HEADER + ".")
                .with("field", KEY_HEADER);
    }

    private static byte[] digest(WalletCall call, Instant expiry) {
        return Sha256.of(String.join(
                        "|",
                        call.acting().principal().credentialId(),
                        call.walletId(),
                        Long.toString(expiry.toEpochMilli()),
                        call.body().sha256())
                .getBytes(UTF_8));
    }
}
