package io.keystead.signing.chains.starknet;

import static io.keystead.evm.InvalidValueException.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.InvalidValueException;
import io.keystead.evm.JsonValues;
import io.keystead.platform.json.Inputs;
import io.keystead.starknet.Felt;
import io.keystead.starknet.Felts;
import io.keystead.starknet.StarknetAddress;
import io.keystead.starknet.StarknetCall;
import io.keystead.starknet.account.OutsideExecution;
import io.keystead.starknet.transactions.AccountTransaction;
import io.keystead.starknet.transactions.Resources;
import io.keystead.starknet.transactions.TransactionHeader;
import io.keystead.starknet.typeddata.BasicValues;
import io.keystead.starknet.typeddata.Snip12;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads what {@code @argent/x-sessions} asks its guardian to sign. No hash in a request is taken on trust. */
final class CosignerRequests {
    private CosignerRequests() {}

    /** A signature cannot be taken back, so none is given for what could be kept until long after a revocation. */
    private static final Duration LONGEST_ORDER = Duration.ofHours(2);

    /** An outside execution has neither the account's {@code nonce} nor a {@code maxFee}, as someone else sends it. */
    record Use(
            Felt chainId,
            StarknetAddress account,
            Felt hash,
            List<StarknetCall> calls,
            @Nullable Felt nonce,
            @Nullable BigInteger maxFee) {}

    static Use transaction(JsonNode sent) {
        if (!felt(sent, "version").equals(Felt.of(3))) {
            throw new InvalidValueException("must be 3").under("version");
        }
        for (String unused : List.of("paymaster_data", "account_deployment_data", "proof_facts")) {
            if (!sent.path(unused).isEmpty()) {
                throw new InvalidValueException("must be empty").under(unused);
            }
        }
        List<StarknetCall> calls = within(
                "calldata", () -> StarknetCall.decode(Felts.parse(sent.path("calldata"), StarknetCall.MAX_FELTS)));
        Resources amounts = within("resource_bounds", () -> resources(sent.path("resource_bounds"), "max_amount", 64));
        Resources prices =
                within("resource_bounds", () -> resources(sent.path("resource_bounds"), "max_price_per_unit", 128));
        BigInteger tip = within("tip", () -> JsonValues.integer(sent.path("tip"), false, 64));
        var header = new TransactionHeader(
                felt(sent, "chain_id"),
                false,
                felt(sent, "nonce"),
                amounts.boundedAt(prices, tip),
                List.of(),
                layer(sent, "nonce_data_availability_mode"),
                layer(sent, "fee_data_availability_mode"));
        var sender = new StarknetAddress(felt(sent, "sender_address"));
        return new Use(
                header.chainId(),
                sender,
                new AccountTransaction.Invoke(header, sender, calls).hash(),
                calls,
                header.nonce(),
                amounts.costAt(prices, tip));
    }

    /** The order is built again from the document's values, and must hash as the document does. */
    static Use outsideExecution(JsonNode sent, Instant now) {
        var account = new StarknetAddress(felt(sent, "accountAddress"));
        return within("message", () -> {
            JsonNode document = sent.path("message");
            Felt hash = Snip12.parse(document).hash(account.felt());
            Felt chainId = within(
                    "domain.chainId",
                    () -> BasicValues.felt(document.path("domain").path("chainId")));
            OutsideExecution order = within("message", () -> order(chainId, account, document.path("message")));
            if (!order.hash().equals(hash)) {
                throw new InvalidValueException("is not an OutsideExecution of SNIP-9 version 2");
            }
            if (order.before().compareTo(Felt.of(now.plus(LONGEST_ORDER).getEpochSecond())) > 0) {
                throw new InvalidValueException("is more than " + LONGEST_ORDER.toHours() + " hours ahead")
                        .under("message.Execute Before");
            }
            return new Use(chainId, account, hash, order.calls(), null, null);
        });
    }

    static Felt felt(JsonNode parent, String field) {
        return within(field, () -> Felt.of(JsonValues.integer(parent.path(field), false, 256)));
    }

    private static OutsideExecution order(Felt chainId, StarknetAddress account, JsonNode message) {
        List<StarknetCall> calls = within(
                "Calls",
                () -> JsonValues.array(message.path("Calls"), -1)
                        .valueStream()
                        .map(call -> new StarknetCall(
                                felt(call, "To"),
                                within("Selector", () -> BasicValues.selectorName(call.path("Selector"))),
                                within(
                                        "Calldata",
                                        () -> JsonValues.array(call.path("Calldata"), -1)
                                                .valueStream()
                                                .map(BasicValues::felt)
                                                .toList())))
                        .toList());
        return new OutsideExecution(
                chainId,
                account,
                new StarknetAddress(felt(message, "Caller")),
                within("Nonce", () -> BasicValues.felt(message.path("Nonce"))),
                felt(message, "Execute After"),
                felt(message, "Execute Before"),
                calls);
    }

    private static Resources resources(JsonNode bounds, String field, int bits) {
        Function<String, BigInteger> read = name -> within(
                name + "." + field, () -> JsonValues.integer(bounds.path(name).path(field), false, bits));
        return new Resources(read.apply("l1_gas"), read.apply("l2_gas"), read.apply("l1_data_gas"));
    }

    private static TransactionHeader.Layer layer(JsonNode sent, String field) {
        return switch (Inputs.keyword(sent.path(field).asText("L1"))) {
            case "l1", "0" -> TransactionHeader.Layer.L1;
            case "l2", "1" -> TransactionHeader.Layer.L2;
            default -> throw new InvalidValueException("must be L1 or L2").under(field);
        };
    }
}
