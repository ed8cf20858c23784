package io.keystead.acceptance.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.client.transactions.TransactionResult;
import io.keystead.devstack.dev.Faucet;
import io.keystead.evm.Bytes;
import io.keystead.evm.crypto.Secp256k1;
import io.keystead.evm.crypto.Signature;
import io.keystead.testbed.NodeRpc;
import java.math.BigInteger;

/** The chain's own word, against which the services' answers are checked. */
public record Chain(NodeRpc node, String token, Faucet faucet) {
    public static String newAddress() {
        return Secp256k1.address(Secp256k1.newPrivateKey()).toString();
    }

    public static String signer(byte[] digest, String signature) {
        return Secp256k1.recover(digest, Signature.parse(Bytes.parse(signature)))
                .orElseThrow()
                .toString();
    }

    public BigInteger ether(String holder) {
        return node.balance(holder);
    }

    public BigInteger tokens(String holder) {
        return faucet.tokenBalance(holder);
    }

    /** The receipt of a send that succeeded. */
    public JsonNode receipt(TransactionResult sent) {
        assertThat(sent.txnHash()).as("the hash of %s", sent).isNotNull();
        JsonNode receipt = node.rpc("eth_getTransactionReceipt", sent.txnHash());
        assertThat(receipt.path("status").asText()).isEqualTo("0x1");
        return receipt;
    }

    /** What the transaction's sender paid for gas. */
    public BigInteger gasCost(TransactionResult sent) {
        JsonNode receipt = receipt(sent);
        return number(receipt.get("gasUsed")).multiply(number(receipt.get("effectiveGasPrice")));
    }

    private static BigInteger number(JsonNode hex) {
        return new BigInteger(hex.asText().substring(2), 16);
    }
}
