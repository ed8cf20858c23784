package io.keystead.signing.evm;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.account.Relayed;
import io.keystead.evm.node.Block;
import io.keystead.evm.node.EvmNode;
import io.keystead.evm.node.Quantity;
import io.keystead.evm.node.Receipt;
import io.keystead.evm.node.RpcRequest;
import io.keystead.evm.node.RpcResult;
import io.keystead.signing.queue.Attempt;
import io.keystead.signing.queue.Inclusion;
import io.keystead.signing.queue.Slot;
import io.keystead.signing.sending.LaneWork;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds which of a lane's attempts are in blocks of the chain as it is now. */
record Inclusions(EvmNode node, LaneWork work) {

    /** A known inclusion holds for as long as its block does, so only new ones cost a receipt. */
    Uni<Map<Long, Inclusion>> find(long minedNonce) {
        Map<Long, Inclusion> found = new HashMap<>();
        List<Slot> used = new ArrayList<>();
        for (Slot slot : work.slots()) {
            if (slot.inclusion() != null) {
                found.put(slot.nonce(), slot.inclusion());
            } else if (slot.nonce() < minedNonce) {
                used.add(slot);
            }
        }
        return receipts(used).invoke(found::putAll).chain(() -> keepCanonical(found));
    }

    private Uni<Map<Long, Inclusion>> receipts(List<Slot> slots) {
        List<RpcRequest> requests = slots.stream()
                .flatMap(slot -> slot.attempts().stream())
                .map(attempt -> RpcRequest.of("eth_getTransactionReceipt", attempt.hash()))
                .toList();
        return Batches.send(node, requests).map(results -> {
            Map<Long, Inclusion> found = new HashMap<>();
            Iterator<RpcResult> answers = results.iterator();
            for (Slot slot : slots) {
                for (Attempt attempt : slot.attempts()) {
                    // A node may still serve another attempt's receipt from a block that was undone; the newer wins.
                    Receipt.ifMined(answers.next().value())
                            .map(receipt -> inclusion(slot, attempt, receipt))
                            .ifPresent(one -> found.merge(slot.nonce(), one, (a, b) -> a.block() > b.block() ? a : b));
                }
            }
            return found;
        });
    }

    private Uni<Map<Long, Inclusion>> keepCanonical(Map<Long, Inclusion> found) {
        List<RpcRequest> requests = found.values().stream()
                .map(Inclusion::block)
                .distinct()
                .map(number -> RpcRequest.of("eth_getBlockByNumber", Quantity.hex(number), false))
                .toList();
        return Batches.send(node, requests).map(results -> {
            Set<String> onChain = results.stream()
                    .map(RpcResult::value)
                    .filter(JsonNode::isObject)
                    .map(block -> Block.from(block).hash().toString())
                    .collect(Collectors.toSet());
            found.values().removeIf(inclusion -> !onChain.contains(inclusion.blockHash()));
            return found;
        });
    }

    private Inclusion inclusion(Slot slot, Attempt attempt, Receipt receipt) {
        Inclusion.Effect effect = Inclusion.Effect.NONE;
        String detail = null;
        if (!attempt.noOp() && work.lane().signer().ownedByUser()) {
            effect = receipt.success() ? Inclusion.Effect.SUCCEEDED : Inclusion.Effect.FAILED;
        } else if (!attempt.noOp()) {
            // A skipped delegation leaves a receipt that reports success, so only the wallet's own log counts.
            Optional<Relayed> ran = Relayed.find(
                    receipt.logs(),
                    Draft.of(slot).call().to(),
                    SignedOrder.nonceOf(Objects.requireNonNull(slot.txnId())));
            if (ran.isPresent()) {
                effect = effectOf(ran.get());
                detail = ran.get().revertData().toString();
            }
        }
        return new Inclusion(
                attempt.hash(),
                receipt.blockNumber(),
                receipt.blockHash().toString(),
                receipt.feePaid(),
                effect,
                detail);
    }

    private static Inclusion.Effect effectOf(Relayed order) {
        if (!order.feePaid()) {
            return Inclusion.Effect.FEE_UNPAID;
        }
        return order.success() ? Inclusion.Effect.SUCCEEDED : Inclusion.Effect.FAILED;
    }
}
