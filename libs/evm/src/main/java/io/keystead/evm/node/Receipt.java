package io.keystead.evm.node;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Bytes;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** A mined transaction. {@code feePaid} is in wei, and includes the L1 data fee and operator fee of OP Stack chains. */
public record Receipt(
        Bytes transactionHash, long blockNumber, Bytes blockHash, boolean success, BigInteger feePaid, List<Log> logs) {
    public Receipt {
        logs = List.copyOf(logs);
    }

    /** Reads an answer to eth_getTransactionReceipt: empty while the transaction is in no sealed block. */
    public static Optional<Receipt> ifMined(JsonNode answer) {
        // Chains with preconfirmations give a receipt early, with a block hash that is null or zero.
        boolean mined = answer.hasNonNull("blockHash")
                && Quantity.bytes(answer.path("blockHash")).toUnsigned().signum() != 0;
        return mined ? Optional.of(from(answer)) : Optional.empty();
    }

    public static Receipt from(JsonNode receipt) {
        BigInteger gasUsed = Quantity.parse(receipt.path("gasUsed"));
        BigInteger gasFee = gasUsed.multiply(Quantity.parse(receipt.path("effectiveGasPrice")));
        return new Receipt(
                Quantity.bytes(receipt.path("transactionHash")),
                Quantity.parseLong(receipt.path("blockNumber")),
                Quantity.bytes(receipt.path("blockHash")),
                Quantity.parseLong(receipt.path("status")) == 1,
                gasFee.add(orZero(receipt, "l1Fee")).add(operatorFee(receipt, gasUsed)),
                receipt.path("logs").valueStream().map(Log::from).toList());
    }

    /** The Jovian upgrade changed the scalar's unit, and also added {@code daFootprintGasScalar} to receipts. */
    private static BigInteger operatorFee(JsonNode receipt, BigInteger gasUsed) {
        BigInteger scaled = gasUsed.multiply(orZero(receipt, "operatorFeeScalar"));
        BigInteger perGas = receipt.hasNonNull("daFootprintGasScalar")
                ? scaled.multiply(BigInteger.valueOf(100))
                : scaled.divide(BigInteger.valueOf(1_000_000));
        return perGas.add(orZero(receipt, "operatorFeeConstant"));
    }

    private static BigInteger orZero(JsonNode receipt, String field) {
        return receipt.hasNonNull(field) ? Quantity.parse(receipt.path(field)) : BigInteger.ZERO;
    }
}
