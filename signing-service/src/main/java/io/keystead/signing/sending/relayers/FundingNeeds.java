package io.keystead.signing.sending.relayers;

import static java.util.Objects.requireNonNull;

import io.keystead.signing.model.KeyIdentity;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.util.List;

/** Which of a network's relayers its funding key should top up. */
public final class FundingNeeds {
    private final NetworkRelayers relayers;

    FundingNeeds(NetworkRelayers relayers) {
        this.relayers = relayers;
    }

    public record Need(KeyIdentity relayer, BigInteger balance) {}

    public KeyIdentity fundingKey() {
        return requireNonNull(relayers.fundingKey);
    }

    public Thresholds thresholds() {
        return relayers.thresholds;
    }

    /** The relayers that need a top-up which the funding key could pay, by the last readings, which may be old. */
    public List<KeyIdentity> believedPayable() {
        BigInteger available = relayers.available();
        return needsAmong(relayers.keys()).stream()
                .filter(need -> thresholds().topUpFor(need.balance(), available).signum() > 0)
                .map(Need::relayer)
                .toList();
    }

    /** Asks the node about these relayers, and answers those that do need a top-up. */
    public Uni<List<Need>> confirm(List<KeyIdentity> candidates) {
        return relayers.balances.read(candidates).map(done -> needsAmong(candidates));
    }

    private List<Need> needsAmong(List<KeyIdentity> keys) {
        return keys.stream()
                .map(key -> new Need(key, relayers.balances.of(key).orElse(BigInteger.ZERO)))
                .filter(need -> relayers.thresholds.needsTopUp(need.balance()))
                .toList();
    }
}
