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
 * @param cause the contract's own words, decoded and without the wrappers around them; perhaps empty
 * @param meaning those words in plain language, or themselves if they are not known
 * @param raw what the node said
 */
public record CairoError(String cause, String meaning, String raw) {
    private static final int MAX_RAW = 4096;
    private static final int MAX_CAUSE = 300;
    private static final int MAX_DEPTH = 64;
    private static final String MULTICALL = "argent/multicall-failed";
    private static final String TOO_FEW = "the wallet has too few tokens, fees included";
    private static final String BAD_SIGNATURE = "the account refused the signature";

    private static final Felt BYTE_ARRAY =
            Felt.parse("0x46a6158a16a947e5916b2a2ca68501a45e93d7110e81aa2d6438b1c57c879a3");
    private static final Pattern HEX = Pattern.compile("0x\\p{XDigit}{1,64}");
    /** How a node words the frames of a trace, and its own decoding of the felt before it. */
    private static final Pattern SCAFFOLDING = Pattern.compile(
            "(?m)^(Transaction execution has failed:|\\d+: Error in .*|Error at pc=.*|Cairo traceback.*|Unknown location.*|Error in contract .*)$"
                    + "|Execution failed\\. Failure reason:|(?<=\\p{XDigit}) \\('[^\\n]{0,31}?'\\)");

    private record Known(String meaning, List<String> patterns) {
        Known(String meaning, String... patterns) {
            this(meaning, List.of(patterns));
        }
    }

    /** The first that matches wins, so the general ones come last. */
    private static final List<Known> KNOWN = List.of(
            new Known(TOO_FEW, "u256_sub overflow", "erc20: insufficient balance"),
            new Known("the amount is too large", "u256_add overflow"),
            new Known("the wallet has too few tokens to send", "erc20: transfer amount exceeds balance"),
            new Known("the wallet has too few tokens to burn", "erc20: burn amount exceeds balance"),
            new Known("the spender needs an approval first", "erc20: insufficient allowance"),
            new Known(BAD_SIGNATURE, "argent/invalid-signature", "is_valid_signature"),
            new Known("the transaction's time window has passed", "argent/invalid-timestamp"),
            new Known("a required value was zero", "assert_not_zero"),
            new Known(
                    "there is no such contract on this network",
                    "contract not found",
                    "contract_not_deployed",
                    "is not deployed"),
            new Known("the contract has no such entry point", "entrypoint_not_found", "not found in contract"),
            new Known(
                    "the calldata does not fit the entry point",
                    "failed to deserialize param",
                    "input too long for arguments"),
            new Known("the collateral is below the lending pool's minimum", "dusty-collateral-balance"),
            new Known("the debt is below the lending pool's minimum", "dusty-debt-balance"),
            new Known("the caller may not do this", "unauthorized"),
            new Known("a nonce clashed, so try again", "nonce"));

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
        List<String> parts = new ArrayList<>(parts(SCAFFOLDING.matcher(raw).replaceAll("")));
        boolean inBatch = parts.removeIf(MULTICALL::equals);
        parts.removeIf(part -> part.equals("ENTRYPOINT_FAILED") || (inBatch && part.matches("0x\\p{XDigit}{1,2}")));
        String cause = Text.printable(String.join(", ", parts), MAX_CAUSE);
        String sought = cause.toLowerCase(Locale.ROOT);
        String meaning = KNOWN.stream()
                .filter(known -> known.patterns().stream().anyMatch(sought::contains))
                .map(Known::meaning)
                .findFirst()
                .orElse(!cause.isEmpty() ? cause : inBatch ? "one of its calls failed" : "the contract gave no reason");
        return new CairoError(cause, meaning, Text.printable(raw.replace('\n', ' '), MAX_RAW));
    }

    /** As much of a trace as is kept. The cause stands at its end. */
    public static String end(String reason) {
        return reason.substring(Math.max(0, reason.length() - MAX_RAW));
    }

    /** Whether it means that a balance is too low. */
    public boolean isLackOfFunds() {
        return meaning.startsWith("the wallet has too few tokens");
    }

    /** Felts become the text that they hold, and the node's own words stay. */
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
