package io.keystead.devstack.dev;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Words;
import io.keystead.evm.abi.Erc20;
import io.keystead.testbed.NodeRpc;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;

/** Free ether and test tokens on the local chain, as mined transactions from the node's first account. */
public final class Faucet {
    public static final int TOKEN_DECIMALS = 6;

    private static final Bytes MINT =
            Bytes.of("mint(address,uint256)".getBytes(UTF_8)).keccak().slice(0, 4);

    private final NodeRpc node;
    private final String token;

    public Faucet(NodeRpc node, String token) {
        this.node = node;
        this.token = token;
    }

    /** Whole ether, in wei. */
    public static BigInteger ether(String amount) {
        return new BigDecimal(amount).movePointRight(18).toBigIntegerExact();
    }

    /** Whole test tokens, in their smallest unit. */
    public static BigInteger tokens(String amount) {
        return new BigDecimal(amount).movePointRight(TOKEN_DECIMALS).toBigIntegerExact();
    }

    public synchronized void giveEther(String to, BigInteger wei) {
        node.pay(to, wei);
    }

    public synchronized void giveTokens(String to, BigInteger units) {
        node.send(
                token,
                Bytes.concat(MINT.toArray(), Words.of(Address.parse(to)), Words.of(units))
                        .toString());
    }

    /** What the chain itself says. */
    public BigInteger tokenBalance(String holder) {
        return node.quantity(
                "eth_call",
                Map.of(
                        "to",
                        token,
                        "data",
                        Erc20.balanceOf(Address.parse(holder)).toString()),
                "latest");
    }
}
