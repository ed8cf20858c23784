package io.keystead.signing.agents;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Text;
import io.keystead.evm.typeddata.TransferAuthorization;
import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.KnownToken;
import io.keystead.platform.config.Network;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.signing.gate.EvmPayment;
import io.keystead.signing.gate.PaymentApprovals;
import io.keystead.signing.gate.SigningGate;
import io.keystead.signing.server.Tokens;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Chooses one of a 402's offers, and has the gate sign it once for each idempotency key. The gate alone judges the terms. */
@Singleton
class X402Payments {
    private static final String ASSET = X402Terms.FIELD + ".accepts[].asset";

    private final Pool database;
    private final SigningGate gate;
    private final PaymentApprovals approvals;
    private final TokenNames names;
    private final Tokens tokens;

    X402Payments(Pool database, SigningGate gate, PaymentApprovals approvals, TokenNames names, Tokens tokens) {
        this.database = database;
        this.gate = gate;
        this.approvals = approvals;
        this.names = names;
        this.tokens = tokens;
    }

    /** {@code maxAmount} is in whole tokens. */
    record Purchase(
            AgentAccess.Agent agent,
            Network network,
            String key,
            List<X402Offer> offers,
            @Nullable JsonNode maxAmount,
            boolean asksOwner) {
        UUID sessionId() {
            return agent.session().id();
        }
    }

    record Signed(X402Offer offer, KnownToken token, X402Keys.Paid paid, String header) {}

    /** A request that is refused takes no key. It may have lost to another with the same key, whose payment it then gives. */
    Uni<Signed> pay(Purchase purchase) {
        return repeatOr(
                purchase,
                () -> payAnew(purchase)
                        .onFailure(ApiException.class)
                        .recoverWithUni(refusal ->
                                repeatOr(purchase, () -> Uni.createFrom().failure(refusal))));
    }

    private Uni<Signed> repeatOr(Purchase purchase, Supplier<Uni<Signed>> otherwise) {
        return X402Keys.find(database, purchase.sessionId(), purchase.key())
                .chain(found -> found.map(paid -> repeat(purchase, paid)).orElseGet(otherwise));
    }

    /** No signature is stored. It is made again, so that a lock or a revocation stops a repeat too. */
    private Uni<Signed> repeat(Purchase purchase, X402Keys.Paid paid) {
        X402Offer offer = purchase.offers().stream()
                .filter(each -> each.fingerprint().equals(paid.offer()))
                .findFirst()
                .orElseThrow(X402Keys::usedForOtherTerms);
        if (!paid.validBefore().isAfter(Instant.now())) {
            throw ApiException.invalid(
                            "idempotencyKey",
                            "has paid already, with a header that expired at " + paid.validBefore()
                                    + ". The payee may have collected it, so use a new key only if the user wants to pay again")
                    .withStatus(409);
        }
        return sign(purchase, offer, paid);
    }

    private Uni<Signed> payAnew(Purchase purchase) {
        return affordable(purchase).chain(offers -> {
            if (!purchase.asksOwner()) {
                return withinTerms(purchase, offers);
            }
            return Sequence.map(offers, offer -> isPutToOwner(purchase, offer))
                    .map(asked -> asked.indexOf(true))
                    .chain(asked -> asked >= 0
                            ? signNow(purchase, offers.get(asked), true)
                            : withinTerms(purchase, offers)
                                    .onFailure(X402Payments::isOutsideTerms)
                                    .recoverWithUni(() -> signNow(purchase, offers.get(0), true)));
        });
    }

    /** The first offer that the gate signs. If it signs none, its refusal of the last is the answer. */
    private Uni<Signed> withinTerms(Purchase purchase, List<X402Offer> offers) {
        return signNow(purchase, offers.get(0), false)
                .onFailure(failure -> offers.size() > 1 && isOutsideTerms(failure))
                .recoverWithUni(() -> withinTerms(purchase, offers.subList(1, offers.size())));
    }

    private static boolean isOutsideTerms(Throwable failure) {
        return failure instanceof ApiException refusal && refusal.reason() == Reason.CALL_NOT_ALLOWED;
    }

