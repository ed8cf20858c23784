package io.keystead.client.wallet;

import io.keystead.client.errors.ErrorCode;
import io.keystead.client.errors.OmsWalletSelectionException;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A verified sign-in that has no wallet yet. A wallet can be chosen only once. */
public final class PendingWalletSelection {
    private final SessionState state;
    private final SessionState.SignedIn signedIn;
    private final Wallets directory;
    private final String walletType;
    private final List<Wallet> all;
    private final AtomicBoolean inFlight = new AtomicBoolean();

    PendingWalletSelection(
            SessionState state,
            SessionState.SignedIn signedIn,
            Wallets directory,
            String walletType,
            List<Wallet> all) {
        this.state = state;
        this.signedIn = signedIn;
        this.directory = directory;
        this.walletType = walletType;
        this.all = all;
    }

    public String walletType() {
        return walletType;
    }

    /** The user's wallets of that type, oldest first. */
    public List<Wallet> wallets() {
        return all.stream().filter(wallet -> wallet.type().equals(walletType)).toList();
    }

    public Credential credential() {
        return signedIn.credential();
    }

    public Wallet selectWallet(String walletId) {
        if (wallets().stream().noneMatch(wallet -> wallet.id().equals(walletId))) {
            throw new OmsWalletSelectionException(
                    ErrorCode.OMS_WALLET_SELECTION_UNAVAILABLE, "This selection does not offer wallet " + walletId);
        }
        return settle(() -> directory.use(walletId));
    }

    public Wallet createAndSelectWallet(@Nullable String reference) {
        return settle(() -> directory.create(walletType, reference));
    }

    SignInResult selectOldestOrCreate() {
        if (!wallets().isEmpty()) {
            return new SignInResult(selectWallet(wallets().get(0).id()), all, credential());
        }
        Wallet created = createAndSelectWallet(null);
        return new SignInResult(
                created, Stream.concat(all.stream(), Stream.of(created)).toList(), credential());
    }

    private Wallet settle(Supplier<Wallet> choice) {
        if (!inFlight.compareAndSet(false, true)) {
            throw new OmsWalletSelectionException(
                    ErrorCode.OMS_WALLET_SELECTION_IN_FLIGHT, "This selection is already being settled");
        }
        try {
            if (!state.isChoosingWallet(signedIn)) {
                throw new OmsWalletSelectionException(ErrorCode.OMS_WALLET_SELECTION_STALE, "This selection is over");
            }
            return state.activate(state.signedIn(), choice.get());
        } finally {
            inFlight.set(false);
        }
    }
}
