package io.keystead.evm.verify;

import static io.keystead.evm.testing.Chain.call;
import static io.keystead.evm.testing.Chain.failure;
import static io.keystead.evm.testing.Chain.get;
import static io.keystead.evm.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.crypto.PersonalMessage;
import io.keystead.evm.node.EvmNode;
import io.keystead.evm.testing.Chain;
import io.keystead.evm.testing.Key;
import io.keystead.evm.testing.Viem;
import io.keystead.testbed.Fault;
import io.keystead.testbed.FaultProxy;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SignatureVerifierTest {
    @RegisterExtension
    static final Chain chain = new Chain();

    private static final byte[] DIGEST = PersonalMessage.digest("hello");
    private static final Address factory = chain.deploy("OwnedAccountFactory");

    private final Key owner = chain.funded();
    private final Bytes signature = owner.sign(DIGEST).toBytes();
    private final Bytes strangers = Key.generate().sign(DIGEST).toBytes();
    private final Call create = call(factory, "create(address)", owner.address());
    private final Address account = Address.of(chain.read(create).slice(12, 32).toArray());

    @Test
    void aPlainKeyNeedsNoNode() {
        assertThat(get(SignatureVerifier.isValid(null, owner.address(), DIGEST, signature)))
                .isTrue();
        assertThat(get(SignatureVerifier.isValid(null, owner.address(), DIGEST, Viem.bytes("compact", signature))))
                .isTrue();
        assertThat(get(SignatureVerifier.isValid(null, owner.address(), DIGEST, strangers)))
                .isFalse();
        assertThat(isValid(owner.address(), strangers)).isFalse();
        assertThat(isValid(owner.address(), Bytes.EMPTY)).isFalse();
    }

    @Test
    void aDeployedContractDecidesForItself() {
        chain.send(owner, create);

        assertThat(isValid(account, signature)).isTrue();
        assertThat(isValid(account, wrapped(signature))).isTrue();
        assertThat(isValid(account, strangers)).isFalse();
        assertThat(isValid(account, Bytes.parse("0x1234"))).isFalse();
        assertThat(isValid(factory, signature)).isFalse();
    }

    @Test
    void anUndeployedContractIsAskedWithoutBeingDeployed() {
        assertThat(isValid(account, wrapped(signature))).isTrue();
        assertThat(isValid(account, wrapped(strangers))).isFalse();
        assertThat(isValid(account, signature)).isFalse();
        assertThat(isValid(Key.generate().address(), wrapped(signature))).isFalse();
        assertThat(get(chain.node.code(account))).isEqualTo(Bytes.EMPTY);
    }

    @Test
    void aBrokenWrapperIsFalse() {
        Bytes whole = wrapped(signature);

        assertThat(isValid(account, whole.slice(whole.length() - 40, whole.length())))
                .isFalse();
        assertThat(isValid(account, Viem.bytes("wrap6492", factory, "0xdeadbeef", signature)))
                .isFalse();
    }

    @Test
    void aDelegatedAccountIsValidByItsKeyOrByItsDelegate() {
        chain.send(owner, create);
        Key wallet = chain.delegated(account);

        assertThat(isValid(wallet.address(), wallet.sign(DIGEST).toBytes())).isTrue();
        assertThat(isValid(wallet.address(), signature)).isTrue();
        assertThat(isValid(wallet.address(), strangers)).isFalse();
        assertThat(isValid(chain.delegated(chain.deploy("KeysteadAccount")).address(), signature))
                .isFalse();
    }

    @Test
    void neitherTheZeroAddressNorAnEchoSignsAnything() {
        Address identityPrecompile = Address.parse("0x" + "0".repeat(39) + "4");

        assertThat(isValid(Address.ZERO, Bytes.of(new byte[65]))).isFalse();
        assertThat(get(SignatureVerifier.isValid(chain.node, identityPrecompile, new byte[32], signature)))
                .isFalse();
    }

    static List<Fault> outages() {
        return List.of(
                Fault.dropRequest(),
                Fault.answer(503, ""),
                Fault.answer(429, ""),
                Fault.error(-32000, "header not found"),
                Fault.rewrite(reply -> reply.putNull("result")),
                Fault.rewrite(reply -> reply.put("result", "0x")));
    }

    @ParameterizedTest
    @MethodSource("outages")
    void aNodeThatCannotAnswerIsAnErrorAndNeverFalse(Fault outage) {
        try (FaultProxy proxy = FaultProxy.before(chain.anvil.url())) {
            proxy.intercept(request -> request.is("eth_call") ? outage : Fault.pass());
            EvmNode node = new EvmNode(chain.client(1, proxy.url()));

            assertThat(failure(SignatureVerifier.isValid(node, account, DIGEST, wrapped(signature)))
                            .revertData())
                    .isEmpty();
            assertThat(get(SignatureVerifier.isValid(node, owner.address(), DIGEST, signature)))
                    .isTrue();
        }
    }

    @Test
    void theLongestSignatureStillFitsInACall() {
        int limit = SignatureVerifier.MAX_SIGNATURE_BYTES;

        assertThat(isValid(factory, Bytes.of(new byte[limit]))).isFalse();
        assertRefused(() -> isValid(factory, Bytes.of(new byte[limit + 1])), "signature", "32768 bytes");
    }

    private Bytes wrapped(Bytes inner) {
        return Viem.bytes("wrap6492", factory, create.data(), inner);
    }

    private static boolean isValid(Address signer, Bytes signature) {
        return get(SignatureVerifier.isValid(chain.node, signer, DIGEST, signature));
    }
}
