package io.keystead.client.wallet;

import java.util.function.Function;

/**
 * How a sign-in arrives at its wallet.
 *
 * @param <R> what the sign-in returns
 */
public final class WalletSelection<R> {
    private final String walletType;
    private final Function<PendingWalletSelection, R> finish;

    private WalletSelection(String walletType, Function<PendingWalletSelection, R> finish) {
        this.walletType = walletType;
        this.finish = finish;
    }

    /** The user's oldest Ethereum wallet, or a new one. */
    public static WalletSelection<SignInResult> automatic() {
        return automatic(Wallet.ETHEREUM);
    }

    public static WalletSelection<SignInResult> automatic(String walletType) {
        return new WalletSelection<>(walletType, PendingWalletSelection::selectOldestOrCreate);
    }

    /** The caller chooses among the user's Ethereum wallets, or creates one. */
    public static WalletSelection<PendingWalletSelection> manual() {
        return manual(Wallet.ETHEREUM);
    }

    public static WalletSelection<PendingWalletSelection> manual(String walletType) {
        return new WalletSelection<>(walletType, Function.identity());
    }

    String walletType() {
        return walletType;
    }

    R finish(PendingWalletSelection pending) {
        return finish.apply(pending);
    }
}
