package io.keystead.client.wallet;

import java.util.List;

/**
 * A finished sign-in and its active wallet.
 *
 * @param wallets all of the user's wallets, oldest first, including one that this sign-in created
 */
public record SignInResult(Wallet wallet, List<Wallet> wallets, Credential credential) {
    public String walletAddress() {
        return wallet.address();
    }
}
