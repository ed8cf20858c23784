package io.keystead.starknet.account;

import static io.keystead.starknet.Vectors.felt;
import static io.keystead.starknet.Vectors.felts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.starknet.Felt;
import io.keystead.starknet.StarknetAddress;
import io.keystead.starknet.StarknetCall;
import io.keystead.starknet.Vectors;
import io.keystead.starknet.transactions.Deployment;
import io.keystead.starknet.typeddata.BasicValues;
import io.keystead.starknet.typeddata.SignedValues;
import io.keystead.starknet.typeddata.Snip12;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AccountsTest {
    @ParameterizedTest
    @ValueSource(strings = {"argent-0.4.0, guardian, salt public key", "argent-0.5.0, guardian, salt public key"})
    void anArgentAccountHasTheAddressThatStarknetJsGives(String name) {
        JsonNode vector = vector("addresses", name);

        var account = new ArgentAccount(
                felt(vector.get("classHash")), felt(vector.get("publicKey")), felt(vector.get("guardianPublicKey")));

        assertThat(account.address().felt()).isEqualTo(felt(vector.get("address")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"argent-0.4.0, guardian, salt public key", "argent-0.5.0, guardian, salt public key"})
    @SuppressWarnings("deprecation")
    void anArgentAccountsDeploymentLeadsToThatAddressToo(String name) {
        JsonNode vector = vector("addresses", name);

        var account = new ArgentAccount(
                felt(vector.get("classHash")), felt(vector.get("publicKey")), felt(vector.get("guardianPublicKey")));

        assertThat(Deployment.of(account).address(Felt.ZERO)).isEqualTo(felt(vector.get("address")));
        assertThat(account.deployment()).isEqualTo(Deployment.of(account));
    }

    @Test
    void anOutsideExecutionHashesAsItsTypedDataDoes() {
        JsonNode vector = vector("typed-data", "rev1 outside execution v2");
        JsonNode document = vector.get("typedData");
        JsonNode message = document.get("message");
        List<StarknetCall> calls = message.get("Calls")
                .valueStream()
                .map(call -> new StarknetCall(
                        felt(call.get("To")), call.get("Selector").asText(), felts(call.get("Calldata"))))
                .toList();

        var order = new OutsideExecution(
                BasicValues.felt(document.at("/domain/chainId")),
                new StarknetAddress(felt(vector.get("account"))),
                new StarknetAddress(felt(message.get("Caller"))),
                felt(message.get("Nonce")),
                felt(message.get("Execute After")),
                felt(message.get("Execute Before")),
                calls);

        assertThat(order.hash()).isEqualTo(felt(vector.get("hash")));
        assertThat(Snip12.parse(document).isOutsideExecution()).isTrue();
    }

    @Test
    void whatGuardiansAreShownHashesAlikeAndHoldsNothingUnsigned() {
        List<JsonNode> valid = Vectors.cases("typed-data")
                .filter(each -> !each.getName().startsWith("reject"))
                .map(each -> each.getPayload().get("typedData"))
                .toList();
        assertThat(valid).hasSizeGreaterThan(50);
        for (JsonNode document : valid) {
            Snip12 parsed = Snip12.parse(document);
            ((ObjectNode) document.get("message")).put("decoy", "pay nothing");

            SignedValues shown = SignedValues.of(document, parsed);

            assertThat(shown.message().has("decoy")).isFalse();
            assertThat(Snip12.parse(document.<ObjectNode>deepCopy().set("message", shown.message())))
                    .isEqualTo(parsed);
        }
    }

    private static JsonNode vector(String file, String name) {
        return Vectors.cases(file)
                .filter(each -> each.getName().equals(name))
                .findFirst()
                .orElseThrow()
                .getPayload();
    }
}
