package io.keystead.evm.transactions;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TEN;
import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.crypto.Secp256k1;
import io.keystead.evm.crypto.Signature;
import io.keystead.evm.testing.Chain;
import io.keystead.evm.testing.Key;
import io.keystead.evm.testing.Samples;
import io.keystead.evm.testing.Viem;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class UnsignedTransactionTest {
    private static final Call CALL = Chain.payment(Address.parse("0x" + "35".repeat(20)), 1_000_000_000_000_000_000L);

    @Test
    void matchesTheExampleOfEip155() {
        var transaction =
                new UnsignedTransaction(1, 9, CALL, 21_000, BigInteger.valueOf(20_000_000_000L), ZERO, true, List.of());

        assertThat(Bytes.of(transaction.digest()))
                .hasToString("0xdaf5a779ae972f972197303d7b574746c7ef83eadac0f2791ad23db92e4c8e53");
    }

    @Property(tries = 120, seed = "1")
    void everyTypeIsSignedToTheSameBytesAsViemSigns(@ForAll Random random) {
        Samples samples = new Samples(random);
        Bytes secret = samples.bytes(32);
        Key key = new Key(secret, Secp256k1.address(secret.toArray()));
        long chainId = samples.oneOf(List.of(1L, 46L, 47L, 137L, 11_155_111L, 1L << 40));
        boolean legacy = random.nextInt(3) == 0;
        List<Authorization> authorizations = Stream.generate(() -> new Authorization(
                        chainId, samples.address(), samples.unsigned(40).longValue()))
                .limit(legacy ? 0 : random.nextInt(3))
                .toList();
        BigInteger tip = samples.unsigned(70);
        var transaction = new UnsignedTransaction(
                chainId,
                samples.unsigned(40).longValue(),
                samples.call(),
                samples.unsigned(30).longValue(),
                tip.add(samples.unsigned(70)),
                tip,
                legacy,
                authorizations.stream().map(key::sign).toList());

        Map<String, Object> described = Map.of(
                "chainId", chainId,
                "nonce", transaction.nonce(),
                "call", transaction.call(),
                "gasLimit", transaction.gasLimit(),
                "maxFee", transaction.maxFee().toString(),
                "tip", tip.toString(),
                "legacy", legacy,
                "authorizations",
                        authorizations.stream()
                                .map(each ->
                                        Map.of("chainId", chainId, "address", each.delegate(), "nonce", each.nonce()))
                                .toList());
        assertThat(key.sign(transaction)).isEqualTo(Viem.bytes("signTransaction", described, secret));
    }

    @Property(tries = 40, seed = "2")
    void aDeploymentHasTheBytesAndTheAddressThatViemGives(@ForAll Random random) {
        Samples samples = new Samples(random);
        Key key = Key.generate();
        long nonce = samples.oneOf(List.of(0L, 1L, 127L, 128L, 1L << 33));
        var deployment = new Deployment(samples.unsigned(80), samples.bytes(1 + random.nextInt(80)));
        boolean legacy = random.nextBoolean();
        var transaction =
                new UnsignedTransaction(1, nonce, deployment.asCall(), 60_000, TEN, ONE, legacy, List.of(), true);

        Map<String, Object> described = Map.of(
                "chainId",
                1,
                "nonce",
                nonce,
                "call",
                Map.of("value", deployment.value().toString(), "data", deployment.initCode()),
                "gasLimit",
                60_000,
                "maxFee",
                "10",
                "tip",
                "1",
                "legacy",
                legacy,
                "authorizations",
                List.of());
        assertThat(key.sign(transaction)).isEqualTo(Viem.bytes("signTransaction", described, key.secret()));
        assertThat(Deployment.contractAddress(key.address(), nonce))
                .hasToString(Viem.ask("contractAddress", key.address(), nonce));
    }

    @Property(tries = 60, seed = "3")
    void accessListsAreSignedAsViemSignsThemAndEachTypeIsReadBack(@ForAll Random random) {
        Samples samples = new Samples(random);
        Key key = Key.generate();
        int type = random.nextInt(3);
        boolean deploys = random.nextInt(4) == 0;
        long chainId = samples.oneOf(List.of(1L, 47L, 1L << 40));
        Call call = new Call(deploys ? Address.ZERO : samples.address(), samples.unsigned(80), samples.bytes(9));
        List<AccessListEntry> accessList = Stream.generate(() -> new AccessListEntry(
                        samples.address(),
                        Stream.generate(() -> samples.bytes(32))
                                .limit(random.nextInt(3))
                                .toList()))
                .limit(random.nextInt(3))
                .toList();
        long nonce = samples.unsigned(20).longValue();
        var transaction = new UnsignedTransaction(
                chainId,
                nonce,
                call,
                60_000,
                TEN,
                type == 2 ? ONE : TEN,
                type < 2,
                List.of(),
                deploys,
                type == 0 ? null : accessList);
        Map<String, Object> described = new HashMap<>(Map.of(
                "chainId",
                chainId,
                "nonce",
                nonce,
                "call",
                deploys ? Map.of("value", call.value().toString(), "data", call.data()) : call,
                "gasLimit",
                60_000,
                "maxFee",
                "10",
                "tip",
                "1",
                "legacy",
                type < 2,
                "authorizations",
                List.of()));
        if (type != 0) {
            described.put("accessList", accessList);
        }

        Bytes raw = Viem.bytes("signTransaction", described, key.secret());

        assertThat(key.sign(transaction)).isEqualTo(raw);
        SignedTransaction read = SignedTransaction.decode(raw).orElseThrow();
        assertThat(read.transaction()).isEqualTo(transaction);
        assertThat(read.raw()).isEqualTo(raw);
    }

    @Test
    void aLegacyTransactionOfTheHighestChainIdIsReadBack() {
        var transaction = new UnsignedTransaction(Long.MAX_VALUE, 0, CALL, 21_000, ONE, ONE, true, List.of());
        var signed = new SignedTransaction(transaction, new Signature(ONE, ONE, 1));

        assertThat(SignedTransaction.decode(signed.raw())).contains(signed);
    }

    @Test
    void nothingCanBeSignedForEveryChainAtOnce() {
        assertThatThrownBy(() -> new Authorization(0, CALL.to(), 0)).hasMessageContaining("every chain");
        assertThatThrownBy(() -> new UnsignedTransaction(0, 0, CALL, 21_000, ONE, ZERO, true, List.of()))
                .hasMessageContaining("chain id");
    }

    @Test
    void whatNoNodeAcceptsIsRefusedBeforeSigning() {
        var authorizations = List.of(Key.generate().sign(new Authorization(1, CALL.to(), 0)));

        assertThatThrownBy(() -> new UnsignedTransaction(1, 0, CALL, 21_000, ONE, TEN, false, List.of()))
                .hasMessageContaining("above the fee cap");
        assertThatThrownBy(() -> new UnsignedTransaction(1, 0, CALL, 21_000, ONE, ZERO, true, authorizations))
                .hasMessageContaining("legacy");
    }
}
