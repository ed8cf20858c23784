package io.keystead.signing.payouts;

import static java.util.Objects.requireNonNull;

import io.keystead.evm.Amounts;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.guardians.ApprovalDescription;
import io.keystead.signing.model.Call;
import io.keystead.signing.model.NativeAmounts;
import io.keystead.signing.sending.family.CallFormat;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Describes held rows to approvers. A row's key is left out, since whoever holds the server key can word it. */
record PayoutWording(AnyNetwork network, CallFormat format) {
    private static final int TOKENS_IN_SUMMARY = 3;

    ApprovalDescription describe(Payout payout, List<PayoutRow> rows) {
        Map<String, BigInteger> totals = new LinkedHashMap<>();
        rows.forEach(row -> totals.merge(row.order().token(), row.order().amount(), BigInteger::add));
        List<String> amounts = totals.entrySet().stream()
                .map(total -> amount(total.getKey(), total.getValue()))
                .toList();
        BigInteger fees =
                rows.stream().map(row -> requireNonNull(row.heldFee())).reduce(BigInteger.ZERO, BigInteger::add);

        List<ApprovalDescription.Detail> details = new ArrayList<>();
        details.add(new ApprovalDescription.Detail("Payout", payout.id().toString()));
        amounts.forEach(amount -> details.add(new ApprovalDescription.Detail("Total", amount)));
        details.add(new ApprovalDescription.Detail(
                "Network fees",
                payout.sponsor() ? "Paid by the sponsor budget" : "About " + NativeAmounts.show(network, fees)));
        details.add(new ApprovalDescription.Detail(
                "Payments",
                rows.stream()
                        .map(PayoutRow::order)
                        .map(order -> amount(order.token(), order.amount()) + " to " + order.recipient())
                        .collect(Collectors.joining("\n"))));
        return new ApprovalDescription(
                "Make %d %s, of %s in all, on %s"
                        .formatted(
                                rows.size(),
                                rows.size() == 1 ? "payment" : "payments",
                                amounts.size() > TOKENS_IN_SUMMARY
                                        ? amounts.size() + " different tokens"
                                        : String.join(" and ", amounts),
                                network.name()),
                "These rows of a payout are beyond the wallet's lists and allowances.",
                details);
    }

    private String amount(String token, BigInteger amount) {
        if (token.equals(Call.NATIVE_TOKEN)) {
            return NativeAmounts.show(network, amount);
        }
        return format.listedToken(token)
                .map(listed -> Amounts.format(amount, listed.decimals()) + " " + listed.symbol())
                .orElse(amount + " base units of the token " + token);
    }
}
