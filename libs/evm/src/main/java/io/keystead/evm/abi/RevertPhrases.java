package io.keystead.evm.abi;

import io.keystead.evm.abi.Revert.Kind;
import java.util.List;
import java.util.regex.Pattern;

/** The revert texts that common contracts use, and what they mean. The first match wins. */
final class RevertPhrases {
    private record Phrase(Pattern pattern, Kind kind, String meaning) {
        Phrase(String pattern, Kind kind, String meaning) {
            this(Pattern.compile(pattern, Pattern.CASE_INSENSITIVE), kind, meaning);
        }
    }

    private static final List<Phrase> KNOWN = List.of(
            new Phrase("burn amount exceeds balance", Kind.INSUFFICIENT_BALANCE, "there are too few tokens to burn"),
            new Phrase(
                    "exceeds balance|insufficient[ -]balance",
                    Kind.INSUFFICIENT_BALANCE,
                    "there are too few tokens to send"),
            new Phrase("u256_sub Overflow", Kind.INSUFFICIENT_BALANCE, "there are too few tokens, fees included"),
            new Phrase("u256_add Overflow", Kind.OTHER, "the amount is too large"),
            new Phrase(
                    "insufficient[ -]allowance|exceeds allowance", Kind.OTHER, "the spender needs an approval first"),
            new Phrase(
                    "INSUFFICIENT_OUTPUT_AMOUNT|EXCESSIVE_INPUT_AMOUNT|Too little received|Too much requested|slippage|Return amount is not enough",
                    Kind.SLIPPAGE,
                    CustomErrors.PRICE_MOVED),
            new Phrase("argent/invalid-signature|is_valid_signature", Kind.OTHER, "the account refused the signature"),
            new Phrase(
                    "argent/invalid-timestamp|Transaction too old|Router: EXPIRED",
                    Kind.OTHER,
                    "the transaction's time window has passed"),
            new Phrase("assert_not_zero", Kind.OTHER, "a required value was zero"),
            new Phrase("Contract not found", Kind.OTHER, "there is no such contract on this network"),
            new Phrase("UNAUTHORIZED|caller is not the owner", Kind.OTHER, "the caller may not do this"),
            new Phrase("nonce", Kind.OTHER, "a nonce clashed; try again"),
            new Phrase("dusty-collateral-balance", Kind.OTHER, "the collateral is below the lending pool's minimum"),
            new Phrase("dusty-debt-balance", Kind.OTHER, "the debt is below the lending pool's minimum"),
            new Phrase("argent/multicall-failed", Kind.OTHER, "one call of the batch failed"));

    private RevertPhrases() {}

    static Revert explain(String text) {
        return KNOWN.stream()
                .filter(phrase -> phrase.pattern().matcher(text).find())
                .findFirst()
                .map(phrase -> new Revert(phrase.meaning() + " (\"" + text + "\")", phrase.kind(), text))
                .orElseGet(() -> new Revert("the contract said \"" + text + "\"", Kind.OTHER, text));
    }
}
