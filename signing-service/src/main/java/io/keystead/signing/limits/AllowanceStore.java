package io.keystead.signing.limits;

import io.keystead.platform.config.AllowanceSettings;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.KnownToken;
import io.keystead.platform.config.Project;
import io.keystead.platform.database.Sql;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Owner;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Works out a wallet's allowances from the project's defaults and the owner's changes. Nothing is cached. */
@Singleton
public class AllowanceStore {
    private final InternalAuth projects;

    AllowanceStore(InternalAuth projects) {
        this.projects = projects;
    }

    private record Changed(
            String token, @Nullable Rate raised, @Nullable Rate lowered) {}

    /** Only a token that the operator has named can have an allowance, since no other is known to be fungible. */
    public Optional<KnownToken> token(KeyIdentity wallet, AnyNetwork network, String keyOrSymbol) {
        return KnownToken.named(network, keyOrSymbol)
                .or(() -> defaults(wallet, network).stream()
                        .map(Allowance::token)
                        .filter(token -> token.key().equals(keyOrSymbol))
                        .findFirst());
    }

    /** By the token's key. */
    public Uni<Map<String, Allowance>> of(SqlClient client, KeyIdentity wallet, AnyNetwork network) {
        return Sql.list(
                        client,
                        "select * from allowance where holder_id = $1 and network = $2",
                        row -> new Changed(row.getString("token"), rate(row, "raised"), rate(row, "lowered")),
                        wallet.id(),
                        network.id())
                .map(changes -> {
                    Map<String, Allowance> all = new TreeMap<>();
                    defaults(wallet, network)
                            .forEach(each -> all.put(each.token().key(), each));
                    for (Changed changed : changes) {
                        token(wallet, network, changed.token())
                                .flatMap(token -> apply(token, all.get(token.key()), changed))
                                .ifPresent(allowance -> all.put(changed.token(), allowance));
                    }
                    return all;
                });
    }

    /** Whatever the project's default becomes, the allowance stays within {@code rate}. */
    public static Uni<Integer> lower(SqlClient client, KeyIdentity wallet, String network, String token, Rate rate) {
        return write(client, """
                insert into allowance (holder_id, network, token, lowered_amount, lowered_seconds)
                values ($1, $2, $3, $4, $5) on conflict (holder_id, network, token)
                do update set lowered_amount = $4, lowered_seconds = $5""", wallet, network, token, rate);
    }

    /** Only for an approved change. From then on the project's default no longer applies to the wallet. */
    public static Uni<Integer> raise(SqlClient client, KeyIdentity wallet, String network, String token, Rate rate) {
        return write(client, """
                insert into allowance (holder_id, network, token, raised_amount, raised_seconds)
                values ($1, $2, $3, $4, $5) on conflict (holder_id, network, token)
                do update set raised_amount = $4, raised_seconds = $5, lowered_amount = null, lowered_seconds = null""", wallet, network, token, rate);
    }

    private static Uni<Integer> write(
            SqlClient client, String statement, KeyIdentity wallet, String network, String token, Rate rate) {
        return Sql.update(
                client,
                statement,
                wallet.id(),
                network,
                token,
                rate.amount(),
                rate.period().toSeconds());
    }

    private static Optional<Allowance> apply(KnownToken token, @Nullable Allowance preset, Changed changed) {
        Rate byDefault = preset == null ? null : preset.rate();
        Rate lowered = changed.lowered();
        return Optional.ofNullable(changed.raised() == null ? byDefault : changed.raised())
                .map(rate -> lowered == null ? rate : rate.tightenedBy(lowered))
                .map(rate -> new Allowance(token, rate, byDefault, preset == null ? null : preset.shared()));
    }

    private List<Allowance> defaults(KeyIdentity wallet, AnyNetwork network) {
        Project project = projects.project(wallet.owner().projectId());
        return project.allowances().stream()
                .filter(setting -> setting.isOn(network))
                .map(setting -> {
                    KnownToken token = setting.tokenOn(network);
                    var rate = new Rate(AllowanceSettings.inBaseUnits(setting.amount(), token), setting.period());
                    BigDecimal total = setting.serverWalletsTotal();
                    Rate shared = total != null && wallet.owner() instanceof Owner.Project
                            ? new Rate(AllowanceSettings.inBaseUnits(total, token), setting.period())
                            : null;
                    return new Allowance(token, rate, rate, shared);
                })
                .toList();
    }

    private static @Nullable Rate rate(Row row, String prefix) {
        Long seconds = row.getLong(prefix + "_seconds");
        return seconds == null ? null : new Rate(Sql.integer(row, prefix + "_amount"), Duration.ofSeconds(seconds));
    }
}
