package io.keystead.signing.limits;

import io.keystead.signing.model.Call;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/** What a session may call, and how much it may spend. A token with no limit is bounded only by the methods. */
public record SessionTerms(List<Method> allowedMethods, List<Limit> spendLimits) {
    /**
     * A method that the session may call.
     *
     * @param contract the address, as its family shows it
     * @param selector as it was written
     * @param id what a call's selector is matched with
     */
    public record Method(String contract, String selector, String id) {
        boolean matches(Call call) {
            return contract.equalsIgnoreCase(call.contract().lowerHex()) && id.equals(call.selector());
        }
    }

    /** {@code token} is {@link Call#NATIVE_TOKEN}, or an address in lower case. */
    public record Limit(String token, BigInteger amount) {}

    public Optional<BigInteger> limitOf(String token) {
        return spendLimits.stream()
                .filter(limit -> limit.token().equals(token))
                .map(Limit::amount)
                .findFirst();
    }

    void requireAllowed(List<Call> calls) {
        for (Call call : calls) {
            if (allowedMethods.stream().noneMatch(method -> method.matches(call))) {
                throw Session.refusal("This session may not call %s of %s."
                        .formatted(
                                Objects.requireNonNullElse(call.spend().method(), "method " + call.selector()),
                                call.contract()));
            }
            if (call.value().signum() > 0 && limitOf(Call.NATIVE_TOKEN).isEmpty()) {
                throw Session.refusal("This session has no limit for the native token, so it may send none.");
            }
        }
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
