package io.keystead.signing.sessions;

import static io.keystead.evm.InvalidValueException.within;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.AccountAddress;
import io.keystead.evm.Amounts;
import io.keystead.evm.Bytes;
import io.keystead.evm.InvalidValueException;
import io.keystead.evm.Text;
import io.keystead.evm.abi.Signatures;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Family;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.json.Json;
import io.keystead.signing.keys.KeyIdentity;
import io.keystead.starknet.StarknetCall;
import io.keystead.starknet.account.ArgentSession;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Reads a session's terms from a request, or from an Argent session. */
record TermsReader(AnyNetwork network, KeyIdentity wallet) {
    private static final int MAX_METHODS = 100;
    private static final int MAX_LIMITS = 20;

    public record MethodRequest(String contract, String selector) {}

    public record LimitRequest(String token, String amount) {}

    Terms read(List<MethodRequest> methods, List<LimitRequest> limits) {
        if (methods.isEmpty()) {
            throw new InvalidValueException("is empty").under("allowedMethods");
        }
        return new Terms(each("allowedMethods", methods, MAX_METHODS, this::method), limits("spendLimits", limits));
    }

    /** The limits are those under {@code txFees} in its metadata. */
    Terms read(ArgentSession session) {
        List<MethodRequest> methods = session.methods().stream()
                .map(call -> new MethodRequest(call.contractAddress().toString(), call.entrypoint()))
                .toList();
        List<LimitRequest> limits = metadata(session)
                .path("txFees")
                .valueStream()
                .map(fee -> new LimitRequest(
                        fee.path("tokenAddress").asText(), fee.path("maxAmount").asText()))
                .toList();
        return new Terms(
                each("Allowed Methods", methods, MAX_METHODS, this::method), limits("Metadata.txFees", limits));
    }

    private static JsonNode metadata(ArgentSession session) {
        try {
            return Json.MAPPER.readTree(session.metadata());
        } catch (JsonProcessingException e) {
            throw new InvalidValueException("is not JSON, so its limits cannot be read").under("Metadata");
        }
    }

    private Terms.Method method(MethodRequest written) {
        AccountAddress contract = within("contract", () -> network.family().address(written.contract()));
        if (contract.toString().equals(wallet.address())) {
            throw new InvalidValueException("is the wallet's own account").under("contract");
        }
        String selector = Text.trim(written.selector());
        return new Terms.Method(contract, selector, within("selector", () -> selectorId(selector)));
    }

    private String selectorId(String selector) {
        if (network.family() == Family.STARKNET) {
            return StarknetCall.selectorOf(StarknetCall.parseEntrypoint(selector))
                    .toString();
        }
        return selector.matches("0[xX](\\p{XDigit}{8})?")
                ? selector.toLowerCase(Locale.ROOT)
                : Bytes.of(Signatures.function(selector).selector()).toString();
    }

    private List<Terms.Limit> limits(String field, List<LimitRequest> written) {
        Set<String> seen = new HashSet<>();
        return each(field, written, MAX_LIMITS, limit -> {
            String token = Inputs.keyword(limit.token()).equals(Terms.NATIVE)
                    ? Terms.NATIVE
                    : Terms.tokenKey(
                            network, within("token", () -> network.family().address(limit.token())));
            if (!seen.add(token)) {
                throw new InvalidValueException("has a limit already").under("token");
            }
            return new Terms.Limit(token, within("amount", () -> Amounts.parse(limit.amount())));
        });
    }

    private static <T, R> List<R> each(String field, List<T> items, int most, Function<T, R> reader) {
        if (items.size() > most) {
            throw new InvalidValueException("has more than " + most + " items").under(field);
        }
        return IntStream.range(0, items.size())
                .mapToObj(i -> within(field + "[" + i + "]", () -> reader.apply(items.get(i))))
                .toList();
    }
}
