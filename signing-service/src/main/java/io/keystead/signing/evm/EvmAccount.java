package io.keystead.signing.evm;

import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.node.Broadcast;
import io.keystead.evm.node.EvmNode;
import io.keystead.evm.node.RpcRequest;
import io.keystead.evm.node.RpcResult;
import io.keystead.evm.transactions.UnsignedTransaction;
import io.keystead.platform.config.Network;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.json.Json;
import io.keystead.signing.gate.Signable;
import io.keystead.signing.queue.Answer;
import io.keystead.signing.queue.Attempt;
import io.keystead.signing.queue.ChainView;
import io.keystead.signing.queue.Inclusion;
import io.keystead.signing.queue.Price;
import io.keystead.signing.queue.Slot;
import io.keystead.signing.sending.ChainDriver;
import io.keystead.signing.sending.LaneWork;
import io.keystead.signing.transactions.Failure;
import io.keystead.signing.transactions.Txn;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** A lane's account on an EVM chain, for one pass. */
final class EvmAccount implements ChainDriver.Account {
    private static final Logger LOG = Logger.getLogger(EvmAccount.class);

    /** Nodes keep only so many transactions of one sender. */
    private static final int MAX_UNMINED = 64;

    private final EvmDriver.Tools tools;
    private final LaneWork work;
    private final Network network;
    private final EvmNode node;
    private final AccountState state;
    private final Market.Prices prices;
    private final ChainView view;

    EvmAccount(
            EvmDriver.Tools tools,
            LaneWork work,
            AccountState state,
            Market.Prices prices,
            Map<Long, Inclusion> inclusions) {
        this.tools = tools;
        this.work = work;
        this.network = (Network) work.lane().network();
        this.node = tools.nodes().require(network);
        this.state = state;
        this.prices = prices;
        this.view = new ChainView(
                state.head().number(),
                state.minedNonce(),
                state.pooledNonce(),
                prices.offer(),
                inclusions,
                Funds.ceilings(work.slots(), state, Market.cap(network)));
    }

    @Override
    public ChainView view() {
        return view;
    }

    @Override
    public Uni<Boolean> admit(Txn txn) {
        if (work.lane().signer().ownedByUser() && txn.quote().relayed()) {
            return new OrderAdmission(tools, work, state).admit(txn);
        }
        if (work.unmined().size() >= MAX_UNMINED) {
            return Uni.createFrom().item(false);
        }
        var admission = new SlotAdmission(tools, work, state, prices, this);
        return txn.quote().relayed() ? admission.admitEnvelope(txn) : admission.admitOwn(txn);
    }

    /** Signs a queued transaction at the lane's next nonce. */
    Uni<Slot> open(Txn txn, Draft draft, Price price) {
        long nonce = work.freeNonce(view);
        return sign(txn, draft, nonce, price)
                .map(raw -> Slot.of(nonce, txn.id(), Json.text(draft), raw.toString(), attempt(raw, price, false)));
    }

    @Override
    public Uni<Slot> replace(Slot slot, Price price, boolean noOp) {
        Uni<Bytes> signed = noOp
                ? noOpDraft().chain(draft -> sign(null, draft, slot.nonce(), price))
                : sign(work.txnOf(slot).orElseThrow(), Draft.of(slot), slot.nonce(), price);
        return signed.map(raw -> slot.replacedBy(raw.toString(), attempt(raw, price, noOp)));
    }

    @Override
    public Uni<Slot> fill(long nonce, Price price) {
        return noOpDraft()
                .chain(draft -> sign(null, draft, nonce, price)
                        .map(raw -> Slot.of(nonce, null, Json.text(draft), raw.toString(), attempt(raw, price, true))));
    }

    @Override
    public Uni<List<Answer>> broadcast(List<Slot> slots) {
        List<RpcRequest> requests = slots.stream()
                .map(slot -> RpcRequest.of("eth_sendRawTransaction", slot.raw()))
                .toList();
        return Batches.send(node, requests)
                .map(results -> IntStream.range(0, slots.size())
                        .mapToObj(i -> answer(slots.get(i), results.get(i)))
                        .toList());
    }

    @Override
    public Uni<Failure> explain(Slot slot, Inclusion failed) {
        if (failed.detail() != null) {
            return Uni.createFrom()
                    .item(OrderAdmission.failure(
                            failed.effect() != Inclusion.Effect.FEE_UNPAID, Bytes.parse(failed.detail())));
        }
        return new History(node, network)
                .revertData(state.address(), Draft.of(slot).call(), failed.block())
                .map(data -> data.map(found -> DryRuns.reverted(found, Reason.TX_FAILED, "The transaction reverted"))
                        .orElse(Failure.of(Reason.TX_FAILED, "The transaction reverted, or ran out of gas.")));
    }

    @Override
    public Uni<ChainDriver.Taker> whoTook(Slot slot) {
        return new History(node, network).whoTook(state.address(), slot);
    }

    private Uni<Bytes> sign(@Nullable Txn txn, Draft draft, long nonce, Price price) {
        UnsignedTransaction transaction = draft.at(network, nonce, price);
        Signable signable;
        if (txn == null) {
            signable = new Signable.NoOp(transaction);
        } else if (txn.quote().relayed()) {
            signable = new Signable.Envelope(txn.id(), transaction);
        } else {
            signable = new Signable.Transaction(txn.accepted().caller(), txn.id(), transaction);
        }
        return tools.gate().sign(work.lane().signer(), network, signable).map(transaction::encode);
    }

    /** Estimated like any other transaction: 21,000 gas is too little on some chains, and for a delegated wallet. */
    private Uni<Draft> noOpDraft() {
        var call = new Call(state.address(), BigInteger.ZERO, Bytes.EMPTY);
        return tools.dryRuns()
                .ofOwnCall(network, state.address(), call)
                .map(run -> new Draft(call, run.orThrow().withMargin(call), BigInteger.ZERO, List.of()));
    }

    private Attempt attempt(Bytes raw, Price price, boolean noOp) {
        return new Attempt(raw.keccak().toString(), price, noOp, Instant.now(), view.head());
    }

    private Answer answer(Slot slot, RpcResult result) {
        Answer answer = switch (Broadcast.of(result)) {
            case ACCEPTED -> Answer.ACCEPTED;
            case UNDERPRICED -> Answer.UNDERPRICED;
            // A used nonce may be this very transaction's. The receipts will tell.
            case DEFERRED, NONCE_TOO_LOW -> Answer.DEFERRED;
            case INSUFFICIENT_FUNDS, REFUSED -> Answer.REFUSED;
        };
        if (answer == Answer.REFUSED && slot.answer() != Answer.REFUSED) {
            LOG.warnf(
                    "%s refuses nonce %d of %s: %s",
                    network,
                    slot.nonce(),
                    state.address(),
                    result.error().orElseThrow().getMessage());
        }
        return answer;
    }
}
