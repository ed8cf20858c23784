package io.keystead.signing.chains.evm;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.keystead.evm.Bytes;
import io.keystead.evm.node.Log;
import io.keystead.evm.node.NodeException;
import io.keystead.evm.node.Quantity;
import io.keystead.evm.node.Receipt;
import io.keystead.platform.config.Network;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.json.Json;
import io.keystead.signing.model.Progress;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.reads.PublicReads;
import io.keystead.signing.reads.RpcCall;
import io.keystead.signing.reads.RpcError;
import io.keystead.signing.transactions.CallReceipts;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Anyone who knows a transaction's id may ask, so receipts are read as public reads are, and are kept for a while. */
@Singleton
class EvmCallReceipts implements CallReceipts {
    /** Short, since a reorg can mine the same transaction again at the same height. */
    private static final Duration KEPT = Duration.ofSeconds(15);

    private static final int MAX_KEPT_CHARACTERS = 16 << 20;

    private final Settings settings;
    private final PublicReads reads;
    private final Cache<Place, CallReceipt> recent = Caffeine.newBuilder()
            .expireAfterWrite(KEPT)
            .maximumWeight(MAX_KEPT_CHARACTERS)
            .weigher((Place place, CallReceipt receipt) -> Json.text(receipt).length())
            .build();

    EvmCallReceipts(Settings settings, PublicReads reads) {
        this.settings = settings;
        this.reads = reads;
    }

    private record Place(UUID txnId, Progress.Mined mined) {}

    @Override
    public Uni<Optional<CallReceipt>> of(Transaction txn, Progress.Mined mined) {
        var place = new Place(txn.id(), mined);
        Optional<CallReceipt> known = Optional.ofNullable(recent.getIfPresent(place));
        Optional<Network> network = settings.findNetwork(txn.network());
        if (known.isPresent() || network.isEmpty()) {
            return Uni.createFrom().item(known);
        }
        var call = new RpcCall("eth_getTransactionReceipt", List.of(TextNode.valueOf(mined.hash())));
        return reads.read(txn.preparedBy().projectId(), network.get(), call)
                .map(json -> Receipt.ifMined(json)
                        .filter(receipt -> receipt.blockNumber() == mined.block())
                        .map(receipt -> show(txn, mined, receipt, json)))
                .invoke(found -> found.ifPresent(receipt -> recent.put(place, receipt)))
                .onFailure(failure -> failure instanceof NodeException
                        || failure instanceof RpcError
                        || failure instanceof ApiException)
                .recoverWithItem(Optional.empty());
    }

    private static CallReceipt show(Transaction txn, Progress.Mined mined, Receipt receipt, JsonNode json) {
        boolean direct = json.path("to").asText().equalsIgnoreCase(txn.wallet());
        List<Log> logs = mined.succeeded() ? OwnLogs.of(txn).among(receipt.logs(), direct) : List.of();
        return new CallReceipt(
                logs.stream()
                        .map(log -> new CallLog(
                                log.address().lowerHex(),
                                log.topics().stream().map(Bytes::toString).toList(),
                                log.data().toString()))
                        .toList(),
                mined.succeeded() ? "0x1" : "0x0",
                receipt.blockHash().toString(),
                Quantity.hex(receipt.blockNumber()),
                Quantity.hex(Quantity.parse(json.path("gasUsed"))),
                mined.hash());
    }
}
