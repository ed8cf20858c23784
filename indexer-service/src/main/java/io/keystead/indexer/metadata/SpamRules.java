package io.keystead.indexer.metadata;

import com.ibm.icu.text.SpoofChecker;
import io.keystead.indexer.networks.IndexedNetwork;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Guesses from a contract's name and symbol whether it is spam. Callers exempt the configured tokens. */
final class SpamRules {
    /** Raise this with each change of a rule, so that stored contracts are judged again. */
    private static final int VERSION = 1;

    /** A bare name under .finance, .fi or .io is left alone, since many real tokens are named after their site. */
    private static final Pattern LINK = Pattern.compile("https?:|://|\\bwww\\.|\\bt\\.(me|ly)\\b"
            + "|[a-z0-9]( ?[\\[(] ?(\\.|dot) ?[\\])] ?[a-z]{2}|\\.[a-z]{2,12}/)"
            + "|[a-z0-9] ?\\. ?(com|net|org|xyz|top|site|online|info|app|cc|pw|vip|lol|icu|live|click|link|gift|gifts|pro"
            + "|fun|club|cfd|sbs|lat|ru|website|store|events|today)\\b");

    private static final Pattern LURE = Pattern.compile("\\b(visit|voucher|giveaway|redeem|airdrop"
            + "|claim (at|on|now|here|your|rewards?)|to claim|you (have )?won|free mint)\\b|\\$ ?\\d[\\d,.]{2,} ");

    private static final Pattern MARKS = Pattern.compile("[\\p{M}\\p{Cf}]");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}+]");
    private static final SpoofChecker CONFUSABLES = new SpoofChecker.Builder().build();

    private final Set<String> protectedNames;

    /** Why a contract looks like spam. */
    enum Rule {
        LINK,
        LURE,
        IMITATION
    }

    SpamRules(List<String> protectedNames) {
        this.protectedNames =
                protectedNames.stream().flatMap(SpamRules::appearances).collect(Collectors.toSet());
    }

    static SpamRules of(IndexedNetwork network) {
        List<String> names = new ArrayList<>(List.of(network.nativeToken().symbol()));
        for (IndexedNetwork.Token token : network.tokens()) {
            names.add(token.symbol());
            names.add(Objects.requireNonNullElse(token.name(), ""));
        }
        return new SpamRules(names);
    }

    /** Changes with the rules and with the names that they protect. */
    int fingerprint() {
        return 31 * protectedNames.hashCode() + VERSION;
    }

    /** The first rule that matches, or null. */
    @Nullable
    Rule judge(String name, String symbol) {
        List<String> texts = List.of(latin(name), latin(symbol));
        if (texts.stream().anyMatch(text -> LINK.matcher(text).find())) {
            return Rule.LINK;
        }
        if (texts.stream().anyMatch(text -> LURE.matcher(text).find())) {
            return Rule.LURE;
        }
        return Stream.of(name, symbol).flatMap(SpamRules::appearances).anyMatch(protectedNames::contains)
                ? Rule.IMITATION
                : null;
    }

    /** Lower case without accents, and with each character outside ASCII replaced by what it looks like. */
    private static String latin(String text) {
        String replaced = plain(text)
                .codePoints()
                .mapToObj(c -> c < 0x80 ? Character.toString(c) : CONFUSABLES.getSkeleton(Character.toString(c)))
                .collect(Collectors.joining());
        return plain(replaced).toLowerCase(Locale.ROOT);
    }

    /**
     * The skeletons (Unicode TS 39) of the text's letters and digits. Case matters to a skeleton, as I looks like l and
     * i does not, so there is one for the text as written and one for it in capitals.
     */
    private static Stream<String> appearances(String text) {
        String plain = plain(text);
        return Stream.of(plain, plain.toUpperCase(Locale.ROOT))
                .map(each -> plain(CONFUSABLES.getSkeleton(each)).toLowerCase(Locale.ROOT))
                .map(each -> PUNCTUATION.matcher(each).replaceAll(""))
                .filter(each -> !each.isEmpty());
    }

    /** NFKD would turn the lunate sigma, which looks like C, into an ordinary sigma, which does not. */
    private static String plain(String text) {
        String kept = text.replace('\u03F9', 'C').replace('\u03F2', 'c');
        return MARKS.matcher(Normalizer.normalize(kept, Normalizer.Form.NFKD)).replaceAll("");
    }
}
