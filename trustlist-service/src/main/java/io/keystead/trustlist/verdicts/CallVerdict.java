package io.keystead.trustlist.verdicts;

import io.keystead.evm.AccountAddress;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The verdict on one call, or on one grant or order of a signature.
 *
 * @param method the filter's rule that allowed it
 * @param action what it does, as a phrase
 * @param calls the calls inside it, or the payments and grants that it makes
 */
public record CallVerdict(
        boolean authorised,
        AccountAddress spender,
        Rule rule,
        @Nullable Integer list,
        @Nullable String filter,
        @Nullable String method,
        String explanation,
        String action,
        @Nullable List<CallVerdict> calls) {

    static CallVerdict of(Decision decision, String action) {
        return new CallVerdict(
                decision.authorises(),
                decision.spender(),
                decision.rule(),
                decision.list() == null ? null : decision.list().id(),
                decision.entry() == null ? null : decision.entry().filter().name(),
                decision.matched() == null ? null : decision.matched().name(),
                decision.rule().explain(decision),
                action,
                null);
    }

    /** The same decision, given as the verdict on the call that contains these parts. */
    CallVerdict around(String bundleAction, @Nullable List<CallVerdict> inner) {
        return new CallVerdict(authorised, spender, rule, list, filter, method, explanation, bundleAction, inner);
    }

    /** A forbidden one, or else the first that is refused, or else the first. */
    static CallVerdict worst(List<CallVerdict> verdicts) {
        CallVerdict worst = verdicts.get(0);
        for (CallVerdict each : verdicts) {
            if (each.rule == Rule.OWN_ACCOUNT) {
                return each;
            }
            if (worst.authorised && !each.authorised) {
                worst = each;
            }
        }
        return worst;
    }

    static String actions(List<CallVerdict> verdicts) {
        return verdicts.size() == 1
                ? verdicts.get(0).action
                : verdicts.stream().map(CallVerdict::action).collect(Collectors.joining(", then "));
    }
}
