package io.keystead.acceptance;

import static io.keystead.acceptance.dsl.Refusals.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Device;
import io.keystead.acceptance.dsl.Eventually;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.User;
import io.keystead.client.KeysteadClient;
import io.keystead.client.Network;
import io.keystead.client.credentials.EthereumPrivateKeyCredentialSigner;
import io.keystead.client.transactions.Transaction;
import io.keystead.client.transactions.TransactionMode;
import io.keystead.client.wallet.Credential;
import io.keystead.client.wallet.PendingWalletSelection;
import io.keystead.client.wallet.Wallet;
import io.keystead.client.wallet.WalletSelection;
import io.keystead.evm.crypto.Secp256k1;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@AcceptanceTest
class AccessTest {
    private final Keystead keystead;
    private final User user;

    AccessTest(Keystead keystead) {
        this.keystead = keystead;
        user = keystead.newUser();
    }

    @Test
    void walletsAreListedOldestFirstAcrossPages() {
        var created = new ArrayList<>(user.wallet().listWallets());
        for (int i = 0; i < 104; i++) {
            created.add(user.wallet().createWallet(Wallet.ETHEREUM, "wallet " + i));
        }

        assertThat(user.device()
                        .request("ListWallets", Map.of())
                        .sendTo(keystead.url())
                        .ok()
                        .path("wallets"))
                .hasSizeLessThan(105);
        assertThat(user.wallet().listWallets()).isEqualTo(created);
        assertThat(choosing().wallets()).isEqualTo(created);
        assertThat(user.wallet().useWallet(created.get(7).id()).reference()).isEqualTo("wallet 6");
        user.assertSigns();
    }

    @Test
    void aSignInCanLeaveTheChoiceOfWalletToTheApp() {
        Wallet first = user.wallet().listWallets().get(0);
        Wallet second = user.wallet().createWallet();

        assertThat(choosing().selectWallet(second.id())).isEqualTo(second);
        Wallet third = choosing().createAndSelectWallet("savings");

        assertThat(user.wallet().listWallets()).containsExactly(first, second, third);
        assertThat(keystead.signIn(Keystead.DEV, user.email()).address()).isEqualTo(first.address());
    }

    @Test
    void devicesAreListedInPagesUntilTheyAreRevoked() {
        User phone = keystead.signIn(Keystead.DEV, user.email());
        User server = keystead.signIn(
                Keystead.DEV, user.email(), new EthereumPrivateKeyCredentialSigner(Secp256k1.newPrivateKey()));
        server.assertSigns();

        assertThat(user.wallet().listAccessPages(2).map(List::size)).containsExactly(2, 1);
        assertThat(phone.wallet().listAccess()).extracting(Credential::isCaller).containsExactly(false, true, false);
        user.wallet().revokeAccess(server.credentialId().toLowerCase(Locale.ROOT));

        assertThat(user.wallet().listAccess())
                .extracting(Credential::credentialId)
                .containsExactly(user.credentialId(), phone.credentialId());
        assertThat(refusalOf(server::assertSigns).reason()).isEqualTo("AUTH_REQUIRED");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anotherUsersWalletAndTransactionAreNotFound(boolean sameEmailInAnotherProject) {
        User other =
                sameEmailInAnotherProject ? keystead.signIn(Keystead.UNSPONSORED, user.email()) : keystead.newUser();
        String txnId = user.wallet()
                .prepareTransaction(
                        Transaction.payment(Network.LOCAL, other.address(), BigInteger.ZERO), TransactionMode.RELAYER)
                .txnId();
        Map<String, String> fields = Map.of(
                "walletId",
                user.walletId(),
                "network",
                "31337",
                "message",
                "hello",
                "targetCredentialId",
                user.credentialId(),
                "to",
                other.address(),
                "value",
                "0",
                "mode",
                "relayer");

        assertThat(List.of(
                        "UseWallet",
                        "SignMessage",
                        "PrepareEthereumTransaction",
                        "ListAccess",
                        "RevokeAccess",
                        "GetIDToken"))
                .allSatisfy(method -> assertThat(other.device()
                                .request(method, fields)
                                .sendTo(keystead.url())
                                .outcome())
                        .isEqualTo("WalletNotFound"));
        assertThat(refusalOf(() -> other.wallet().execute(txnId, null)).error()).isEqualTo("TransactionNotFound");
        assertThat(refusalOf(() -> other.wallet().getTransactionStatus(txnId)).error())
                .isEqualTo("TransactionNotFound");
        assertThat(other.address()).isNotEqualTo(user.address());
    }

    @Test
    void aCredentialEndsWithItsLifetime() {
        Device device = Device.of(Keystead.DEV);
        KeysteadClient client = keystead.dev()
                .client(Keystead.DEV)
                .credentialSigner(device.signer())
                .sessionLifetime(Duration.ofSeconds(1))
                .build();
        client.wallet().completeEmailAuth(keystead.dev().requestCode(client, user.email()), WalletSelection.manual());

        Eventually.get(
                () -> device.request("ListWallets", Map.of()).sendTo(keystead.url()),
                reply -> assertThat(reply.outcome()).isIn("KeyExpired", "Unauthorized"));
        assertThat(user.wallet().listAccess()).hasSize(1);
    }

    private PendingWalletSelection choosing() {
        KeysteadClient client = keystead.dev().client(Keystead.DEV).build();
        return client.wallet()
                .completeEmailAuth(keystead.dev().requestCode(client, user.email()), WalletSelection.manual());
    }
}
