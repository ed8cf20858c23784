package io.keystead.indexer.chain;

import java.math.BigInteger;
import java.util.Optional;

/** The token standards. Starknet's tokens follow the same three. */
public enum TokenStandard {
    ERC20(20),
    ERC721(721),
    ERC1155(1155);

    private final short code;

    TokenStandard(int code) {
        this.code = (short) code;
    }

    public static TokenStandard ofCode(int code) {
        return switch (code) {
            case 20 -> ERC20;
            case 721 -> ERC721;
            case 1155 -> ERC1155;
            default -> throw new IllegalArgumentException("No standard has the code " + code);
        };
    }

    /** The number that stands for it in the database. */
    public short code() {
        return code;
    }

    /**
     * Turns the URI that a contract gives into one token's, filling in ERC-1155's {@code {id}}. Empty for a blank URI.
     */
    public Optional<String> resolveUri(String uri, BigInteger tokenId) {
        String trimmed = uri.trim();
        boolean template = this == ERC1155 && !trimmed.startsWith("data:");
        return Optional.of(template ? trimmed.replace("{id}", "%064x".formatted(tokenId)) : trimmed)
                .filter(text -> !text.isEmpty());
    }

    public boolean isCollectible() {
        return this != ERC20;
    }
}
