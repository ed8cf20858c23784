package io.keystead.indexer.chain;

import io.smallrye.mutiny.Uni;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a chain's current state from its node, bypassing the index. No call blocks. */
public interface LiveChain {

    /** The chain family's name, as it appears in wallet events. */
    String family();

    /** Reads a caller's address, in any letter case. A refusal names the field. */
    Id address(String field, String text);

    /** The zero address, which the API shows as the sender of a mint and the recipient of a burn. */
    Id zeroAddress();

    Uni<Reading> nativeBalance(Id account);

    /** Empty when the contract does not answer as a fungible token does. */
    Uni<Optional<TokenReading>> tokenBalance(Id account, Id contract);

    /** The details of the first contracts, at least one, at the newest block. The list must not be empty. */
    Uni<Described> describe(List<Id> contracts);

    /** Empty when the token gives none. */
    Uni<Optional<String>> metadataUri(Id contract, TokenStandard standard, BigInteger tokenId);

    /** Empty when the feed gives no positive price. */
    Uni<Optional<Price>> price(Id feed);

    record Described(List<ContractDetails> details, BlockRef block) {}

    record Reading(BigInteger amount, BlockRef block) {}

    record TokenReading(BigInteger amount, @Nullable Integer decimals) {}

    record Price(BigDecimal usd, Instant updatedAt) {}
}
