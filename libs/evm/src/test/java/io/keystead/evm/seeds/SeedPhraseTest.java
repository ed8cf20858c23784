package io.keystead.evm.seeds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.keystead.evm.InvalidValueException;
import io.keystead.evm.crypto.Secp256k1;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** ethers 6 gave the addresses, and viem that of the Japanese phrase. */
class SeedPhraseTest {

    private static final String JUNK = "test ".repeat(11) + "junk";

    @Test
    void aPhraseGivesTheAddressesThatOtherWalletsGive() {
        String pizza = "pizza coffee harvest ensure fog spot notable ";

        assertThat(address(JUNK, "", "0")).isEqualTo("0xf39Fd6e51aad88F6F4ce6aB8827279cffFb92266");
        assertThat(address(JUNK, "", "7")).isEqualTo("0x14dC79964da2C08b23698B3D3cc7Ca32193d9955");
        assertThat(address((pizza + "regret ").repeat(2) + pizza + "sauce", "TREZOR", "m/44'/60'/0'/2147483647"))
                .isEqualTo("0xADBc6173B12ac339b2fE5552578AdFddd1232AFD");
    }

    @Test
    void aParentKeyThatBeginsWithAZeroByteKeepsIt() {
        assertThat(address(JUNK, "", "m/44'/60'/21'/0'/1")).isEqualTo("0x1a90093b58E0216E0A7187ef946A40DE9Fc6f5A0");
    }

    @Test
    void thePhraseAndThePassphraseAreNormalised() {
        String japanese = "かたち　ざいりょう　ひさしぶり　こんいん　にほん　ちひょう　なさけ　しねん　かたち　ざいりょう　ひさしぶり　こんなん";
        String typed = " " + JUNK.toUpperCase(Locale.ROOT).replace(" ", "\u00a0\n") + "\t";

        assertThat(address(japanese, "", "0")).isEqualTo("0xe91CCf8673f648C19694Fe810e6b223B53E7a068");
        assertThat(address(typed, "pässwörd ﬁ 🔑", " 44h/60’/3H/0/0"))
                .isEqualTo("0x6a73465A6b568FD75eDf6a5e8509819Cf272A201");
    }

    @Test
    void aMistypedPhraseIsExplainedWithoutItsWords() {
        assertThat(SeedPhrase.parse(JUNK).fault()).isEmpty();
        assertThat(SeedPhrase.parse(JUNK.replace("junk", "jumk")).fault())
                .hasValue("its word 12 is not in BIP-39's English list");
        assertThat(SeedPhrase.parse("test ".repeat(12)).fault().orElseThrow()).contains("checksum");
        assertThatThrownBy(() -> SeedPhrase.parse("test junk")).hasMessageEndingWith("and has 2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "m", "m/", "m/44'/", "m/-1", "2147483648", "m/2147483648'", "m/1''", "m/0x2c"})
    void aMalformedPathIsRefused(String path) {
        assertThatThrownBy(() -> DerivationPath.parse(path)).isInstanceOf(InvalidValueException.class);
    }

    private static String address(String phrase, String passphrase, String path) {
        return Secp256k1.address(SeedPhrase.parse(phrase).privateKey(passphrase, DerivationPath.parse(path)))
                .toString();
    }
}
