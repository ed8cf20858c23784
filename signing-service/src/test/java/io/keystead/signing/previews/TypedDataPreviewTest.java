package io.keystead.signing.previews;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.json.Json;
import io.keystead.signing.support.Reply;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.StarknetWallet;
import io.keystead.signing.support.TestWallet;
import io.keystead.starknet.StarknetAddress;
import io.keystead.testbed.StarknetRpc;
import io.quarkus.test.junit.QuarkusTest;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class TypedDataPreviewTest extends ServiceTest {
    private static final String PERMIT = "address owner,address spender,uint256 value,uint256 nonce,uint256 deadline";
    private static final BigInteger HUGE = BigInteger.TWO.pow(200).add(BigInteger.ONE);

    @Test
    void aStandardTypesNumbersAreAmountsAndTimesAndALookalikesAreNot() {
        Map<String, ?> message =
                Map.of("owner", payee, "spender", payee, "value", HUGE, "nonce", "0x10", "deadline", 99, "unsigned", 1);
        List<String> addresses = List.of("owner address " + payee, "spender address " + payee);

        assertThat(lines(preview(document(Map.of("Permit", type(PERMIT)), message))
                        .ok()))
                .startsWith(addresses.toArray(String[]::new))
                .endsWith("value amount " + HUGE + " TEST", "nonce number 16", "deadline time 99")
                .hasSize(5);
        assertThat(lines(preview(document(Map.of("Order", type(PERMIT)), message))
                        .ok()))
                .endsWith("value number " + HUGE, "nonce number 16", "deadline number 99");
    }

    @Test
    void anAmountHasNoTokenIfTheDomainsContractIsNotSigned() {
        Map<String, ?> message = Map.of("owner", payee, "spender", payee, "value", 5, "nonce", 0, "deadline", 9);

        JsonNode preview = preview(
                        document(Map.of("Permit", type(PERMIT), "EIP712Domain", type("uint256 chainId")), message))
                .ok();

        assertThat(lines(preview)).contains("value number 5");
        assertThat(preview.get("domain").findValuesAsText("name")).containsExactly("chainId");
    }

    @Test
    void permit2sAmountsAreOfTheTokensBesideThem() {
        Map<String, ?> types = Map.of(
                "PermitBatch", type("PermitDetails[] details,address spender,uint256 sigDeadline"),
                "PermitDetails", type("address token,uint160 amount,uint48 expiration,uint48 nonce"));
        List<Map<String, ?>> details = List.of(
                Map.of("token", payee, "amount", 1, "expiration", 0, "nonce", 0),
                Map.of("token", chain.token(), "amount", 2, "expiration", 8, "nonce", 0));

        assertThat(lines(preview(document(types, Map.of("details", details, "spender", payee, "sigDeadline", 9)))
                        .ok()))
                .contains(
                        "details.1.amount amount 1",
                        "details.1.expiration number 0 Right after it is used",
                        "details.2.amount amount 2 TEST",
                        "details.2.expiration time 8",
                        "sigDeadline time 9");
    }

    @Test
    void whatWouldNotBeSignedIsNotPreviewed() {
        Map<String, Object> document = document(Map.of("Note", type("string text")), Map.of("text", "Hi"));
        TestWallet wallet = wallet("sponsored");

        wallet.call("PreviewTypedData", "network", "31338", "typedData", Json.text(document))
                .blames("typedData.domain.chainId");
        document.put("domain", Map.of("verifyingContract", wallet.address()));
        wallet.call("PreviewTypedData", "typedData", document).refused(401, 7007, "CALL_NOT_ALLOWED");
    }

    @Test
    void starknetsOwnTypesSayWhatAValueIs() {
        StarknetWallet wallet = StarknetWallet.of("sponsored");
        Function<String, Reply> onChain = chainId -> wallet.user()
                .call(
                        "PreviewTypedData",
                        Map.of("network", "devnet", "walletId", wallet.id(), "typedData", snip12(chainId)));

        assertThat(lines(onChain.apply("SN_SEPOLIA").ok()))
                .containsExactly(
                        "price.token_address address " + StarknetAddress.parse(StarknetRpc.STRK),
                        "price.amount amount " + BigInteger.TWO.pow(128).add(BigInteger.TWO) + " STRK",
                        "until time 16",
                        "tags.1 text a",
                        "kind.Gift.1 number 3");
        onChain.apply("SN_MAIN").blames("typedData.domain.chainId");
    }

    private static Map<String, ?> snip12(String chainId) {
        List<Map<String, String>> offer = new ArrayList<>(type("TokenAmount price,timestamp until,shortstring* tags"));
        offer.add(Map.of("name", "kind", "type", "enum", "contains", "Kind"));
        return Map.of(
                "types",
                Map.of(
                        "StarknetDomain",
                        type("shortstring name,shortstring version,shortstring chainId,shortstring revision"),
                        "Offer",
                        offer,
                        "Kind",
                        type("() Sale,(u128) Gift")),
                "primaryType",
                "Offer",
                "domain",
                Map.of("name", "Shop", "version", "1", "chainId", chainId, "revision", "1"),
                "message",
                Map.of(
                        "price", Map.of("token_address", StarknetRpc.STRK, "amount", Map.of("low", 2, "high", 1)),
                        "until", "0x10",
                        "tags", List.of("a"),
                        "kind", Map.of("Gift", List.of(3)),
                        "unsigned", 1));
    }

    private Map<String, Object> document(Map<String, ?> types, Map<String, ?> message) {
        Map<String, ?> domain = Map.of("chainId", chain.id(), "verifyingContract", chain.token());
        return new HashMap<>(Map.of("types", types, "domain", domain, "message", message));
    }

    private static List<Map<String, String>> type(String members) {
        return Stream.of(members.split(",", -1))
                .map(member -> member.split(" ", -1))
                .map(member -> Map.of("type", member[0], "name", member[1]))
                .toList();
    }

    private Reply preview(Map<String, Object> document) {
        return wallet("sponsored").call("PreviewTypedData", "typedData", document);
    }

    private static List<String> lines(JsonNode preview) {
        return lines("", preview.get("message")).toList();
    }

    private static Stream<String> lines(String path, JsonNode fields) {
        return fields.valueStream().flatMap(field -> {
            String name = path + field.get("name").asText();
            String rest = Stream.of("/kind", "/value", "/token/symbol", "/meaning")
                    .map(pointer -> field.at(pointer).asText())
                    .filter(text -> !text.isEmpty())
                    .collect(Collectors.joining(" "));
            return field.has("fields") ? lines(name + ".", field.get("fields")) : Stream.of(name + " " + rest);
        });
    }
}
