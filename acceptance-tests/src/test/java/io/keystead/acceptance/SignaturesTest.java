package io.keystead.acceptance;

import static io.keystead.acceptance.dsl.Refusals.refusalOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Chain;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.User;
import io.keystead.client.Network;
import io.keystead.client.errors.ServerError;
import io.keystead.client.transactions.Transaction;
import io.keystead.client.wallet.SignatureCheck;
import io.keystead.client.wallet.TypedData;
import io.keystead.client.wallet.WalletClient;
import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Words;
import io.keystead.evm.crypto.PersonalMessage;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

@AcceptanceTest
class SignaturesTest {
    private final Keystead keystead;
    private final User user;

    SignaturesTest(Keystead keystead) {
        this.keystead = keystead;
        user = keystead.newUser();
    }

    @Test
    void everyBuiltInNetworkSignsWithoutANode() {
        assertThat(Network.SUPPORTED).hasSize(16).allSatisfy(network -> {
            String signature = user.wallet().signMessage(network, "0xc0ffee");
            assertThat(Chain.signer(PersonalMessage.digest("0xc0ffee"), signature))
                    .isEqualTo(user.address());
        });
    }

    @Test
    void aTokenContractAcceptsASignedPermit() {
        Chain chain = keystead.chain();
        String spender = Chain.newAddress();

        Bytes signature = Bytes.parse(user.wallet().signTypedData(Network.LOCAL, permit(spender, 500)));

        Bytes call = Bytes.concat(
                Bytes.of("permit(address,address,uint256,uint256,uint8,bytes32,bytes32)".getBytes(UTF_8))
                        .keccak()
                        .slice(0, 4)
                        .toArray(),
                Words.of(Address.parse(user.address())),
                Words.of(Address.parse(spender)),
                Words.of(BigInteger.valueOf(500)),
                Words.of(BigInteger.TWO.pow(200)),
                Words.of(signature.slice(64, 65).toUnsigned()),
                signature.slice(0, 64).toArray());
        JsonNode approval = chain.node().send(chain.token(), call.toString()).at("/logs/0");
        assertThat(Bytes.parse(approval.path("data").asText()).toUnsigned()).isEqualTo(500);
    }

    @Test
    void typedDataForAnotherChainIsRefused() {
        ServerError refusal = refusalOf(() ->
                user.wallet().signTypedData(Network.findByName("base").orElseThrow(), permit(Chain.newAddress(), 1)));

        assertThat(refusal.status()).isEqualTo(400);
        assertThat(refusal.message()).contains("chainId");
    }

    @Test
    void anyoneCanCheckASignatureBeforeAndAfterTheWalletIsDelegated() {
        String spender = Chain.newAddress();
        String ofMessage = user.wallet().signMessage(Network.LOCAL, "hello");
        String ofPermit = user.wallet().signTypedData(Network.LOCAL, permit(spender, 1));
        WalletClient anyone = keystead.dev().client(Keystead.DEV).build().wallet();
        Consumer<SignatureCheck> tellsRightFromWrong = signer -> {
            assertThat(anyone.isValidMessageSignature(signer, "hello", ofMessage))
                    .isTrue();
            assertThat(anyone.isValidMessageSignature(signer, "hullo", ofMessage))
                    .isFalse();
            assertThat(anyone.isValidTypedDataSignature(signer, permit(spender, 1), ofPermit))
                    .isTrue();
            assertThat(anyone.isValidTypedDataSignature(signer, permit(spender, 2), ofPermit))
                    .isFalse();
        };
        List<SignatureCheck> signers = List.of(
                SignatureCheck.address(user.address()),
                SignatureCheck.address(user.address().toLowerCase(Locale.ROOT)).on(Network.LOCAL),
                SignatureCheck.wallet(user.walletId()).on(Network.LOCAL));

        signers.forEach(tellsRightFromWrong);
        user.wallet().sendTransaction(Transaction.payment(Network.LOCAL, spender, BigInteger.ZERO));
        assertThat(keystead.chain()
                        .node()
                        .rpc("eth_getCode", user.address(), "latest")
                        .asText())
                .startsWith("0xef0100");
        signers.forEach(tellsRightFromWrong);

        assertThat(user.wallet().isValidMessageSignature(SignatureCheck.activeWallet(), "hello", ofMessage))
                .isTrue();
        assertThat(anyone.isValidMessageSignature(SignatureCheck.address(spender), "hello", ofMessage))
                .isFalse();
    }

    private TypedData permit(String spender, int value) {
        return TypedData.parse(
                """
                {"domain": {"name": "Test Token", "version": "1", "chainId": 31337, "verifyingContract": "%s"},
                 "types": {"Permit": [{"name": "owner", "type": "address"}, {"name": "spender", "type": "address"},
                   {"name": "value", "type": "uint256"}, {"name": "nonce", "type": "uint256"},
                   {"name": "deadline", "type": "uint256"}]},
                 "primaryType": "Permit",
                 "message": {"owner": "%s", "spender": "%s", "value": %d, "nonce": 0, "deadline": %s}}
                """.formatted(keystead.chain().token(), user.address(), spender, value, BigInteger.TWO.pow(200)));
    }
}
