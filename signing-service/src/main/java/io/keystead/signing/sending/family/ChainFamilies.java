package io.keystead.signing.sending.family;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Family;
import io.keystead.signing.model.Call;
import io.keystead.signing.model.Transaction;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Finds the implementation for a network, so that no other package has to name one. */
@Singleton
public class ChainFamilies {
    /** Resolved on use, because the families depend on beans that depend on this one. */
    private final Instance<ChainFamily> all;

    private final Map<Family, ChainFamily> found = new ConcurrentHashMap<>();

    ChainFamilies(Instance<ChainFamily> all) {
        this.all = all;
    }

    public ChainFamily of(AnyNetwork network) {
        return found.computeIfAbsent(
                network.family(),
                family -> all.stream()
                        .filter(each -> each.family() == family)
                        .findFirst()
                        .orElseThrow());
    }

    public CallFormat callFormat(AnyNetwork network) {
        return of(network).callFormat(network);
    }

    public List<Call> callsOf(Transaction txn, AnyNetwork network) {
        return callFormat(network).read(txn.payload());
    }
}
