package io.keystead.indexer.metadata;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The examples are model-labelled. They show what each rule means, and measure no accuracy. */
class SpamRulesTest {
    private static final SpamRules RULES = new SpamRules(List.of("ETH", "USDC", "USD Coin", "USDT", "DAI", ""));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            https://a.test             | LINK
            WWW.prize.test             | LINK
            prize.COM                  | LINK
            prize .com                 | LINK
            prize[.]io                 | LINK
            prize.fi/x                 | LINK
            t.me/prize                 | LINK
            ｐｒｉｚｅ．ｃｏｍ         | LINK
            prize.соm                  | LINK
            Visit us                   | LURE
            Сlаim your tokens          | LURE
            $5,000 bonus               | LURE
            ARB Airdrop                | LURE
            usdc                       | IMITATION
            USD  Coin                  | IMITATION
            U S D C                    | IMITATION
            $USDT                      | IMITATION
            UЅDТ                       | IMITATION
            ꓴꓢꓓꓔ                       | IMITATION
            ÚSDĆ                       | IMITATION
            USDϹ                       | IMITATION
            𝐔𝐒𝐃𝐂                       | IMITATION
            ЕΤН                        | IMITATION
            DAl                        | IMITATION
            dai                        | IMITATION
            """)
    void aNameOrASymbolIsEnough(String text, SpamRules.Rule rule) {
        assertThat(RULES.judge(text, "ABC")).isEqualTo(rule);
        assertThat(RULES.judge("Plain", text)).isEqualTo(rule);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "Wrapped Ether",
                "WETH",
                "stETH",
                "USDC.e",
                "ETH+",
                "yearn.finance",
                "Curve.fi DAI/USDC/USDT",
                "ether.fi governance token",
                "Aave Ethereum USDC",
                "Rocket Pool Reward Token",
                "Uniswap V3 Positions NFT-V1",
                "Visitors",
                "$PEPE",
                "Ͼ",
                "🐸",
                "柴犬"
            })
    void ordinaryNamesPass(String text) {
        assertThat(RULES.judge(text, text)).isNull();
    }

    @Test
    void theFingerprintFollowsTheProtectedNamesInAnyOrder() {
        assertThat(new SpamRules(List.of("A", "B")).fingerprint())
                .isEqualTo(new SpamRules(List.of("B", "A")).fingerprint())
                .isNotEqualTo(new SpamRules(List.of("A")).fingerprint());
    }
}
