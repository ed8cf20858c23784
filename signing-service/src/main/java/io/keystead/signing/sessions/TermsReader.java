package io.keystead.signing.sessions;

import static io.keystead.evm.InvalidValueException.within;

import io.keystead.evm.AccountAddress;
import io.keystead.evm.Amounts;
import io.keystead.evm.InvalidValueException;
import io.keystead.evm.Text;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.KnownToken;
import io.keystead.platform.json.Inputs;
import io.keystead.signing.limits.Periods;
import io.keystead.signing.limits.SessionTerms;
import io.keystead.signing.model.Call;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.sending.family.CallFormat;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a session's terms as they were written. */
public record TermsReader(CallFormat format, KeyIdentity wallet) {
    private static final int MAX_METHODS = 100;
    private static final int MAX_LIMITS = 20;
    private static final int MAX_RECIPIENTS = 100;

    public record MethodRequest(String contract, String selector) {}

    public record LimitRequest(
            String token, String amount, @Nullable String period) {
        public LimitRequest(String token, String amount) {
            this(token, amount, null);
        }
    }

    /** Puts each token that is named by a symbol of the network's settings under its key. */
    static List<LimitRequest> withSymbolsResolved(List<LimitRequest> written, AnyNetwork network) {
        return written.stream()
                .map(limit -> KnownToken.named(network, Inputs.keyword(limit.token()))
                        .map(token -> new LimitRequest(token.key(), limit.amount(), limit.period()))
                        .orElse(limit))
                .toList();
    }

    SessionTerms read(List<MethodRequest> methods, List<LimitRequest> limits, @Nullable List<String> recipients) {
        if (methods.isEmpty()) {
            throw new InvalidValueException("is empty").under("allowedMethods");
        }
        return new SessionTerms(
                methods("allowedMethods", methods),
                limits("spendLimits", limits),
                recipients == null ? null : recipients(recipients));
    }

    /** An agent may transfer each token that it has a limit for, and can move no other. */
    SessionTerms readOfAgent(
            List<MethodRequest> methods, List<LimitRequest> limits, @Nullable List<String> recipients) {
        List<SessionTerms.Method> named = methods("allowedMethods", methods);
        var terms = new SessionTerms(
                named, limits("spendLimits", limits), recipients == null ? null : recipients(recipients), true);
        for (int i = 0; i < named.size(); i++) {
            SessionTerms.Method method = named.get(i);
            String token = format.tokenKey(wallet.family().address(method.contract()));
            if (format.tokenMethod(method.id())
                            .filter(moving -> !moving.takesAnyToken())
                            .isPresent()
                    && terms.limitOf(token).isEmpty()) {
                throw new InvalidValueException("moves a token that has no limit. Add one to spendLimits")
                        .under("allowedMethods[" + i + "]");
            }
        }
        Stream<SessionTerms.Method> transfers = terms.spendLimits().stream()
                .map(limit -> format.transfer(limit.token(), wallet.family().address(wallet.address()), BigInteger.ONE))
                .filter(call -> !call.selector().equals(Call.NO_SELECTOR))
                .filter(call -> named.stream().noneMatch(method -> method.matches(call)))
                .map(call ->
                        new SessionTerms.Method(call.contract().toString(), format.transferMethod(), call.selector()));
        return new SessionTerms(
                Stream.concat(transfers, named.stream()).toList(), terms.spendLimits(), terms.recipients(), true);
    }

    private List<String> recipients(List<String> written) {
        if (written.isEmpty()) {
            throw new InvalidValueException("is empty. Leave it out to allow any recipient").under("recipients");
        }
        List<String> addresses = each(
                "recipients",
                written,
                MAX_RECIPIENTS,
                recipient -> wallet.family().address(recipient).toString());
        return addresses.stream().distinct().toList();
    }

    public List<SessionTerms.Method> methods(String field, List<MethodRequest> written) {
        return each(field, written, MAX_METHODS, this::method);
    }

    private SessionTerms.Method method(MethodRequest written) {
        AccountAddress contract = within("contract", () -> wallet.family().address(written.contract()));
        if (wallet.hasAddress(contract)) {
            throw new InvalidValueException("is the wallet's own account").under("contract");
        }
        String selector = Text.trim(written.selector());
        return new SessionTerms.Method(
                contract.toString(), selector, within("selector", () -> format.selectorOf(selector)));
    }

    public List<SessionTerms.Limit> limits(String field, List<LimitRequest> written) {
        Set<String> seen = new HashSet<>();
        return each(field, written, MAX_LIMITS, limit -> {
            String token = Inputs.keyword(limit.token()).equals(Call.NATIVE_TOKEN)
                    ? Call.NATIVE_TOKEN
                    : format.tokenKey(within("token", () -> wallet.family().address(limit.token())));
            if (!seen.add(token)) {
                throw new InvalidValueException("has a limit already").under("token");
            }
            String period = limit.period();
            return new SessionTerms.Limit(
                    token,
                    within("amount", () -> Amounts.parse(limit.amount())),
                    period == null
                            ? null
                            : within("period", () -> Periods.parse(period)).toSeconds());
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
