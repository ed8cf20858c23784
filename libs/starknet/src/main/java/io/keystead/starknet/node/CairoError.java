package io.keystead.starknet.node;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.keystead.evm.Amounts;
import io.keystead.evm.Text;
import io.keystead.starknet.Felt;
import io.keystead.starknet.Felts;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Why a Cairo contract failed.
 *
 * @param cause the contract's own message, decoded and without the stack trace; it may be empty
 * @param meaning the cause in plain language, or the cause itself if it is not a known one
 * @param raw the node's message
 */
public record CairoError(String cause, String meaning, String raw) {
    private static final int MAX_RAW = 4096;
    private static final int MAX_CAUSE = 300;
    private static final int MAX_DEPTH = 64;
    private static final String MULTICALL = "argent/multicall-failed";
    private static final String TOO_FEW_TOKENS = "the wallet has too few tokens, fees included";
    private static final String BAD_SIGNATURE = "the account refused the signature";

    private static final Felt BYTE_ARRAY =
            Felt.parse("0x46a6158a16a947e5916b2a2ca68501a45e93d7110e81aa2d6438b1c57c879a3");
    private static final Pattern HEX = Pattern.compile("0x\\p{XDigit}{1,64}");
    /** Matches what a node adds to the cause: the frames of the trace, and its own decoding after each felt. */
    private static final Pattern TRACE_TEXT = Pattern.compile(
            "(?m)^(Transaction execution has failed:|\\d+: Error in .*|Error at pc=.*|Cairo traceback.*|Unknown location.*|Error in contract .*)$"
                    + "|Execution failed\\. Failure reason:|(?<=\\p{XDigit}) \\('[^\\n]{0,31}?'\\)");

    private record KnownError(String meaning, List<String> patterns) {
        KnownError(String meaning, String... patterns) {
            this(meaning, List.of(patterns));
        }
    }

    /** The first that matches wins, so the general ones come last. */
    private static final List<KnownError> KNOWN = List.of(
            new KnownError(TOO_FEW_TOKENS, "u256_sub overflow", "erc20: insufficient balance"),
            new KnownError("the amount is too large", "u256_add overflow"),
            new KnownError("the wallet has too few tokens to send", "erc20: transfer amount exceeds balance"),
            new KnownError("the wallet has too few tokens to burn", "erc20: burn amount exceeds balance"),
            new KnownError("the spender needs an approval first", "erc20: insufficient allowance"),
            new KnownError(BAD_SIGNATURE, "argent/invalid-signature", "is_valid_signature"),
            new KnownError("the transaction's time window has passed", "argent/invalid-timestamp"),
            new KnownError("a required value was zero", "assert_not_zero"),
            new KnownError(
                    "there is no such contract on this network",
                    "contract not found",
                    "contract_not_deployed",
                    "is not deployed"),
            new KnownError("the contract has no such entry point", "entrypoint_not_found", "not found in contract"),
            new KnownError(
                    "the calldata does not fit the entry point",
                    "failed to deserialize param",
                    "input too long for arguments"),
            new KnownError("the collateral is below the lending pool's minimum", "dusty-collateral-balance"),
            new KnownError("the debt is below the lending pool's minimum", "dusty-debt-balance"),
            new KnownError("the caller may not do this", "unauthorized"),
            new KnownError("a nonce clashed, so try again", "nonce"));

    /** Takes an error's {@code data}, which nests the failure of each call in that of its caller. */
    public static CairoError of(JsonNode data) {
        JsonNode inner = data;
        for (int depth = 0; inner.isObject() && depth < MAX_DEPTH; depth++) {
            inner = Stream.of("execution_error", "revert_error", "error")
                    .map(inner::get)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(MissingNode.getInstance());
        }
        return of(inner.asText());
    }

    /** Takes a receipt's reason, or the innermost text of an error. */
    public static CairoError of(String reason) {
        String raw = end(reason);
        List<String> parts = new ArrayList<>(parts(TRACE_TEXT.matcher(raw).replaceAll("")));
        boolean inBatch = parts.removeIf(MULTICALL::equals);
        parts.removeIf(part -> part.equals("ENTRYPOINT_FAILED") || (inBatch && part.matches("0x\\p{XDigit}{1,2}")));
        String cause = Text.printable(String.join(", ", parts), MAX_CAUSE);
        String lowerCase = cause.toLowerCase(Locale.ROOT);
        String meaning = KNOWN.stream()
                .filter(known -> known.patterns().stream().anyMatch(lowerCase::contains))
                .map(KnownError::meaning)
                .findFirst()
                .orElse(!cause.isEmpty() ? cause : inBatch ? "one of its calls failed" : "the contract gave no reason");
        return new CairoError(cause, meaning, Text.printable(raw.replace('\n', ' '), MAX_RAW));
    }

    /** Shortens a trace to its last 4,096 characters, since the cause comes last. */
    public static String end(String reason) {
        return reason.substring(Math.max(0, reason.length() - MAX_RAW));
    }

    /** Whether it means that a balance is too low. */
    public boolean isLackOfFunds() {
        return meaning.startsWith("the wallet has too few tokens");
    }

    /** Splits an error into parts, decoding hex felts to text and keeping other words as they are. */
    private static List<String> parts(String text) {
        List<String> parts = new ArrayList<>();
        List<Felt> run = new ArrayList<>();
        for (String piece : text.split("[,\\n]", -1)) {
            String word = piece.replaceAll("^[\\s(\\[\"]+|[\\s)\\]\".]+$", "");
            if (HEX.matcher(word).matches() && Amounts.parse(word).compareTo(Felt.PRIME) < 0) {
                run.add(Felt.parse(word));
            } else if (!word.isEmpty()) {
                parts.addAll(decode(run));
                run.clear();
                parts.add(word);
            }
        }
        parts.addAll(decode(run));
        return parts;
    }

    private static List<String> decode(List<Felt> felts) {
        List<String> texts = new ArrayList<>();
        int next = 0;
        while (next < felts.size()) {
            Felt felt = felts.get(next++);
            if (felt.equals(BYTE_ARRAY)
                    && next < felts.size()
                    && felts.get(next).compareTo(Felt.of(felts.size())) < 0) {
                int end = Math.min(felts.size(), next + felts.get(next).value().intValue() + 3);
                texts.add(Felts.text(felts.subList(next, end)));
                next = end;
            } else {
                String text = Felts.text(List.of(felt));
                texts.add(text.matches("[ -~]{2,}") ? text : felt.toString());
            }
        }
        return texts;
    }
}
