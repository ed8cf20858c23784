package io.keystead.trustlist.filters;

import io.keystead.starknet.Felt;
import io.keystead.starknet.typeddata.SignedDomain;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Allows on Starknet what any one of its rules allows, and nothing on an EVM network. */
public record StarknetFilter(Definition definition, List<EntryPointRule> calls, List<Domain> domains)
        implements Filter {
    /** May {@code wallet} make this call, whose beneficiary is {@code spender}? */
    public record Question(Felt wallet, Felt spender, Felt to, Felt selector, List<Felt> calldata) {}

    record EntryPointRule(String name, Felt selector, CallRule.Route route, List<Predicate<Question>> conditions)
            implements NamedRule {
        boolean allows(Question question) {
            return selector.equals(question.selector())
                    && route.fits(question.spender().equals(question.to()))
                    && conditions.stream().allMatch(condition -> condition.test(question));
        }
    }

    /** A null version, like an empty list of types, stands for any. */
    record Domain(Felt name, @Nullable Felt version, List<String> primaryTypes) {}

    @Override
    public String name() {
        return "inline";
    }

    @Override
    public Match test(Query query, Chain chain) {
        return Match.NO;
    }

    @Override
    public Match test(Question question) {
        return calls.stream()
                .filter(rule -> rule.allows(question))
                .findFirst()
                .map(rule -> new Match(Answer.YES, rule))
                .orElse(Match.NO);
    }

    public boolean allows(SignedDomain signed, String primaryType) {
        return domains.stream()
                .anyMatch(rule -> rule.name().equals(signed.name())
                        && (rule.version() == null || rule.version().equals(signed.version()))
                        && (rule.primaryTypes().isEmpty() || rule.primaryTypes().contains(primaryType)));
    }
}
