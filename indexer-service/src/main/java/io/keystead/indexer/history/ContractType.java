package io.keystead.indexer.history;

import io.keystead.indexer.chain.Transfer;

/** What kind of token a transfer moved, by the protocol's names. */
public enum ContractType {
    NATIVE,
    ERC20,
    ERC721,
    ERC1155;

    static ContractType of(Transfer transfer) {
        return switch (transfer.standard()) {
            case ERC20 -> transfer.isNative() ? NATIVE : ERC20;
            case ERC721 -> ERC721;
            case ERC1155 -> ERC1155;
        };
    }

    public boolean isCollectible() {
        return this == ERC721 || this == ERC1155;
    }
}
