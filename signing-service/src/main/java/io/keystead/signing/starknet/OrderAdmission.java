package io.keystead.signing.starknet;

import io.keystead.platform.config.StarknetNetwork;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.json.Json;
import io.keystead.signing.gate.StarknetSignable;
import io.keystead.signing.keys.KeyIdentity;
import io.keystead.signing.keys.StarknetAccount;
import io.keystead.signing.queue.Slot;
import io.keystead.signing.sending.LaneWork;
import io.keystead.signing.transactions.Failure;
import io.keystead.signing.transactions.Txn;
import io.keystead.starknet.Felt;
import io.keystead.starknet.StarknetAddress;
import io.keystead.starknet.account.OutsideExecution;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.concurrent.ThreadLocalRandom;

/** The wallet's side of a relayed transaction: signs the order once, for one relayer, and hands it over. */
record OrderAdmission(StarknetDriver.Tools tools, LaneWork work, StarknetNetwork network, AccountState state) {
    Uni<Boolean> admit(Txn txn) {
        StarknetNetwork.Relayer settings = network.relayer();
        // An order comes back only once another transaction is final at its relayer's nonce, and is never sent again.
        if (txn.progress().order() != null || settings == null) {
            work.update(txn.failed(Failure.of(
                    Reason.PAYMASTER_ERROR, "No relayer could get the transaction mined, and it did not run.")));
            return Uni.createFrom().item(true);
        }
        // One at a time, so that each dry run sees the state that its order will.
        if (!work.unmined().stream().allMatch(Slot::isStranded)
                || !work.relayersAtWork().isEmpty()) {
            return Uni.createFrom().item(false);
        }
        return tools.relayers()
                .funded(network)
                .map(funded -> funded.get(ThreadLocalRandom.current().nextInt(funded.size())))
                .chain(relayer ->
                        sign(txn, relayer, settings).invoke(order -> work.handOver(txn, relayer, Json.text(order))))
                .replaceWith(true);
    }

    /** The order's nonce is the transaction's id, so the account itself runs one transaction only once. */
    private Uni<SignedOrder> sign(Txn txn, KeyIdentity relayer, StarknetNetwork.Relayer settings) {
        var order = new OutsideExecution(
                network.chainFelt(),
                state.address(),
                StarknetAddress.parse(relayer.address()),
                Felt.parse("0x" + txn.id().toString().replace("-", "")),
                Felt.ZERO,
                Felt.of(Math.max(Instant.now().getEpochSecond(), state.head().time())
                        + settings.orderLifetime().toSeconds()),
                StarknetDriver.callsOf(txn));
        return StarknetAccount.of(tools.database(), state.key())
                .chain(account -> tools.gate()
                        .sign(
                                state.key(),
                                network,
                                new StarknetSignable.OutsideOrder(txn.accepted().caller(), txn.id(), order))
                        .map(signature -> new SignedOrder(
                                account.deploymentThrough(settings.deployer()),
                                order.submission(signature),
                                Instant.now())));
    }
}
