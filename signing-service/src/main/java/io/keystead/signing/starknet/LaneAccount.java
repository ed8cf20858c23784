package io.keystead.signing.starknet;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.node.NodeException;
import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.StarknetNetwork;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.json.Json;
import io.keystead.signing.gate.StarknetSignable;
import io.keystead.signing.keys.StarknetAccount;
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
import io.keystead.starknet.node.CairoError;
import io.keystead.starknet.node.NodeError;
import io.keystead.starknet.node.StarknetNode;
import io.keystead.starknet.transactions.AccountTransaction;
import io.keystead.starknet.transactions.TransactionHeader;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jboss.logging.Logger;

/** A lane's account on Starknet, for one pass. Until the account is deployed, its no-op is its deployment. */
final class LaneAccount implements ChainDriver.Account {
    private static final Logger LOG = Logger.getLogger(LaneAccount.class);
    /** Sequencers keep only so many transactions of one sender. */
    private static final int MAX_UNMINED = 32;

    private static final int BLOCKS_BEFORE_GIVING_UP = 20;

    private final StarknetDriver.Tools tools;
    private final LaneWork work;
    private final Market market;
    private final StarknetNetwork network;
    private final StarknetNode node;
    private final AccountState state;
    private final ChainView view;

    LaneAccount(
            StarknetDriver.Tools tools,
            LaneWork work,
            Market market,
            AccountState state,
            Map<Long, Inclusion> inclusions) {
        this.tools = tools;
        this.work = work;
        this.market = market;
        this.network = market.network();
        this.node = tools.nodes().require(network);
        this.state = state;
        this.view = new ChainView(
                state.head().number(),
                state.minedNonce(),
                state.pooledNonce(),
                market.offer(),
                inclusions,
                market.ceilings(work.slots(), state));
    }

    private record Signed(String raw, Attempt attempt) {}

    @Override
    public ChainView view() {
        return view;
    }

    @Override
    public Uni<Boolean> admit(Txn txn) {
        if (state.key().ownedByUser() && txn.quote().relayed()) {
            return new OrderAdmission(tools, work, network, state).admit(txn);
        }
        if (work.unmined().size() >= MAX_UNMINED) {
            return Uni.createFrom().item(false);
        }
        var admission = new SlotAdmission(tools, work, market, state, this);
        return txn.quote().relayed() ? admission.admitEnvelope(txn) : admission.admitOwn(txn);
    }

    /** Signs a queued transaction at the lane's next nonce. */
    Uni<Slot> open(Txn txn, Draft draft) {
        long nonce = work.freeNonce(view);
        return sign(txn, draft, nonce, market.offer())
                .map(signed -> Slot.of(nonce, txn.id(), Json.text(draft), signed.raw(), signed.attempt()));
    }

    @Override
    public Uni<Slot> replace(Slot slot, Price price, boolean noOp) {
        Uni<Signed> signed = noOp
                ? noOpDraft(slot.nonce()).chain(draft -> signNoOp(draft, slot.nonce(), price))
                : sign(work.txnOf(slot).orElseThrow(), Draft.of(slot), slot.nonce(), price);
        return signed.map(again -> slot.replacedBy(again.raw(), again.attempt()));
    }

    @Override
    public Uni<Slot> fill(long nonce, Price price) {
        return noOpDraft(nonce)
                .chain(draft -> signNoOp(draft, nonce, price)
                        .map(signed -> Slot.of(nonce, null, Json.text(draft), signed.raw(), signed.attempt())));
    }

    @Override
    public Uni<List<Answer>> broadcast(List<Slot> slots) {
        return Sequence.map(
                slots,
                slot -> node.send(Json.readTrusted(slot.raw(), JsonNode.class))
                        .replaceWith(Answer.ACCEPTED)
                        .onFailure(
                                failure -> failure instanceof NodeException e && e.kind() == NodeException.Kind.REFUSED)
                        .recoverWithItem(refusal -> answer(slot, (NodeException) refusal))
                        .map(answer -> answer == Answer.ACCEPTED && isPassedOver(slot) ? Answer.REFUSED : answer));
    }

    @Override
    public Uni<Failure> explain(Slot slot, Inclusion failed) {
        return Uni.createFrom()
                .item(DryRuns.reverted(
                        CairoError.of(Objects.requireNonNull(failed.detail())),
                        Reason.TX_FAILED,
                        "The transaction reverted"));
    }