    /** At least one offer. A signature that the wallet cannot cover would use up the limit, and buy nothing. */
    private Uni<List<X402Offer>> affordable(Purchase purchase) {
        List<X402Offer> offers = new ArrayList<>();
        List<Throwable> refusals = new ArrayList<>();
        return Sequence.forEach(
                        purchase.offers(),
                        offer -> Uni.createFrom()
                                .deferred(() -> requireAffordable(purchase, offer))
                                .invoke(() -> offers.add(offer))
                                .onFailure(ApiException::isFinal)
                                .invoke(refusals::add)
                                .onFailure(ApiException::isFinal)
                                .recoverWithNull())
                .chain(() -> offers.isEmpty()
                        ? Uni.createFrom().failure(refusals.get(0))
                        : Uni.createFrom().item(offers));
    }

    private Uni<BigInteger> requireAffordable(Purchase purchase, X402Offer offer) {
        JsonNode maxAmount = purchase.maxAmount();
        return names.parse(ASSET, offer.token().lowerHex(), purchase.agent()).chain(token -> {
            String price = token.show(offer.amount());
            if (maxAmount != null
                    && TokenNames.amount("maxAmount", maxAmount, token.decimals())
                                    .compareTo(offer.amount())
                            < 0) {
                throw ApiException.invalid(
                        Reason.INVALID_AMOUNT,
                        "maxAmount",
                        "is below the price of " + price + ". Raise it only if the user accepts that price");
            }
            return tokens.balance(
                            ASSET,
                            token.key(),
                            purchase.network(),
                            purchase.agent().wallet())
                    .invoke(balance -> {
                        if (balance.compareTo(offer.amount()) < 0) {
                            throw new ApiException(
                                    ErrorCode.PRECONDITION_FAILED,
                                    Reason.INSUFFICIENT_BALANCE,
                                    "The price is %s, and the wallet holds %s.".formatted(price, token.show(balance)));
                        }
                    });
        });
    }

    private Uni<Boolean> isPutToOwner(Purchase purchase, X402Offer offer) {
        return approvals.isOpen(purchase.agent().wallet(), payment(purchase, offer, startingNow(offer, true)));
    }

    private Uni<Signed> signNow(Purchase purchase, X402Offer offer, boolean asksOwner) {
        return sign(purchase, offer, startingNow(offer, asksOwner));
    }

    private static X402Keys.Paid startingNow(X402Offer offer, boolean asksOwner) {
        Instant validBefore = Instant.now().truncatedTo(ChronoUnit.SECONDS).plus(offer.validity());
        return new X402Keys.Paid(offer.fingerprint(), validBefore, asksOwner);
    }

    private Uni<Signed> sign(Purchase purchase, X402Offer offer, X402Keys.Paid paid) {
        EvmPayment payment = payment(purchase, offer, paid);
        return names.of(purchase.network(), offer.token().lowerHex())
                .chain(token -> gate.sign(
                                purchase.agent().wallet(),
                                payment,
                                transaction -> X402Keys.claim(transaction, purchase.sessionId(), purchase.key(), paid))
                        .map(signature ->
                                new Signed(offer, token, paid, offer.header(payment.authorization(), signature))));
    }

    /** The nonce follows from the key, so the token itself takes at most one payment for a key. */
    private static EvmPayment payment(Purchase purchase, X402Offer offer, X402Keys.Paid paid) {
        var authorization = new TransferAuthorization(
                new TransferAuthorization.Domain(
                        offer.name(),
                        offer.version(),
                        BigInteger.valueOf(purchase.network().chainId()),
                        offer.token()),
                Address.parse(purchase.agent().wallet().address()),
                offer.payee(),
                offer.amount(),
                BigInteger.ZERO,
                BigInteger.valueOf(paid.validBefore().getEpochSecond()),
                Bytes.of(Text.utf8(purchase.sessionId() + ":" + purchase.key())).keccak());
        return new EvmPayment(purchase.agent().principal(), purchase.network(), authorization, paid.approvedByOwner());
    }
}
