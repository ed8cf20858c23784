package io.keystead.signing.chains.evm;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.TestWallet;
import io.keystead.testbed.Folders;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

@QuarkusTest
class BatchesGuideTest extends ServiceTest {
    @Test
    void everyExampleInTheGuideLands() throws IOException {
        TestWallet wallet = richWallet();
        String guide = Files.readString(Folders.repositoryRoot().resolve("docs/guides/batches.md"));

        List<JsonNode> statuses = Pattern.compile("(?s)(?<=```json\n).*?(?=```)")
                .matcher(guide.replace("…", wallet.id()))
                .results()
                .map(MatchResult::group)
                .map(body -> wallet.user()
                        .post(
                                "/internal/Wallet/PrepareEthereum" + (body.contains("calls") ? "Calls" : "Transaction"),
                                body))
                .map(prepared -> wallet.send(prepared).reaches("executed"))
                .toList();

        assertThat(statuses).hasSize(3);
        Map<String, String> call =
                Map.of("to", statuses.get(1).path("contractAddress").asText());
        assertThat(chain.anvil().quantity("eth_call", call, "latest")).isEqualTo(42);
    }
}