    @Override
    public Uni<ChainDriver.Taker> whoTook(Slot slot) {
        return new History(node, state).whoTook(slot);
    }

    private Uni<Signed> sign(Txn txn, Draft draft, long nonce, Price price) {
        var invoke = new AccountTransaction.Invoke(header(draft, nonce, price), state.address(), draft.calls());
        return sign(
                invoke,
                price,
                txn.quote().relayed()
                        ? new StarknetSignable.Relay(txn.id(), invoke)
                        : new StarknetSignable.Invoke(txn.accepted().caller(), txn.id(), invoke));
    }

    private Uni<Signed> signNoOp(Draft draft, long nonce, Price price) {
        TransactionHeader header = header(draft, nonce, price);
        Uni<AccountTransaction> upkeep = deploys(nonce)
                ? StarknetAccount.of(tools.database(), state.key())
                        .map(account -> new AccountTransaction.Deploy(header, account))
                : Uni.createFrom().item(new AccountTransaction.Invoke(header, state.address(), List.of()));
        return upkeep.chain(transaction -> sign(transaction, price, new StarknetSignable.Upkeep(transaction)));
    }

    private Uni<Signed> sign(AccountTransaction transaction, Price price, StarknetSignable signable) {
        return tools.gate()
                .sign(state.key(), network, signable)
                .map(signature -> new Signed(
                        transaction.toJson(signature).toString(),
                        new Attempt(
                                transaction.hash().padded(),
                                price,
                                signable instanceof StarknetSignable.Upkeep,
                                Instant.now(),
                                view.head())));
    }

    private Uni<Draft> noOpDraft(long nonce) {
        return tools.dryRuns()
                .run(network, state, List.of())
                .map(DryRuns.Result::orThrow)
                .map(run -> new Draft(List.of(), deploys(nonce) ? run.deployment() : run.calls()));
    }

    private boolean deploys(long nonce) {
        return nonce == 0 && !state.deployed();
    }

    private TransactionHeader header(Draft draft, long nonce, Price price) {
        return TransactionHeader.of(network.chainFelt(), nonce, market.fee(draft.amounts(), price));
    }

    /** A sequencer takes a transaction without running it, and silently drops one that turns out too large for a block. */
    private boolean isPassedOver(Slot slot) {
        Attempt first = slot.attempts().get(0);
        return slot.nonce() == state.pooledNonce()
                && !slot.last().noOp()
                && view.head() >= first.signedAtBlock() + BLOCKS_BEFORE_GIVING_UP
                && first.signedAt().plus(network.fees().giveUpAfter()).isBefore(Instant.now());
    }

    private Answer answer(Slot slot, NodeException refusal) {
        JsonNode sent = Json.readTrusted(slot.raw(), JsonNode.class);
        if (NodeError.DUPLICATE.is(refusal)) {
            return Answer.ACCEPTED;
        }
        // Anyone can deploy an account, which leaves its nonce at zero. Signing again then gives an ordinary no-op.
        boolean overtaken = state.deployed() && AccountTransaction.isDeployment(sent);
        // Nodes have several codes for a price that is too low, and use them for other faults too.
        if (overtaken
                || NodeError.REPLACEMENT_UNDERPRICED.is(refusal)
                || NodeError.FEE_BELOW_MINIMUM.is(refusal)
                || AccountTransaction.maxPrices(sent).isAnyBelow(market.current())) {
            // With no higher offer to make, it is as good as refused, and must not hold up the wallet's sponsored work.
            return slot.last()
                            .price()
                            .replacement(view.market(), view.ceilings().getOrDefault(slot.nonce(), BigInteger.ZERO))
                            .isPresent()
                    ? Answer.UNDERPRICED
                    : Answer.REFUSED;
        }
        // A used nonce may be this very transaction's. The receipts will tell.
        if (NodeError.INVALID_NONCE.is(refusal) || slot.nonce() != state.minedNonce()) {
            return Answer.DEFERRED;
        }
        if (slot.answer() != Answer.REFUSED) {
            LOG.warnf(
                    "%s refuses nonce %d of %s: %s %s",
                    network,
                    slot.nonce(),
                    state.address(),
                    refusal.getMessage(),
                    CairoError.of(refusal.data()).cause());
        }
        return Answer.REFUSED;
    }
}
