package io.keystead.starknet.transactions;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.evm.Amounts;
import io.keystead.starknet.Felt;
import io.keystead.starknet.StarknetAddress;
import io.keystead.starknet.StarknetCall;
import io.keystead.starknet.account.ArgentAccount;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;

/** A version 3 transaction that an account sends and pays for. */
public sealed interface AccountTransaction {
    TransactionHeader header();

    StarknetAddress sender();

    /** The transaction hash, which is also what the account signs. */
    Felt hash();

    /** The signed transaction in the JSON form that a node accepts. */
    ObjectNode toJson(List<Felt> signature);

    record Invoke(TransactionHeader header, StarknetAddress sender, List<StarknetCall> calls)
            implements AccountTransaction {
        @Override
        public Felt hash() {
            return header.invokeHash(sender.felt(), StarknetCall.encode(calls), List.of(), List.of());
        }

        @Override
        public ObjectNode toJson(List<Felt> signature) {
            ObjectNode json = common("INVOKE", header, signature)
                    .put("sender_address", sender.felt().toString());
            put(json, "calldata", StarknetCall.encode(calls));
            put(json, "account_deployment_data", List.of());
            return json;
        }
    }

    record Deploy(TransactionHeader header, ArgentAccount account) implements AccountTransaction {
        @Override
        public StarknetAddress sender() {
            return account.address();
        }

        @Override
        public Felt hash() {
            return header.deployAccountHash(Deployment.of(account));
        }

        @Override
        public ObjectNode toJson(List<Felt> signature) {
            Deployment deployment = Deployment.of(account);
            ObjectNode json = common("DEPLOY_ACCOUNT", header, signature)
                    .put("class_hash", deployment.classHash().toString())
                    .put("contract_address_salt", deployment.salt().toString());
            put(json, "constructor_calldata", deployment.constructorCalldata());
            return json;
        }
    }

    /** Whether a transaction that {@link #toJson} wrote deploys its account. */
    static boolean isDeployment(JsonNode transaction) {
        return transaction.path("type").asText().equals("DEPLOY_ACCOUNT");
    }

    /** The highest unit prices that a transaction written by {@link #toJson} will pay. */
    static Resources maxPrices(JsonNode transaction) {
        Function<String, BigInteger> price = name -> Amounts.parse(transaction
                .at("/resource_bounds/" + name + "/max_price_per_unit")
                .asText());
        return new Resources(price.apply("l1_gas"), price.apply("l2_gas"), price.apply("l1_data_gas"));
    }

    private static ObjectNode common(String type, TransactionHeader header, List<Felt> signature) {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("type", type)
                .put("version", header.version().toString())
                .put("nonce", header.nonce().toString())
                .put("tip", hex(header.fee().tip()))
                .put("nonce_data_availability_mode", header.nonceLayer().name())
                .put("fee_data_availability_mode", header.feeLayer().name());
        ObjectNode bounds = json.putObject("resource_bounds");
        put(bounds, "l1_gas", header.fee().l1Gas());
        put(bounds, "l2_gas", header.fee().l2Gas());
        put(bounds, "l1_data_gas", header.fee().l1DataGas());
        put(json, "paymaster_data", header.paymasterData());
        put(json, "signature", signature);
        return json;
    }

    private static void put(ObjectNode json, String name, TransactionHeader.Bound bound) {
        json.putObject(name).put("max_amount", hex(bound.maxAmount())).put("max_price_per_unit", hex(bound.maxPrice()));
    }

    private static void put(ObjectNode json, String name, List<Felt> felts) {
        ArrayNode array = json.putArray(name);
        felts.forEach(felt -> array.add(felt.toString()));
    }

    private static String hex(BigInteger number) {
        return "0x" + number.toString(16);
    }
}
