package io.keystead.trustlist.registry;

import io.keystead.evm.AccountAddress;
import io.keystead.evm.Address;
import io.keystead.platform.errors.ApiException;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One list.
 *
 * @param tokenHash null while list 0 is still owned by the project's admin token
 * @param contract a deployed DappRegistry, asked when no entry allows a call
 */
public record Trustlist(
        int id,
        String name,
        String owner,
        @Nullable String tokenHash,
        @Nullable Deployed contract,
        Map<AccountAddress, Entry> entries) {
    public static final int MAX_ID = 255;
    static final Trustlist DEFAULT = new Trustlist(0, "Default", "Project administrator", null, null, Map.of());

    public record Deployed(Address address, long validAfter) {}

    public Entry entry(AccountAddress dapp) {
        return Optional.ofNullable(entries.get(dapp)).orElseThrow(() -> unknown(dapp));
    }

    ApiException unknown(AccountAddress dapp) {
        return Refusals.notFound("unknown-dapp", dapp + " is not on list " + id + ".");
    }

    /** In the order of their addresses. */
    public Stream<Entry> sortedEntries() {
        return entries.values().stream()
                .map(entry -> Map.entry(entry.dapp().lowerHex(), entry))
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue);
    }

    Trustlist withContract(@Nullable Deployed next) {
        return new Trustlist(id, name, owner, tokenHash, next, entries);
    }
}
