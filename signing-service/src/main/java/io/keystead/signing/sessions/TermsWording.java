package io.keystead.signing.sessions;

import io.keystead.evm.Amounts;
import io.keystead.evm.Text;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Family;
import io.keystead.platform.guardians.ApprovalDescription;
import io.keystead.signing.limits.Periods;
import io.keystead.signing.limits.SessionTerms;
import io.keystead.signing.model.Call;
import io.keystead.signing.sending.family.CallFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts a session's terms into the words that its user and its guardians are shown. */
record TermsWording(AnyNetwork network, CallFormat format, SessionTerms terms) {
    private static final int MAX_NAME_LENGTH = 60;

    /** {@code risky} marks what can empty the wallet of a token. */
    public record Line(String text, @Nullable String address, boolean risky) {}

    public record Summary(List<Line> methods, List<Line> limits) {
        List<ApprovalDescription.Detail> details() {
            return Stream.concat(
                            methods.stream().map(line -> detail("May", line)),
                            limits.stream().map(line -> detail("Limit", line)))
                    .toList();
        }

        private static ApprovalDescription.Detail detail(String label, Line line) {
            return new ApprovalDescription.Detail(
                    label, line.text() + (line.address() == null ? "" : ": " + line.address()));
        }
    }

    Summary summary() {
        List<Line> limits =
                new ArrayList<>(terms.spendLimits().stream().map(this::limit).toList());
        if (!limits.isEmpty()) {
            limits.add(new Line(
                    "Limits count transfers and approvals, not what a contract takes under an earlier approval",
                    null,
                    false));
        }
        if (terms.limitOf(Call.NATIVE_TOKEN).isEmpty()) {
            limits.add(new Line("Pays no network fees from your wallet", null, false));
        }
        List<String> recipients = terms.recipients();
        if (recipients != null) {
            limits.add(
                    new Line("Pays, approves and calls only the recipients below, who may pass funds on", null, false));
            recipients.forEach(recipient -> limits.add(new Line("Recipient", recipient, false)));
        }
        if (terms.agent() && recipients == null && !terms.spendLimits().isEmpty()) {
            limits.add(new Line("Pays anyone, within these limits", null, false));
        }
        return new Summary(
                Stream.concat(plainPayments(), terms.allowedMethods().stream().map(this::method))
                        .toList(),
                limits);
    }

    /** Where the native token is an ordinary one, its transfer is among the methods. */
    private Stream<Line> plainPayments() {
        boolean pays = terms.agent()
                && network.family() == Family.ETHEREUM
                && terms.limitOf(Call.NATIVE_TOKEN).isPresent();
        return pays
                ? Stream.of(new Line("Send your " + network.symbol() + ", within the limit", null, false))
                : Stream.empty();
    }

    private Line method(SessionTerms.Method method) {
        String address = method.contract();
        if (method.id().equals(Call.NO_SELECTOR)) {
            return new Line("Send " + network.symbol() + " to this address", address, false);
        }
        String key = format.tokenKey(network.family().address(address));
        Optional<CallFormat.TokenMethod> moving = format.tokenMethod(method.id());
        if (moving.isEmpty()) {
            String name = Text.printable(method.selector().replaceFirst("(?s)\\s*\\(.*", ""), MAX_NAME_LENGTH);
            String selector = format.selectorsCanBeForged() ? " (method " + method.id() + ")" : "";
            boolean onToken = terms.limitOf(key).isPresent() || token(key).isPresent();
            return new Line(
                    "Call “" + name + "” on this " + (onToken ? "token, where no limit applies to it" : "contract")
                            + selector,
                    address,
                    onToken);
        }
        boolean limited = terms.agent()
                || (terms.limitOf(key).isPresent() && !moving.get().takesAnyToken());
        return new Line(
                "Move %s by “%s”, %s"
                        .formatted(
                                token(key)
                                        .map(known -> "your " + known.symbol())
                                        .orElse("your tokens"),
                                moving.get().name(),
                                limited ? "within the limit" : "with no limit"),
                address,
                !limited);
    }

    private Line limit(SessionTerms.Limit limit) {
        boolean isNative = limit.token().equals(Call.NATIVE_TOKEN);
        String window = limit.period().map(Periods::inWords).orElse("in all");
        return token(limit.token())
                .map(known -> new Line(
                        "Up to %s %s %s%s"
                                .formatted(
                                        Amounts.format(limit.amount(), known.decimals()),
                                        known.symbol(),
                                        window,
                                        isNative ? ", network fees included" : ""),
                        null,
                        false))
                .orElse(new Line(
                        "Up to " + limit.amount() + " base units " + window + " of this token", limit.token(), false));
    }

    private Optional<CallFormat.Token> token(String key) {
        return key.equals(Call.NATIVE_TOKEN)
                ? Optional.of(new CallFormat.Token(network.symbol(), AnyNetwork.NATIVE_DECIMALS))
                : format.listedToken(key);
    }
}
