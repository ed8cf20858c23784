package io.keystead.indexer.chain;

import io.smallrye.mutiny.Uni;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What requests and background jobs ask a chain directly. No call blocks. */
public interface LiveChain {

    /** Names the kind of wallet that lives on this chain, as wallet events do. */
    String family();

    /** Reads a caller's address, in any letter case. A refusal names the field. */
    Id address(String field, String text);

    /** Stands for the missing side of a mint or a burn. */
    Id nobody();

    Uni<Reading> nativeBalance(Id account);

    /** Empty when the contract does not answer as a fungible token does. */
    Uni<Optional<TokenReading>> tokenBalance(Id account, Id contract);

    /** Empty when the token gives none. */
    Uni<Optional<String>> metadataUri(Id contract, Standard standard, BigInteger tokenId);

    /** Empty when the feed gives no positive price. */
    Uni<Optional<Price>> price(Id feed);

    record Reading(BigInteger amount, BlockRef block) {}

    record TokenReading(BigInteger amount, @Nullable Integer decimals) {}

    record Price(BigDecimal usd, Instant updatedAt) {}
}
