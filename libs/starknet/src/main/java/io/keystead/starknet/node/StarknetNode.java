package io.keystead.starknet.node;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.evm.node.RpcClient;
import io.keystead.starknet.Felt;
import io.keystead.starknet.Felts;
import io.keystead.starknet.transactions.AccountTransaction;
import io.keystead.starknet.transactions.Resources;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A Starknet node, by JSON-RPC 0.9 or 0.10. Failures are {@code NodeException}s, which {@link NodeError} tells apart. */
public record StarknetNode(RpcClient rpc) {
    public static final String CHAIN_ID_METHOD = "starknet_chainId";
    private static final int EVENTS_PER_PAGE = 1000;
    /** An estimate is limited to this many bits, so that it still fits in a u64 after a safety margin is added. */
    private static final int AMOUNT_BITS = 56;

    private record Call(
            @JsonProperty("contract_address") Felt contract,
            @JsonProperty("entry_point_selector") Felt selector,
            List<Felt> calldata) {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    private record EventFilter(
            @JsonProperty("from_block") BlockId from,
            @JsonProperty("to_block") BlockId to,
            List<List<Felt>> keys,
            @JsonProperty("chunk_size") int size,
            @JsonProperty("continuation_token") @Nullable String next) {}

    public Uni<List<Felt>> call(Felt contract, String entryPoint, List<Felt> calldata, BlockId at) {
        return rpc.call("starknet_call", new Call(contract, Felt.selector(entryPoint), calldata), at)
                .map(Replies::felts);
    }

    /** Tries each entry point name in turn, and returns the first call's result that succeeds, or an empty list. */
    public Uni<List<Felt>> ask(Felt contract, List<String> names, List<Felt> calldata, BlockId at) {
        return names.isEmpty()
                ? Uni.createFrom().item(List.of())
                : call(contract, names.get(0), calldata, at)
                        .onFailure(NodeError::isContractsFault)
                        .recoverWithUni(() -> ask(contract, names.subList(1, names.size()), calldata, at));
    }

    /**
     * A fungible token's balance, or empty if the contract does not answer as one. Use it only for configured tokens:
     * any other contract could make the node fail.
     */
    public Uni<Optional<BigInteger>> balance(Felt token, Felt holder, BlockId at) {
        return ask(token, List.of("balanceOf", "balance_of"), List.of(holder), at)
                .map(answer -> Felts.u256(answer, 0));
    }

    public Uni<StarknetBlock> block(BlockId id) {
        return rpc.call("starknet_getBlockWithTxHashes", id).map(StarknetBlock::from);
    }

    /** Empty while the account is not deployed. */
    public Uni<Optional<Long>> nonce(Felt account, BlockId at) {
        return orEmpty(rpc.call("starknet_getNonce", at, account).map(Replies::count), NodeError.CONTRACT_NOT_FOUND);
    }

    public Uni<Optional<Felt>> classOf(Felt contract, BlockId at) {
        return orEmpty(
                rpc.call("starknet_getClassHashAt", at, contract).map(Replies::felt), NodeError.CONTRACT_NOT_FOUND);
    }

    public Uni<Optional<StarknetReceipt>> receipt(Felt transaction) {
        return orEmpty(rpc.call("starknet_getTransactionReceipt", transaction), NodeError.TRANSACTION_NOT_FOUND)
                .map(found -> found.flatMap(StarknetReceipt::ifAccepted));
    }

    /**
     * Estimates the resources that each transaction uses when they run in order. They are unsigned, so the estimate
     * leaves out the account's signature check.
     */
    public Uni<List<Resources>> estimate(List<AccountTransaction> transactions, BlockId at) {
        List<ObjectNode> unsigned =
                transactions.stream().map(each -> each.toJson(List.of())).toList();
        return rpc.call("starknet_estimateFee", unsigned, List.of("SKIP_VALIDATE"), at)
                .map(reply -> {
                    if (reply.size() != transactions.size()) {
                        throw Replies.malformed("an estimate for each transaction");
                    }
                    return Replies.items(reply).stream()
                            .map(each -> new Resources(
                                    Replies.number(each.path("l1_gas_consumed"), AMOUNT_BITS),
                                    Replies.number(each.path("l2_gas_consumed"), AMOUNT_BITS),
                                    Replies.number(each.path("l1_data_gas_consumed"), AMOUNT_BITS)))
                            .toList();
                });
    }

    /** Runs unsigned transactions in order, with no fee, and gives the events of the last. Empty if that one reverts. */
    public Uni<Optional<List<SimulatedEvent>>> simulate(List<AccountTransaction> transactions, BlockId at) {
        List<ObjectNode> unsigned =
                transactions.stream().map(each -> each.toJson(List.of())).toList();
        return rpc.call("starknet_simulateTransactions", at, unsigned, List.of("SKIP_VALIDATE", "SKIP_FEE_CHARGE"))
                .map(reply -> SimulatedEvent.in(reply.path(transactions.size() - 1)));
    }

    /** Broadcasts a signed transaction, as {@link AccountTransaction#toJson} wrote it. */
    public Uni<Void> send(JsonNode signed) {
        boolean invoke = !AccountTransaction.isDeployment(signed);
        return rpc.call(invoke ? "starknet_addInvokeTransaction" : "starknet_addDeployAccountTransaction", signed)
                .replaceWithVoid();
    }

    /** Events of any contract whose first key is one of {@code names}, in blocks from {@code from} through {@code to}. */
    public Uni<EventPage> events(BlockId from, BlockId to, List<Felt> names, @Nullable String next) {
        return rpc.call("starknet_getEvents", new EventFilter(from, to, List.of(names), EVENTS_PER_PAGE, next))
                .map(EventPage::from);
    }

    private static <T> Uni<Optional<T>> orEmpty(Uni<T> reply, NodeError absence) {
        return reply.map(Optional::of).onFailure(absence::is).recoverWithItem(Optional.empty());
    }
}
