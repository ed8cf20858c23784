package io.keystead.signing.protection;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.KnownToken;
import io.keystead.signing.limits.Allowance;
import io.keystead.signing.limits.AllowanceLedger;
import io.keystead.signing.limits.Periods;
import io.keystead.signing.limits.Rate;
import io.keystead.signing.model.KeyIdentity;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import java.math.BigInteger;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * An allowance as its owner sees it, in base units.
 *
 * @param reserved the part of {@code used} whose transactions have not ended
 * @param left what the wallet can pay now, so never more than is left of {@code shared}
 * @param nextRelease the next part of {@code used} that stops counting
 */
public record AllowanceStatus(
        String token,
        @Nullable String symbol,
        int decimals,
        String amount,
        String period,
        String used,
        String reserved,
        String left,
        @Nullable Release nextRelease,
        @Nullable Preset projectDefault,
        @Nullable Shared shared) {

    public record Release(Instant at, String amount) {}

    public record Preset(String amount, String period) {}

    public record Shared(String amount, String period, String used, String left) {}

    static Uni<AllowanceStatus> read(SqlClient client, KeyIdentity wallet, AnyNetwork network, Allowance allowance) {
        String token = allowance.token().key();
        Rate total = allowance.shared();
        return AllowanceLedger.of(wallet, network.id(), token)
                .usage(client, allowance.rate().period())
                .chain(own -> total == null
                        ? Uni.createFrom().item(of(network, allowance, own, null))
                        : AllowanceLedger.sharedBy(wallet, network.id(), token)
                                .orElseThrow()
                                .usage(client, total.period())
                                .map(all -> of(network, allowance, own, shared(total, all.used()))));
    }

    private static AllowanceStatus of(
            AnyNetwork network, Allowance allowance, AllowanceLedger.Usage usage, @Nullable Shared shared) {
        KnownToken token = allowance.token();
        Rate rate = allowance.rate();
        Rate byDefault = allowance.byDefault();
        AllowanceLedger.Release next = usage.nextRelease();
        BigInteger left = left(rate, usage.used());
        return new AllowanceStatus(
                token.key(),
                KnownToken.named(network, token.key()).map(KnownToken::symbol).orElse(null),
                token.decimals(),
                rate.amount().toString(),
                Periods.write(rate.period()),
                usage.used().toString(),
                usage.reserved().toString(),
                (shared == null ? left : left.min(new BigInteger(shared.left()))).toString(),
                next == null ? null : new Release(next.at(), next.amount().toString()),
                byDefault == null ? null : new Preset(byDefault.amount().toString(), Periods.write(byDefault.period())),
                shared);
    }

    private static Shared shared(Rate total, BigInteger used) {
        return new Shared(
                total.amount().toString(),
                Periods.write(total.period()),
                used.toString(),
                left(total, used).toString());
    }

    private static BigInteger left(Rate rate, BigInteger used) {
        return rate.amount().subtract(used).max(BigInteger.ZERO);
    }
}
