package io.keystead.signing.sending.family;

import io.smallrye.mutiny.Uni;
import java.util.Optional;
import java.util.OptionalLong;

/** Reads a network's blocks from its node. Each method makes one call. */
public interface Blocks {

    Uni<Block> latest();

    /** Empty if the node has no block of that number. */
    Uni<Optional<Block>> find(long number);

    /** The last block that the chain calls final. Empty if the node does not know the term. */
    Uni<OptionalLong> finalized();
}
