package io.keystead.client.wallet;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.keystead.client.internal.WalletRpc;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Creating, choosing and listing wallets. */
final class Wallets {
    private record Create(
            String type,
            @Nullable String reference,
            @Nullable Boolean neverDelegate) {}

    private record Use(String walletId) {}

    private record One(@JsonProperty(required = true) Wallet wallet) {}

    private record Listing(@Nullable Cursor page) {}

    private record Page(
            @JsonProperty(required = true) List<Wallet> wallets,
            @Nullable Cursor page) {}

    private final WalletRpc rpc;

    Wallets(WalletRpc rpc) {
        this.rpc = rpc;
    }

    Wallet create(String type, @Nullable String reference) {
        return create(type, reference, null);
    }

    Wallet create(String type, @Nullable String reference, @Nullable Boolean neverDelegate) {
        return rpc.signed("CreateWallet", new Create(type, reference, neverDelegate), One.class)
                .wallet();
    }

    Wallet use(String walletId) {
        return rpc.signed("UseWallet", new Use(walletId), One.class).wallet();
    }

    List<Wallet> list() {
        Page first = rpc.signed("ListWallets", new Listing(null), Page.class);
        return withLaterPages(first.wallets(), first.page());
    }

    List<Wallet> withLaterPages(List<Wallet> firstPage, @Nullable Cursor position) {
        var wallets = new ArrayList<>(firstPage);
        String cursor = Cursor.next(position);
        while (cursor != null) {
            Page page = rpc.signed("ListWallets", new Listing(new Cursor(null, cursor)), Page.class);
            wallets.addAll(page.wallets());
            cursor = Cursor.next(page.page());
        }
        return List.copyOf(wallets);
    }
}
