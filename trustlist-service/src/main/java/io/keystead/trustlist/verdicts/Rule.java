package io.keystead.trustlist.verdicts;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** What decided a call. In each sentence, {@code @} stands for the spender and {@code #} for the list. */
public enum Rule {
    CONTACT(true, "@ is one of your trusted contacts."),
    ENTRY(true, "@ is on #, with no limits."),
    FILTER(true, "@ is on #, which allows this."),
    DEPLOYED_REGISTRY(true, "@ is allowed this by the registry contract of #."),
    SELF(true, "This stays in your own wallet."),
    REVOCATION(true, "This only takes a permission away."),
    NOTHING_OFFERED(true, "This order gives nothing away."),
    ALL_PARTS(true, "Every part of this is safe."),

    UNLISTED(false, "@ is not a trusted contact, and is on none of your lists."),

    PENDING_ENTRY(false, "@ was added to #, and is still in its waiting period."),
    LIST_OFF(false, "@ is on #, which this wallet does not follow."),
    FILTER_REFUSED(false, "@ is on #, which does not allow this."),
    FILTER_REVERTED(false, "The check that # sets for @ could not be completed."),
    VALUE_TO_OTHER(false, "This names @, but also pays the contract that it calls."),
    MALFORMED(false, "This call is cut short or has stray bits, so a contract might read it differently."),
    DELEGATECALL(false, "This would have @ run someone else's code as its own."),
    UNREADABLE(false, "This gives @ orders that cannot be read, so they could pay anyone."),
    LEFT_IN_CONTRACT(false, "This could leave funds with @, where anyone may be able to take them."),
    CHANGES_CONTROL(false, "This changes who controls a contract, in a way that involves @. No list can allow that."),
    TOO_NESTED(false, "This holds too many calls inside other calls to be checked."),
    ZERO_TARGET(false, "This calls the zero address, which some accounts take to mean the wallet itself."),
    OTHER_CHAIN(false, "This signature is not tied to this network, so its lists and contacts say nothing about it."),
    UNKNOWN_TYPED_DATA(false, "This signature could mean anything, and none of your lists allows it."),
    NO_FLOOR(false, "Anyone could take what this order offers, and no list sets a price that it meets."),
    SESSION(false, "This would let another key act for the wallet, which no list can allow."),
    OWN_ACCOUNT(false, "This could take control of the wallet itself, so it is never signed.");

    private final boolean authorises;
    private final String sentence;
    private final String wireName = name().toLowerCase(Locale.ROOT).replace('_', '-');

    Rule(boolean authorises, String sentence) {
        this.authorises = authorises;
        this.sentence = sentence;
    }

    public boolean authorises() {
        return authorises;
    }

    @JsonValue
    public String wireName() {
        return wireName;
    }

    /** In one pass, as labels and names may hold the markers. */
    String explain(Decision decision) {
        StringBuilder text = new StringBuilder(2 * sentence.length());
        for (int i = 0; i < sentence.length(); i++) {
            char c = sentence.charAt(i);
            switch (c) {
                case '@' -> text.append(decision.spenderName());
                case '#' -> text.append(decision.listName());
                default -> text.append(c);
            }
        }
        return text.toString();
    }
}
