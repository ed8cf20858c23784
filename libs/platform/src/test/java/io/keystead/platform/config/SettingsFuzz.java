package io.keystead.platform.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.evm.Amounts;
import io.keystead.platform.passkeys.RelyingParty;
import io.keystead.testbed.Folders;
import io.keystead.testbed.Jazzer;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

public class SettingsFuzz {
    private static final Pattern VARIABLE = Pattern.compile("\\$\\{(\\w+)}");
    private static final String SMALL = """
            publicUrl: https://wallet.example.com
            maxConcurrentRequests: 1_024
            webhooks: {privateAddresses: [10.0.0.0/8, "::1"], timeout: 15s, retention: 30d}
            projects:
              - id: shop
                accessKey: shop-public-key
                allowedOrigins: &origins [https://shop.example.com]
                redirectUris: *origins
                allowances: [{network: base, token: native, amount: 0.5, period: 1d, serverWalletsTotal: 1e2}]
            networks:
              - {name: base, chainId: 0x2105, pollInterval: 2s}
            """;

    @Test
    void aFileIsRefusedByNameOrGivesSettingsThatCanBeUsed() throws IOException {
        String local =
                Files.readString(Folders.repositoryRoot().resolve("devstack/src/main/resources/local-stack.yaml"));
        String filledIn = VARIABLE.matcher(local)
                .replaceAll(variable -> variable.group(1).matches(".*(URL|ISSUER)")
                        ? "https://a.example"
                        : "0x%040x".formatted(variable.start()));
        Stream.of(SMALL, filledIn).forEach(SettingsFuzz::read);
        Jazzer.fuzz(getClass(), Stream.of(SMALL, filledIn));
    }

    public static void fuzzerTestOneInput(byte[] input) {
        String text = new String(input, UTF_8);
        SettingsFile settings;
        try {
            settings = read(text);
        } catch (InvalidConfigException refusal) {
            assertThat(refusal.getMessage())
                    .matches("(?s)keystead\\.yaml(, line \\d+: .+| is empty| is not valid YAML)");
            return;
        }
        assertThat(SettingsChange.needingRestart(settings, read(text))).isEmpty();
        assertThat(settings.allNetworks()).map(AnyNetwork::name).doesNotHaveDuplicates();
        assertThat(RelyingParty.at(settings.publicUrl()).id()).isNotEmpty();
        for (Project project : settings.projects()) {
            for (AllowanceSettings allowance : project.allowances()) {
                AnyNetwork network = settings.allNetworks().stream()
                        .filter(allowance::isOn)
                        .findFirst()
                        .orElseThrow();
                assertThat(AllowanceSettings.inBaseUnits(allowance.amount(), allowance.tokenOn(network)))
                        .isBetween(BigInteger.ZERO, Amounts.MAX);
            }
        }
    }

    private static SettingsFile read(String text) {
        return new YamlFile("keystead.yaml", Map.of()).read(text, SettingsFile.class);
    }
}
