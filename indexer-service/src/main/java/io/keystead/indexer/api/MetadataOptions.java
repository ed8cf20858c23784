package io.keystead.indexer.api;

import io.keystead.indexer.chain.Id;
import io.keystead.indexer.filter.TokenFilter;
import io.keystead.indexer.filter.TokenFilter.Verification;
import io.keystead.indexer.networks.IndexedNetwork;
import io.keystead.platform.errors.ApiException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which tokens a caller wants. The protocol has the first three options, and {@code excludeSpam} is Keystead's own. */
public record MetadataOptions(
        @Nullable Boolean verifiedOnly,
        @Nullable Boolean unverifiedOnly,
        @Nullable List<String> includeContracts,
        @Nullable Boolean excludeSpam) {
    static TokenFilter toFilter(@Nullable MetadataOptions options, IndexedNetwork network) {
        if (options == null) {
            return TokenFilter.NONE;
        }
        List<Id> included = RequestFields.each(
                "metadataOptions.includeContracts", options.includeContracts(), network.live()::address);
        return new TokenFilter(
                options.verification(),
                Boolean.TRUE.equals(options.excludeSpam()),
                RequestFields.storedContracts(network, included));
    }

    private Verification verification() {
        boolean verified = Boolean.TRUE.equals(verifiedOnly);
        boolean unverified = Boolean.TRUE.equals(unverifiedOnly);
        if (verified && unverified) {
            throw ApiException.invalid("metadataOptions.unverifiedOnly", "cannot be combined with verifiedOnly");
        }
        if (verified) {
            return Verification.VERIFIED;
        }
        return unverified ? Verification.UNVERIFIED : Verification.ANY;
    }
}
