package io.keystead.bench.load;

import io.keystead.bench.measure.Calls;
import io.keystead.devstack.dev.Faucet;
import io.keystead.testbed.NodeRpc;
import java.math.BigInteger;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;

/** The node itself, past Keystead. Its transactions come from one account, so they are sent one at a time. */
public final class Chain {
    private final NodeRpc node;
    private final String token;
    private final Faucet faucet;
    private final AtomicLong payees = new AtomicLong();

    Chain(NodeRpc node, String token) {
        this.node = node;
        this.token = token.toLowerCase(Locale.ROOT);
        faucet = new Faucet(node, token);
    }

    /** An address that holds nothing, so that its balance shows how often one payment ran. */
    public String newPayee() {
        return Calls.address(payees.incrementAndGet());
    }

    /** The test token's address, in lower case. */
    String token() {
        return token;
    }

    public BigInteger etherOf(String address) {
        return node.balance(address);
    }

    BigInteger tokensOf(String address) {
        return faucet.tokenBalance(address);
    }

    synchronized void giveEther(String address, BigInteger wei) {
        node.pay(address, wei);
    }

    /** Answers the transaction's hash. */
    synchronized String giveTokens(String address, long units) {
        return node.send(token, Calls.data("mint(address,uint256)", address, units))
                .required("transactionHash")
                .asText();
    }
}
