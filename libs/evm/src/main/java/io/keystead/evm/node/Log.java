package io.keystead.evm.node;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import java.util.List;

public record Log(Address address, List<Bytes> topics, Bytes data, long blockNumber, Bytes transactionHash) {
    public Log {
        topics = List.copyOf(topics);
    }

    public static Log from(JsonNode log) {
        return new Log(
                Quantity.address(log.path("address")),
                log.path("topics").valueStream().map(Quantity::bytes).toList(),
                Quantity.bytes(log.path("data")),
                Quantity.parseLong(log.path("blockNumber")),
                Quantity.bytes(log.path("transactionHash")));
    }
}
