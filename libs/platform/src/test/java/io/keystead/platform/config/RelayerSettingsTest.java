package io.keystead.platform.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RelayerSettingsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            keys: 3                                                             | 3
            funding: {targetBalance: 50, dailyLimit: 500}                       | 2
            maxKeys: 9, funding: {targetBalance: 50, dailyLimit: 500}           | 9
            keys: 12, maxKeys: 9, funding: {targetBalance: 50, dailyLimit: 500} | 12
            """)
    void thePoolGrowsOnlyIfAskedAndIsNeverSmallerThanKeys(String relayer, int most) {
        assertThat(parse(relayer).mostKeys()).isEqualTo(most);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            maxKeys: 9                                                  | maxKeys needs funding
            maxKeys: 65, funding: {targetBalance: 50, dailyLimit: 500}  | maxKeys must be from 1 to 64
            funding: {targetBalance: 25, dailyLimit: 500}               | targetBalance must be above minBalance
            funding: {targetBalance: 50, dailyLimit: 50}                | dailyLimit must be above targetBalance
            funding: {targetBalance: 50}                                | dailyLimit
            """)
    void settingsThatCouldNotWorkAreRefused(String relayer, String message) {
        assertThatThrownBy(() -> parse(relayer))
                .isInstanceOf(InvalidConfigException.class)
                .hasMessageContaining(message);
    }

    private static SendingSettings.Relayers parse(String relayer) {
        return YamlFile.parse("{" + relayer + "}", StarknetNetwork.Relayer.class);
    }
}
