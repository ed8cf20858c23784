package io.keystead.evm.account;

import static io.keystead.evm.testing.Chain.call;
import static io.keystead.evm.testing.Chain.payment;
import static io.keystead.evm.testing.Refusals.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.Keccak;
import io.keystead.evm.Words;
import io.keystead.evm.abi.Revert;
import io.keystead.evm.crypto.PersonalMessage;
import io.keystead.evm.node.Receipt;
import io.keystead.evm.testing.Key;
import io.keystead.evm.testing.Viem;
import io.keystead.evm.transactions.Authorization;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DelegationTest extends AccountRig {
    @Test
    void aWalletWithoutEtherDelegatesAndPaysInTokensInOneTransaction() {
        Key fresh = Key.generate();
        mint(fresh, 100);
        Order order = order(fresh, List.of(tokens(payee, 60)), List.of(tokens(relayer.address(), 3)), CALL_GAS);

        assertThat(outcome(order, sponsor(fresh, order, 0))).isEqualTo(new Relayed(true, true, Bytes.EMPTY));
        assertThat(codeOf(fresh)).isEqualTo(KeysteadAccount.designator(delegate));
        assertThat(chain.tokens(token, payee)).isEqualTo(60);
        assertThat(chain.tokens(token, relayer.address())).isEqualTo(3);
        assertThat(chain.balance(fresh.address())).isZero();
    }

    @Test
    void aStaleAuthorizationGivesASuccessfulReceiptButNoOutcomeAndTheOrderStaysLive() {
        Key used = chain.funded();
        chain.send(used, payment(used.address(), 0));
        Order order = order(used, List.of(payment(payee, 5)), List.of(), CALL_GAS);
        Receipt skipped = sponsor(used, order, 0);

        assertThat(skipped.success()).isTrue();
        assertThat(Relayed.find(skipped.logs(), used.address(), order.nonce())).isEmpty();
        assertThat(chain.balance(payee)).isZero();

        assertThat(outcome(order, sponsor(used, order, 1)).success()).isTrue();
        assertThat(chain.balance(payee)).isEqualTo(5);
    }

    @Test
    void anAuthorizationUsesUpANonceEvenIfTheTransactionReverts() {
        Key fresh = Key.generate();
        var authorization = fresh.sign(new Authorization(chain.id, delegate, 0));

        assertThat(chain.send(relayer, call(probe, "fail(string)", "no"), 200_000, List.of(authorization))
                        .success())
                .isFalse();
        assertThat(chain.nonce(fresh)).isEqualTo(1);
        assertThat(codeOf(fresh)).isEqualTo(KeysteadAccount.designator(delegate));
    }

    @Test
    void aPermitIsAcceptedBeforeAndAfterTheFirstSponsoredSend() {
        Key fresh = Key.generate();
        byte[] digest = PersonalMessage.digest("permit");
        String check = "acceptsPermit(address,bytes32,bytes)";
        Call own = call(
                probe,
                check,
                fresh.address(),
                Bytes.of(digest),
                fresh.sign(digest).toBytes());
        Call strangers = call(
                probe,
                check,
                fresh.address(),
                Bytes.of(digest),
                relayer.sign(digest).toBytes());
        assertThat(chain.read(own).toUnsigned()).isOne();

        sponsor(fresh, order(fresh, List.of(), List.of(), CALL_GAS), 0);
        assertThat(codeOf(fresh)).isEqualTo(KeysteadAccount.designator(delegate));
        assertThat(chain.read(own).toUnsigned()).isOne();
        assertThat(chain.read(strangers).toUnsigned()).isZero();
    }

    @Test
    void aDelegatedWalletStillReceivesEtherInEveryWay() {
        BigInteger before = chain.balance(wallet.address());
        chain.send(relayer, payment(wallet.address(), 1));
        chain.send(relayer, new Call(wallet.address(), BigInteger.TWO, Bytes.of("invoice 7".getBytes(UTF_8))));
        chain.send(
                relayer, new Call(probe, BigInteger.TEN, Viem.callData("payWithStipend(address)", wallet.address())));

        assertThat(chain.balance(wallet.address()).subtract(before)).isEqualTo(13);
    }

    @Test
    void aDelegatedWalletStillReceivesSafeTransfers() {
        Call one = call(chain.deploy("SafeMint721"), "mint(address,uint256)", wallet.address(), 1);
        Address many = chain.deploy("SafeMint1155");
        String mintMany = "mint(address,uint256[],uint256[])";

        assertThat(List.of(
                        one,
                        call(many, mintMany, wallet.address(), List.of(1), List.of(1)),
                        call(many, mintMany, wallet.address(), List.of(1, 2), List.of(1, 2))))
                .allMatch(mint -> chain.send(relayer, mint).success());
    }

    @ParameterizedTest
    @CsvSource({"0x01ffc9a7, 1", "0x1626ba7e, 1", "0x150b7a02, 1", "0x4e2312e0, 1", "0xffffffff, 0"})
    void theAccountDeclaresItsInterfaces(String id, int supported) {
        assertThat(chain.read(call(wallet.address(), "supportsInterface(bytes4)", id))
                        .toUnsigned())
                .isEqualTo(supported);
    }

    @Test
    void plainBatchedAndRelayedSendsMix() {
        chain.send(wallet, payment(payee, 1));
        relay(order(payment(payee, 10)));
        chain.send(wallet, batch(payment(payee, 100), payment(payee, 1000)));
        chain.send(wallet, batch(payment(payee, 5), call(probe, "fail(string)", "no")));

        assertThat(chain.balance(payee)).isEqualTo(1111);
        assertRefused(() -> batch(payment(Address.ZERO, 1)), "to", "zero address");
    }

    @Test
    void nobodyButTheWalletReachesItsInnerSteps() {
        List<Object> theft = List.of(payee, 1, "0x");
        List<Call> attempts = List.of(
                batch(payment(payee, 1)),
                call(wallet.address(), "runCalls((address,uint256,bytes)[])", List.of(theft)),
                call(wallet.address(), "payFee((address,uint256,bytes))", theft));

        for (Call attempt : attempts) {
            assertThat(refusalOf(attempt)).startsWith("only the account itself");
            Relayed fromInside = relay(order(call(probe, "forward(address,bytes)", attempt.to(), attempt.data())));
            assertThat(Revert.decode(fromInside.revertData()).explanation()).startsWith("only the account itself");
        }
        assertThat(chain.balance(payee)).isZero();
    }

    @Test
    void spentNoncesOutliveAChangeOfDelegate() {
        Order order = order(payment(payee, 1));
        relay(order);
        for (Address next : List.of(Address.ZERO, chain.deploy("KeysteadAccount"))) {
            var authorization = wallet.sign(new Authorization(chain.id, next, chain.nonce(wallet)));
            chain.send(relayer, payment(relayer.address(), 0), 100_000, List.of(authorization));
        }

        assertThat(codeOf(wallet)).isNotEqualTo(KeysteadAccount.designator(delegate));
        assertThat(refusalOf(submission(order, wallet))).contains("already been relayed");
    }

    @Test
    void noncesAreStoredInTheDeclaredErc7201Namespace() {
        Order order = order();
        relay(order);
        BigInteger name =
                Bytes.of("keystead.storage.Account".getBytes(UTF_8)).keccak().toUnsigned();
        byte[] root = Keccak.hash(Words.of(name.subtract(BigInteger.ONE)));
        root[31] = 0;
        Bytes slot = Bytes.concat(Words.of(order.nonce()), root).keccak();

        assertThat(chain.anvil.quantity("eth_getStorageAt", wallet.address(), slot, "latest"))
                .isOne();
    }

    private Call batch(Call... calls) {
        return new Call(wallet.address(), BigInteger.ZERO, KeysteadAccount.executeData(List.of(calls)));
    }

    private Receipt sponsor(Key owner, Order order, long authorizationNonce) {
        var authorization = owner.sign(new Authorization(chain.id, delegate, authorizationNonce));
        return chain.send(relayer, submission(order, owner), order.gasLimit(1), List.of(authorization));
    }
}
