package io.keystead.starknet.transactions;

import static io.keystead.starknet.Vectors.felt;
import static io.keystead.starknet.Vectors.felts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Words;
import io.keystead.starknet.Felt;
import io.keystead.starknet.Vectors;
import io.keystead.starknet.crypto.StarkKeys;
import io.keystead.starknet.crypto.StarkSignature;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class HashesTest {

    static Stream<Named<JsonNode>> addresses() {
        return Vectors.cases("addresses");
    }

    static Stream<Named<JsonNode>> transactions() {
        return Vectors.cases("transactions");
    }

    @ParameterizedTest
    @MethodSource
    void addresses(JsonNode vector) {
        var account = new Deployment(
                felt(vector.get("classHash")), felt(vector.get("salt")), felts(vector.get("constructorCalldata")));

        assertThat(account.address(felt(vector.get("deployer")))).isEqualTo(felt(vector.get("address")));
    }

    @ParameterizedTest
    @MethodSource
    void transactions(JsonNode vector) {
        JsonNode sent = vector.get("transaction");
        var header = new TransactionHeader(
                felt(vector.get("chainId")),
                felt(sent.get("version")).value().testBit(128),
                felt(sent.get("nonce")),
                new TransactionHeader.Fee(
                        felt(sent.get("tip")).value(),
                        bound(sent, "l1_gas"),
                        bound(sent, "l2_gas"),
                        bound(sent, "l1_data_gas")),
                felts(sent.get("paymaster_data")),
                TransactionHeader.Layer.valueOf(
                        sent.get("nonce_data_availability_mode").asText()),
                TransactionHeader.Layer.valueOf(
                        sent.get("fee_data_availability_mode").asText()));

        Felt hash = sent.has("sender_address")
                ? header.invokeHash(
                        felt(sent.get("sender_address")),
                        felts(sent.get("calldata")),
                        felts(sent.get("account_deployment_data")),
                        felts(sent.path("proof_facts")))
                : header.deployAccountHash(new Deployment(
                        felt(sent.get("class_hash")),
                        felt(sent.get("contract_address_salt")),
                        felts(sent.get("constructor_calldata"))));

        assertThat(hash).isEqualTo(felt(vector.get("hash")));
        StarkSignature signature =
                StarkKeys.sign(hash, Words.of(felt(vector.get("privateKey")).value()));
        assertThat(felts(sent.get("signature"))).containsExactly(signature.r(), signature.s());
    }

    private static TransactionHeader.Bound bound(JsonNode sent, String resource) {
        JsonNode bound = sent.get("resource_bounds").get(resource);
        return new TransactionHeader.Bound(
                felt(bound.get("max_amount")).value(),
                felt(bound.get("max_price_per_unit")).value());
    }
}
