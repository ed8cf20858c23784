package io.keystead.platform.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AllowanceSettingsTest {
    private static final String STRK = "0x4718f5a0fc34cc1af16a1cdee98ffb20c31f5cd61d6ab07201858f4287c938d";
    private static final String USDC = "0x" + "ab".repeat(20);
    private static final String OTHER = "0x" + "cd".repeat(20);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            network: local, token: Native, amount: 0.5            | native | 500000000000000000
            network: LOCAL, token: eth, amount: 0                 | native | 0
            network: 31337, token: usdc, amount: 500              | @USDC  | 500000000
            network: local, token: @USDC, amount: 0.000001        | @USDC  | 1
            network: local, token: @OTHER, amount: 2, decimals: 3 | @OTHER | 2000
            network: stark, token: @STRK, amount: 1               | native | 1000000000000000000
            """)
    void aTokenHasOneKeyAndItsDecimalsComeFromTheSettings(String written, String key, BigInteger units) {
        SettingsFile settings = parse("{period: 1d, " + written + "}");
        AllowanceSettings allowance = settings.projects().get(0).allowances().get(0);
        KnownToken token = allowance.tokenOn(new Settings(settings).anyNetwork(allowance.network()));

        assertThat(token.key()).isEqualTo(filled(key));
        assertThat(AllowanceSettings.inBaseUnits(allowance.amount(), token)).isEqualTo(units);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {network: nowhere, token: native, amount: 1, period: 1d}            | nowhere is not a network
            {network: local, token: DOGE, amount: 1, period: 1d}                | token is not native
            {network: local, token: 0x12, amount: 1, period: 1d}                | token is not an address
            {network: local, token: @OTHER, amount: 1, period: 1d}              | decimals is required
            {network: local, token: USDC, amount: 1, period: 1d, decimals: 18}  | decimals differs
            {network: local, token: USDC, amount: 0.0000001, period: 1d}        | more decimals than the token
            {network: local, token: native, amount: 1e70, period: 1d}           | too large
            {network: local, token: native, amount: 1, period: 1500ms}          | period must be
            {network: local, token: native, amount: 1, period: 367d}            | period must be
            {network: stark, token: native, amount: 1, period: 1d}, {network: stark, token: @STRK, amount: 1, period: 1h} | allowances[1] of project app
            """)
    void aSettingThatCouldMeanSomethingElseIsRefused(String written, String message) {
        assertThatThrownBy(() -> parse(written))
                .isInstanceOf(InvalidConfigException.class)
                .hasMessageContaining(message);
    }

    private static SettingsFile parse(String allowances) {
        return YamlFile.parse(filled("""
                publicUrl: http://127.0.0.1:1
                projects: [{id: app, accessKey: app-access-key, allowances: [%s]}]
                networks: [{name: local, chainId: 31337, tokens: [{symbol: USDC, address: @USDC, decimals: 6}]}]
                starknetNetworks: [{name: stark, chainId: SN_LOCAL}]
                """.formatted(allowances)), SettingsFile.class);
    }

    private static String filled(String text) {
        return text.replace("@USDC", USDC).replace("@OTHER", OTHER).replace("@STRK", STRK);
    }
}
