package io.keystead.indexer.chain;

import java.math.BigInteger;
import java.util.Optional;

/** The kinds of token. Other chain families use the same three under their own names. */
public enum Standard {
    ERC20(20),
    ERC721(721),
    ERC1155(1155);

    private final short code;

    Standard(int code) {
        this.code = (short) code;
    }

    public static Standard ofCode(int code) {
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

    /** Where an item's metadata is, by the URI that its contract gives. Empty if it gives none. */
    public Optional<String> locate(String uri, BigInteger tokenId) {
        String trimmed = uri.trim();
        boolean template = this == ERC1155 && !trimmed.startsWith("data:");
        return Optional.of(template ? trimmed.replace("{id}", "%064x".formatted(tokenId)) : trimmed)
                .filter(text -> !text.isEmpty());
    }

    public boolean isCollectible() {
        return this != ERC20;
    }
}
