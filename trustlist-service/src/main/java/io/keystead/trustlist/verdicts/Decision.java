package io.keystead.trustlist.verdicts;

import io.keystead.evm.AccountAddress;
import io.keystead.trustlist.filters.NamedRule;
import io.keystead.trustlist.registry.Entry;
import io.keystead.trustlist.registry.Trustlist;
import org.jspecify.annotations.Nullable;

/** The rule that decided a call, with the list, the entry and the filter's rule that were involved, if any. */
public record Decision(
        Rule rule,
        AccountAddress spender,
        @Nullable Trustlist list,
        @Nullable Entry entry,
        @Nullable NamedRule matched) {
    static Decision of(Rule rule, AccountAddress spender) {
        return new Decision(rule, spender, null, null, null);
    }

    public boolean authorises() {
        return rule.authorises();
    }

    /** Anyone with the access key may ask for a verdict, so a contact's label, which is private, is never used. */
    String spenderName() {
        String address = Wording.brief(spender);
        return entry == null || entry.label() == null ? address : entry.label() + " (" + address + ")";
    }

    String listName() {
        return list == null ? "a list" : "the list “" + list.name() + "”";
    }
}
