package io.keystead.evm.account;

import com.esaulpaugh.headlong.abi.Function;
import com.esaulpaugh.headlong.abi.Tuple;
import io.keystead.evm.Address;
import io.keystead.evm.Amounts;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.Keccak;
import io.keystead.evm.Text;
import io.keystead.evm.Words;
import io.keystead.evm.abi.Abi;
import io.keystead.evm.crypto.Signature;
import java.math.BigInteger;
import java.util.List;

/**
 * A meta-transaction: calls that a wallet signs (EIP-712) so that anyone can submit them, once.
 *
 * @param fee at most one call, which pays the relayer. It runs first, and is not undone if the other calls fail
 * @param nonce any uint256 that the wallet has not used before
 * @param deadline the last block timestamp, in seconds, at which the order is valid
 * @param gas the gas limit of all the calls together
 * @param feeGas the gas limit of the fee, or zero for {@link KeysteadAccount#FEE_GAS}. {@link AccountVersion#V1} runs only orders with zero
 */
public record Order(
        long chainId,
        Address wallet,
        List<Call> calls,
        List<Call> fee,
        BigInteger nonce,
        long deadline,
        long gas,
        long feeGas) {
    private static final String CALL = "Call(address to,uint256 value,bytes data)";
    private static final byte[] CALL_TYPE = hash(CALL);
    private static final byte[] ORDER_TYPE =
            hash("Order(Call[] calls,Call[] fee,uint256 nonce,uint256 deadline,uint256 gas)" + CALL);
    private static final byte[] DOMAIN_TYPE =
            hash("EIP712Domain(string name,string version,uint256 chainId,address verifyingContract)");
    private static final Function RELAY = Function.parse(
            "relay(((address,uint256,bytes)[],(address,uint256,bytes)[],uint256,uint256,uint256),bytes)");

    /** A transaction's 21,000, the signature check, spending the nonce, and the contract's reserve of 30,000. */
    private static final long FIXED_GAS = 85_000;
    /** EIP-7623's floor price for call data, which is also more than its usual price plus hashing and copying it. */
    private static final long GAS_PER_BYTE = 40;

    private static final long GAS_PER_AUTHORIZATION = 25_000;

    public Order {
        calls = List.copyOf(calls);
        fee = List.copyOf(fee);
        Amounts.requireUint256(nonce);
        if (chainId <= 0 || deadline < 0 || gas < 0 || feeGas < 0 || fee.size() > 1) {
            throw new IllegalArgumentException("An order needs a chain id, a deadline, gas and at most one fee");
        }
    }

    public Order(
            long chainId, Address wallet, List<Call> calls, List<Call> fee, BigInteger nonce, long deadline, long gas) {
        this(chainId, wallet, calls, fee, nonce, deadline, gas, 0);
    }

    /** The calls in what {@link #relayData} wrote. */
    public static List<Call> callsIn(Bytes relayData) {
        return Abi.callsIn(RELAY.decodeCall(relayData.toArray()).<Tuple>get(0).get(0));
    }

    /** The EIP-712 digest that the wallet signs. */
    public byte[] digest() {
        byte[] domain =
                hash(DOMAIN_TYPE, hash(KeysteadAccount.DOMAIN_NAME), hash("1"), Words.of(chainId), Words.of(wallet));
        byte[] message =
                hash(ORDER_TYPE, hash(calls), hash(fee), Words.of(nonce), Words.of(deadline), Words.of(packedGas()));
        return hash(new byte[] {0x19, 0x01}, domain, message);
    }

    /** The call data that runs this order. Any account may send it to the wallet. */
    public Bytes relayData(Signature signature) {
        Tuple order = Tuple.of(Abi.calls(calls), Abi.calls(fee), nonce, BigInteger.valueOf(deadline), packedGas());
        return Bytes.of(
                RELAY.encodeCallWithArgs(order, signature.toBytes().toArray()).array());
    }

    /**
     * A gas limit with which a transaction that relays this order passes the contract's gas check, under the gas rules
     * of Prague and Osaka. For any other chain, add {@link #promisedGas} to what {@link RelayCosts} measures.
     */
    public long gasLimit(int authorizations) {
        return Math.addExact(
                promisedGas(), FIXED_GAS + dataLength() * GAS_PER_BYTE + authorizations * GAS_PER_AUTHORIZATION);
    }

    /** The gas that the contract must have left for the fee and the calls to get theirs (EIP-150). */
    public long promisedGas() {
        long forFee = feeGas == 0 ? KeysteadAccount.FEE_GAS : feeGas;
        long promised = Math.addExact(gas, fee.isEmpty() ? 0 : forFee);
        return Math.addExact(promised, promised / 63);
    }

    /** The length of {@link #relayData}. */
    public long dataLength() {
        return relayData(new Signature(BigInteger.ONE, BigInteger.ONE, 0)).length();
    }

    private BigInteger packedGas() {
        return BigInteger.valueOf(feeGas).shiftLeft(128).add(BigInteger.valueOf(gas));
    }

    private static byte[] hash(List<Call> calls) {
        return hash(calls.stream()
                .map(call -> hash(
                        CALL_TYPE,
                        Words.of(call.to()),
                        Words.of(call.value()),
                        call.data().keccak().toArray()))
                .toArray(byte[][]::new));
    }

    private static byte[] hash(String text) {
        return Keccak.hash(Text.utf8(text));
    }

    private static byte[] hash(byte[]... parts) {
        return Bytes.concat(parts).keccak().toArray();
    }
}
