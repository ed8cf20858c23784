package io.keystead.starknet;

import static io.keystead.evm.InvalidValueException.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.InvalidValueException;
import io.keystead.evm.JsonValues;
import io.keystead.evm.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One call that an account makes.
 *
 * @param entrypoint a name, or a selector as 0x hex
 */
public record StarknetCall(StarknetAddress contractAddress, String entrypoint, List<Felt> calldata) {
    public static final int MAX_CALLS = 100;
    /** Sequencers accept 4,000 felts of calldata. This leaves room for those that relaying adds. */
    public static final int MAX_FELTS = 3_900;

    public StarknetCall(Felt contract, String entrypoint, List<Felt> calldata) {
        this(new StarknetAddress(contract), entrypoint, calldata);
    }

    /** Reads calls under the field names of starknet.js, of the wallet API, or of Cairo's own struct. */
    public static List<StarknetCall> parseAll(JsonNode calls) {
        if (JsonValues.array(calls, -1).size() > MAX_CALLS) {
            throw new InvalidValueException("holds more than " + MAX_CALLS + " calls");
        }
        List<StarknetCall> parsed = IntStream.range(0, calls.size())
                .mapToObj(i -> within("[" + i + "]", () -> parse(JsonValues.object(calls.get(i)))))
                .toList();
        if (parsed.stream().mapToInt(call -> 3 + call.calldata.size()).sum() > MAX_FELTS) {
            throw new InvalidValueException("makes more than " + MAX_FELTS + " felts of calldata");
        }
        return parsed;
    }

    /** Serialises the calls as the calldata of a Cairo 1 account's {@code __execute__}. */
    public static List<Felt> encode(List<StarknetCall> calls) {
        List<Felt> felts = new ArrayList<>(List.of(Felt.of(calls.size())));
        for (StarknetCall call : calls) {
            felts.addAll(List.of(call.contractAddress.felt(), call.selector()));
            felts.addAll(Felts.counted(call.calldata));
        }
        return felts;
    }

    /** The inverse of {@link #encode}. Felts that are left over, or missing, are refused. */
    public static List<StarknetCall> decode(List<Felt> felts) {
        List<StarknetCall> calls = new ArrayList<>();
        int next = 1;
        while (next + 3 <= felts.size() && felts.get(next + 2).compareTo(Felt.of(felts.size() - next - 3)) <= 0) {
            int end = next + 3 + felts.get(next + 2).value().intValue();
            calls.add(new StarknetCall(felts.get(next), felts.get(next + 1).toString(), felts.subList(next + 3, end)));
            next = end;
        }
        if (calls.size() > MAX_CALLS || !encode(calls).equals(felts)) {
            throw new InvalidValueException("is not a list of up to " + MAX_CALLS + " calls");
        }
        return calls;
    }

    public Felt selector() {
        return selectorOf(entrypoint);
    }

    public static Felt selectorOf(String entrypoint) {
        return entrypoint.startsWith("0x") ? Felt.parse(entrypoint) : Felt.selector(entrypoint);
    }

    /** Validates an entry point. A name is returned as written, and a selector as hex without leading zeros. */
    public static String parseEntrypoint(String written) {
        String text = Text.trim(written);
        if (text.matches("0[xX]\\p{XDigit}+")) {
            return Felt.parse(text).toString();
        }
        if (!text.matches("[A-Za-z_]\\w{0,99}")) {
            throw new InvalidValueException("is neither the name of an entry point nor a selector in 0x hex");
        }
        return text;
    }

    private static StarknetCall parse(JsonNode call) {
        String to = onlyOne(call, "contractAddress", "contract_address", "to");
        String method = onlyOne(call, "entrypoint", "entry_point", "selector");
        return new StarknetCall(
                within(to, () -> StarknetAddress.parse(JsonValues.string(call.path(to)))),
                within(method, () -> parseEntrypoint(JsonValues.string(call.path(method)))),
                call.hasNonNull("calldata")
                        ? within("calldata", () -> Felts.parse(call.get("calldata"), MAX_FELTS))
                        : List.of());
    }

    private static String onlyOne(JsonNode call, String... spellings) {
        List<String> given = Stream.of(spellings).filter(call::hasNonNull).toList();
        if (given.size() > 1) {
            throw new InvalidValueException("cannot be given together with " + given.get(0)).under(given.get(1));
        }
        return given.isEmpty() ? spellings[0] : given.get(0);
    }
}
