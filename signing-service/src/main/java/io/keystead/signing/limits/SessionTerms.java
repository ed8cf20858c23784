package io.keystead.signing.limits;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import io.keystead.platform.errors.ApiException;
import io.keystead.signing.model.Call;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a session may call, and how much it may spend. A token with no limit is bounded only by the methods.
 *
 * @param recipients the only payees that its calls may have, as their family shows them; null for any
 * @param agent whether they are an agent's. An agent can move no token that has no limit, and its limit for the native token
 *     lets it make plain payments
 */
public record SessionTerms(
        List<Method> allowedMethods,
        List<Limit> spendLimits,
        @Nullable List<String> recipients,
        boolean agent) {
    public SessionTerms(List<Method> allowedMethods, List<Limit> spendLimits, @Nullable List<String> recipients) {
        this(allowedMethods, spendLimits, recipients, false);
    }

    public SessionTerms(List<Method> allowedMethods, List<Limit> spendLimits) {
        this(allowedMethods, spendLimits, null);
    }

    /**
     * Version 0.1.0 skips fields that it does not know. So it is shown no methods of an agent, or of a session that has
     * recipients, and signs nothing for either. It takes a limit with a period for a limit on the session's whole life, which is tighter.
     */
    record Stored(
            List<Method> allowedMethods,
            List<Limit> spendLimits,
            @Nullable List<Method> restrictedMethods,
            @Nullable List<String> recipients,
            @Nullable Boolean agent) {}

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static SessionTerms read(Stored stored) {
        return new SessionTerms(
                Objects.requireNonNullElse(stored.restrictedMethods(), stored.allowedMethods()),
                stored.spendLimits(),
                stored.recipients(),
                Boolean.TRUE.equals(stored.agent()));
    }

    @JsonValue
    Stored stored() {
        return recipients == null && !agent
                ? new Stored(allowedMethods, spendLimits, null, null, null)
                : new Stored(List.of(), spendLimits, allowedMethods, recipients, agent ? true : null);
    }

    /**
     * A method that the session may call.
     *
     * @param contract the address, as its family shows it
     * @param selector as it was written
     * @param id what a call's selector is matched with
     */
    public record Method(String contract, String selector, String id) {
        public boolean matches(Call call) {
            return contract.equalsIgnoreCase(call.contract().lowerHex()) && id.equals(call.selector());
        }
    }

    /**
     * The most that the session may spend of a token.
     *
     * @param token {@link Call#NATIVE_TOKEN}, or an address in lower case
     * @param periodSeconds the length of a rolling window, or null for the session's whole life
     */
    public record Limit(
            String token, BigInteger amount, @Nullable Long periodSeconds) {
        public Optional<Duration> period() {
            return Optional.ofNullable(periodSeconds).map(Duration::ofSeconds);
        }
    }

    public Optional<BigInteger> limitOf(String token) {
        return spendLimits.stream()
                .filter(limit -> limit.token().equals(token))
                .map(Limit::amount)
                .findFirst();
    }

    void requireAllowed(List<Call> calls) {
        for (Call call : calls) {
            if (agent
                    && call.spend().method() != null
                    && limitOf(call.spend().token()).isEmpty()) {
                throw Session.refusal("This agent has no limit for that token, so it may move none.");
            }
            boolean paysNative = agent
                    && call.selector().equals(Call.NO_SELECTOR)
                    && call.value().signum() > 0;
            if (!paysNative && allowedMethods.stream().noneMatch(method -> method.matches(call))) {
                throw Session.refusal("This session may not call %s of %s."
                        .formatted(
                                Objects.requireNonNullElse(call.spend().method(), "method " + call.selector()),
                                call.contract()));
            }
            if (call.value().signum() > 0 && limitOf(Call.NATIVE_TOKEN).isEmpty()) {
                throw Session.refusal("This session has no limit for the native token, so it may send none.");
            }
            requireRecipient(call.spend().payee());
            if (call.value().signum() > 0) {
                requireRecipient(call.contract().lowerHex());
            }
        }
    }

    /** Why the terms do not allow the calls, whatever room their limits have. */
    Optional<String> objectionTo(List<Call> calls) {
        try {
            requireAllowed(calls);
            return Optional.empty();
        } catch (ApiException refusal) {
            return Optional.of(refusal.body().message());
        }
    }

    private void requireRecipient(@Nullable String payee) {
        if (recipients != null && recipients.stream().noneMatch(recipient -> recipient.equalsIgnoreCase(payee))) {
            throw Session.refusal(
                    payee == null
                            ? "This session may pay only its recipients, and whom this call pays cannot be read."
                            : payee + " is not one of this session's recipients.");
        }
    }

    /** Such as " in any 24 hours", or nothing for a limit on the session's whole life. */
    String periodInWords(String token) {
        return spendLimits.stream()
                .filter(limit -> limit.token().equals(token))
                .flatMap(limit -> limit.period().stream())
                .map(period -> " " + Periods.inWords(period))
                .findFirst()
                .orElse("");
    }

    /** What the calls take from each token that has a limit. */
    Map<String, BigInteger> charges(List<Call> calls) {
        Map<String, BigInteger> charges = new TreeMap<>();
        for (Call call : calls) {
            charges.merge(Call.NATIVE_TOKEN, call.value(), BigInteger::add);
            charges.merge(call.spend().token(), call.spend().amount(), BigInteger::add);
        }
        charges.entrySet()
                .removeIf(charge -> charge.getValue().signum() == 0
                        || limitOf(charge.getKey()).isEmpty());
        return charges;
    }
}
