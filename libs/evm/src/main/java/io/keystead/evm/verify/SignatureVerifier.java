package io.keystead.evm.verify;

import com.esaulpaugh.headlong.abi.Tuple;
import com.esaulpaugh.headlong.abi.TupleType;
import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.CompiledContract;
import io.keystead.evm.InvalidValueException;
import io.keystead.evm.Words;
import io.keystead.evm.abi.Abi;
import io.keystead.evm.crypto.Secp256k1;
import io.keystead.evm.crypto.Signature;
import io.keystead.evm.node.EvmNode;
import io.keystead.evm.node.NodeException;
import io.keystead.evm.node.Quantity;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks the signature of any kind of account: a plain key, ERC-1271, ERC-6492, or one delegated with EIP-7702. */
public final class SignatureVerifier {
    /** The signature travels in creation code, which EIP-3860 limits to 48 KiB. */
    public static final int MAX_SIGNATURE_BYTES = 32 * 1024;

    private static final Bytes VALIDATOR =
            CompiledContract.load("SignatureValidator").creationCode();
    private static final TupleType<Tuple> ARGUMENTS = TupleType.parse("(address,bytes32,bytes)");

    private SignatureVerifier() {}

    /**
     * A signature by the account's own key is recognised without a node. Any other is checked by calling the account's
     * code, and if the node cannot answer, the result is a {@link NodeException} and never false. Without a node, only
     * the key is tried.
     */
    public static Uni<Boolean> isValid(@Nullable EvmNode node, Address signer, byte[] digest, Bytes signature) {
        if (signature.length() > MAX_SIGNATURE_BYTES) {
            return Uni.createFrom()
                    .failure(new InvalidValueException("is longer than " + MAX_SIGNATURE_BYTES + " bytes")
                            .under("signature"));
        }
        boolean signedByKey = isSignedByKey(signer, digest, signature);
        if (signedByKey || node == null) {
            return Uni.createFrom().item(signedByKey);
        }
        byte[] arguments = ARGUMENTS
                .encode(Tuple.of(Abi.address(signer), digest, signature.toArray()))
                .array();
        return node.rpc()
                .call("eth_call", Map.of("data", Bytes.concat(VALIDATOR.toArray(), arguments)), "latest")
                .map(SignatureVerifier::readResult)
                // The validator catches the account's reverts. It reverts itself only on a malformed ERC-6492 wrapper.
                .onFailure(failure ->
                        failure instanceof NodeException e && e.revertData().isPresent())
                .recoverWithItem(false);
    }

    private static boolean isSignedByKey(Address signer, byte[] digest, Bytes signature) {
        try {
            return Secp256k1.recover(digest, Signature.parse(signature))
                    .filter(signer::equals)
                    .isPresent();
        } catch (InvalidValueException notAKeySignature) {
            return false;
        }
    }

    private static boolean readResult(JsonNode result) {
        Bytes word = Quantity.bytes(result);
        if (word.length() != Words.LENGTH) {
            throw new NodeException(NodeException.Kind.REFUSED, "The node did not run the signature validator");
        }
        return word.toUnsigned().equals(BigInteger.ONE);
    }
}
