package io.keystead.signing.sending.relayers;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.SendingSettings;
import io.keystead.platform.doctor.Findings;
import io.keystead.platform.doctor.NodeCheck;
import io.keystead.platform.doctor.PostgresCheck;
import io.keystead.platform.doctor.PostgresCheck.Schema;
import io.keystead.signing.model.NativeAmounts;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;

/** Checks the funds of a network's relayers and its funding key, for each chain family's {@link NodeCheck}. */
@Singleton
public class RelayerFundsCheck {
    private final PostgresCheck database;

    private record Account(String address, BigInteger balance) {}

    RelayerFundsCheck(PostgresCheck database) {
        this.database = database;
    }

    /** Does nothing unless the network has relayers and this is its first node that answers. */
    public void run(NodeCheck.Node node, Function<String, Uni<BigInteger>> balanceOf, Findings findings) {
        SendingSettings.Relayers settings = node.network().relayer();
        if (settings == null || !node.first()) {
            return;
        }
        String subject = node.setting("relayer");
        Schema schema = database.schema();
        if (schema == Schema.UNKNOWN) {
            findings.skip(subject, "Its funds were not read, since the schema could not be read");
            return;
        }
        findings.run(subject, "Check the node", () -> {
            String network = node.network().id();
            List<String> relayers = schema == Schema.EMPTY
                    ? List.of()
                    : database.query(
                            "select address from relayer where network = $1 order by position limit $2",
                            row -> row.getString(0),
                            network,
                            settings.mostKeys());
            if (relayers.isEmpty()) {
                findings.warn(
                        subject,
                        "There are no relayers yet, since signing-service makes their keys when it starts",
                        "Run this again then, for the addresses to fund");
                return;
            }
            List<String> funding = settings.funding() == null || !hasFundingKeys()
                    ? List.of()
                    : database.query(
                            "select address from funding_key where network = $1", row -> row.getString(0), network);
            report(node, settings, read(relayers, balanceOf), read(funding, balanceOf), findings);
        });
    }

    /** Release 0.1.0 has no such table. */
    private boolean hasFundingKeys() {
        return database.query("select to_regclass('funding_key') is not null", row -> row.getBoolean(0))
                .get(0);
    }

    private static List<Account> read(List<String> addresses, Function<String, Uni<BigInteger>> balanceOf) {
        return addresses.stream()
                .map(address ->
                        new Account(address, balanceOf.apply(address).await().indefinitely()))
                .toList();
    }

    private static void report(
            NodeCheck.Node node,
            SendingSettings.Relayers settings,
            List<Account> relayers,
            List<Account> funding,
            Findings findings) {
        AnyNetwork network = node.network();
        Thresholds thresholds = Thresholds.of(settings);
        List<Account> low = relayers.stream()
                .filter(relayer -> relayer.balance().compareTo(thresholds.minimum()) < 0)
                .toList();
        boolean toppedUp = funding.stream().anyMatch(key -> key.balance().compareTo(thresholds.target()) >= 0);
        String subject = node.setting("relayer.minBalance");
        String minimum = NativeAmounts.show(network, thresholds.minimum());
        if (low.isEmpty()) {
            findings.ok(subject, "All %d relayers hold %s or more".formatted(relayers.size(), minimum));
        }
        for (Account relayer : low) {
            String problem = "The relayer %s holds %s, which is less than %s"
                    .formatted(relayer.address(), NativeAmounts.show(network, relayer.balance()), minimum);
            String remedy = funding.isEmpty() ? "Send it funds" : "Send funds to the funding key";
            if (toppedUp) {
                findings.warn(subject, problem, "If no top-up comes, check relayer.funding.dailyLimit");
            } else if (low.size() < relayers.size()) {
                findings.warn(subject, problem, remedy);
            } else {
                findings.fail(subject, problem + ", and no other can relay", remedy);
            }
        }
        for (Account key : funding) {
            String holds =
                    "The funding key %s holds %s".formatted(key.address(), NativeAmounts.show(network, key.balance()));
            if (toppedUp) {
                findings.ok(node.setting("relayer.funding"), holds);
            } else {
                findings.warn(
                        node.setting("relayer.funding"), holds + ", which is less than targetBalance", "Send it funds");
            }
        }
    }
}
