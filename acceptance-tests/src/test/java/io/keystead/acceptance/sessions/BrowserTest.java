package io.keystead.acceptance.sessions;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Command;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.testbed.LongTests;
import io.keystead.testbed.Programs;
import io.keystead.testbed.StarknetDevnet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The wallet page, the console, the SDK and the example in Chromium. It needs both cores, so it runs late,
 * once the build's other modules have ended.
 */
@AcceptanceTest
@Order(Order.DEFAULT + 1)
class BrowserTest {
    @ParameterizedTest
    @ValueSource(strings = {"game", "provider", "passkeys", "connectors", "api-reference"})
    void theMainFlowsWorkInChromium(String suite, Keystead keystead) {
        run(suite, keystead);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"wallet-page", "protection", "support", "starknet-app", "reviews", "shop", "test-dapp", "console"
            })
    @EnabledIfEnvironmentVariable(named = LongTests.SWITCH, matches = LongTests.ON, disabledReason = LongTests.SKIPPED)
    void theOtherScreensWorkInChromium(String suite, Keystead keystead) {
        run(suite, keystead);
    }

    private static void run(String suite, Keystead keystead) {
        Assumptions.assumeTrue(Programs.chromium().isPresent(), () -> {
            String notice = "SKIPPED: " + suite + " was not run in a browser, as Chromium is not on PATH";
            System.err.println(notice);
            return notice;
        });

        String output = Command.run(
                "browser-" + suite,
                Map.of(
                        "KEYSTEAD_URL",
                        keystead.url(),
                        "KEYSTEAD_CONFIG",
                        Keystead.FOLDER.resolve("generated-config.yaml").toString(),
                        "CHROMIUM",
                        Programs.chromium().orElseThrow().toString()),
                List.of(
                        "node",
                        "--import",
                        "tsx",
                        "--test-reporter=tap",
                        "acceptance-tests/src/test/node/browser/" + suite + ".ts"));

        assertThat(output).contains("# fail 0").containsPattern("# pass [1-9]");
        if (!output.contains("# skipped 0")) {
            StarknetDevnet.skipped("a part of " + suite);
        }
    }
}
