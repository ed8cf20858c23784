package io.keystead.signing.server.x402;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.esaulpaugh.headlong.abi.Function;
import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.Words;
import io.keystead.evm.abi.Erc20;
import io.keystead.evm.abi.Signatures;
import io.keystead.evm.node.CallRequest;
import io.keystead.evm.node.NodeException;
import io.keystead.evm.typeddata.TransferAuthorization;
import io.keystead.evm.typeddata.TransferAuthorizationCalls;
import io.keystead.platform.nodes.EvmNodes;
import io.keystead.signing.server.x402.Refusal.Code;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Optional;

/** The checks of a payment that depend on the time and on the chain. A node that fails is an error, and never a refusal. */
@Singleton
class ChainChecks {
    /** What the reference facilitator leaves for a payment to reach a block. */
    private static final int MIN_SECONDS_LEFT = 6;

    private static final Function IS_VALID_SIGNATURE = Signatures.function("isValidSignature(bytes32,bytes)");
    private static final Bytes ERC_1271_VALID = Bytes.of(Words.padRight(IS_VALID_SIGNATURE.selector()));
    private static final Bytes NAME = Bytes.of(Signatures.function("name()").selector());
    private static final Bytes VERSION =
            Bytes.of(Signatures.function("version()").selector());

    private final EvmNodes nodes;

    ChainChecks(EvmNodes nodes) {
        this.nodes = nodes;
    }

    /** Fails with a {@link Refusal} unless the payment is in time, is the payer's, is unused and is covered. */
    Uni<?> requireSpendable(SignedPayment payment) {
        TransferAuthorization authorization = payment.authorization();
        Address token = authorization.domain().token();
        return Uni.createFrom()
                .voidItem()
                .invoke(() -> requireInTime(authorization))
                .chain(() -> Uni.combine()
                        .all()
                        .unis(
                                nodes.require(payment.network()).code(authorization.from()),
                                ask(payment, token, TransferAuthorizationCalls.state(authorization)),
                                ask(payment, token, Erc20.balanceOf(authorization.from())))
                        .asTuple())
                .call(read -> requireSigned(payment, !read.getItem1().isEmpty()))
                .invoke(read -> requireCovered(authorization, read.getItem2(), read.getItem3()));
    }

    /** Says why a payment that is spendable would still revert. {@code simulated} is what its simulation said. */
    Uni<Refusal> explainRevert(SignedPayment payment, String simulated) {
        TransferAuthorization.Domain domain = payment.authorization().domain();
        return Uni.combine()
                .all()
                .unis(ask(payment, domain.token(), NAME), ask(payment, domain.token(), VERSION))
                .with((name, version) -> {
                    if (differs(name, domain.name())) {
                        return new Refusal(Code.TOKEN_NAME, "paymentRequirements.extra.name is not the token's name.");
                    }
                    return differs(version, domain.version())
                            ? new Refusal(
                                    Code.TOKEN_VERSION, "paymentRequirements.extra.version is not the token's version.")
                            : new Refusal(Code.SIMULATION, simulated);
                });
    }

    private static void requireInTime(TransferAuthorization authorization) {
        long now = Instant.now().getEpochSecond();
        Refusal.unless(
                authorization.validBefore().compareTo(BigInteger.valueOf(now + MIN_SECONDS_LEFT)) >= 0,
                Code.VALID_BEFORE,
                "The authorization has expired, or will within " + MIN_SECONDS_LEFT + " seconds.");
        Refusal.unless(
                authorization.validAfter().compareTo(BigInteger.valueOf(now)) <= 0,
                Code.VALID_AFTER,
                "The authorization is not valid yet.");
    }

    /** As in USDC, a payer that has code is asked by ERC-1271, even if its own key signed. */
    private Uni<?> requireSigned(SignedPayment payment, boolean hasCode) {
        PayerSignature signature = payment.signature();
        Refusal.unless(
                hasCode || signature.byKey() || !signature.wrapped(),
                Code.UNDEPLOYED_PAYER,
                "The payer's account must be deployed before it pays.");
        return (hasCode ? isAcceptedByCode(payment) : Uni.createFrom().item(signature.byKey()))
                .invoke(valid -> Refusal.unless(valid, Code.SIGNATURE, "The signature is not the payer's."));
    }

    private Uni<Boolean> isAcceptedByCode(SignedPayment payment) {
        Bytes question = Bytes.of(IS_VALID_SIGNATURE
                .encodeCallWithArgs(
                        payment.authorization().typedData().digest(),
                        payment.signature().bytes().toArray())
                .array());
        return ask(payment, payment.authorization().from(), question)
                .map(answer -> firstWord(answer).equals(Optional.of(ERC_1271_VALID)));
    }

    private static void requireCovered(TransferAuthorization authorization, Bytes state, Bytes balance) {
        Bytes used = firstWord(state)
                .orElseThrow(() -> new Refusal(Code.NO_EIP_3009, "The token does not support EIP-3009."));
        Refusal.unless(
                used.toUnsigned().signum() == 0, Code.NONCE_USED, "The authorization has been used or cancelled.");
        Refusal.unless(
                firstWord(balance)
                                .map(Bytes::toUnsigned)
                                .orElse(BigInteger.ZERO)
                                .compareTo(authorization.value())
                        >= 0,
                Code.BALANCE,
                "The payer holds less than the amount.");
    }

    /** The answer is empty if the contract reverts. */
    private Uni<Bytes> ask(SignedPayment payment, Address contract, Bytes data) {
        return nodes.require(payment.network())
                .call(CallRequest.of(null, new Call(contract, BigInteger.ZERO, data)))
                .onFailure(failure -> failure instanceof NodeException refusal && refusal.isContractsFault())
                .recoverWithItem(Bytes.EMPTY);
    }

    private static Optional<Bytes> firstWord(Bytes answer) {
        return answer.length() < Words.LENGTH ? Optional.empty() : Optional.of(answer.slice(0, Words.LENGTH));
    }

    /** Whether a token gave a string, and another one than this. */
    private static boolean differs(Bytes answer, String expected) {
        byte[] text = expected.getBytes(UTF_8);
        return !answer.isEmpty()
                && !answer.equals(Bytes.concat(Words.of(Words.LENGTH), Words.of(text.length), Words.padRight(text)));
    }
}
