package io.keystead.devstack.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeystoreTest {

    static final String FROM_ETHERS = """
            {"address":"9850d60b90dd825e94cf56655a403ae691e4529c","version":3,"Crypto":{"cipher":"aes-128-ctr",
            "cipherparams":{"iv":"eca373923efdc64a799e8a150c1105ed"},
            "ciphertext":"da12c5e661d1a5d2dc1645a67df1dfc9fee84b9979a3db50f919d488e6f10201","kdf":"scrypt","kdfparams":
            {"salt":"c1432b972a103d7f536881741da593fcb28631b3063e473d0a9c8565133694e8","n":1024,"dklen":32,"p":1,"r":8},
            "mac":"bd482c581eaeee331400a2d21881ff4197c35f54ddaec0c08205a079182e24c6"}}""";

    static final String FROM_ETH_KEYFILE = """
            {"address":"9850D60B90dD825E94Cf56655a403ae691e4529C","version":3,"crypto":{"cipher":"aes-128-ctr",
            "cipherparams":{"iv":"fd1996baa2e10a695096a6ceae62b9d3"},
            "ciphertext":"25b104c3ff1641fca6c1e33a44a4fe1d8abf4d2ef66cf05c9ab48fd2849e7e75","kdf":"pbkdf2",
            "kdfparams":{"c":1000,"dklen":32,"prf":"hmac-sha256","salt":"b15ff3d591ec05bec2952a38e4bb4e2c"},
            "mac":"ea0204190047366e2329d07d63c5328e851cd34d056003d012851ee3d6649087"}}""";

    @Test
    void otherToolsKeystoresOpen() {
        byte[] key = HexFormat.of().parseHex(RowsTest.KEY);

        assertThat(new Keystore(FROM_ETHERS).open("ｐäss word")).isEqualTo(key);
        assertThat(new Keystore(FROM_ETH_KEYFILE).open("secret")).isEqualTo(key);
    }

    @Test
    void aRowHoldsAKeystoreOrNamesItsFile(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("key.json"), FROM_ETH_KEYFILE);
        String quoted = '"' + FROM_ETH_KEYFILE.replace("\"", "\"\"") + '"';
        String mislabelled = quoted.replace("9850D60B90dD825E94Cf56655a403ae691e4529C", "11".repeat(20));

        assertThat(RowsTest.read(
                        "id,keystore,password\n1," + file + ",secret\n2,missing.json,\n3," + mislabelled + ",secret"))
                .containsExactly(
                        "2:  1 {} " + RowsTest.ADDRESS,
                        "3: keystore is neither JSON nor the name of a file, relative to /",
                        "4: keystore holds a key that does not give the address");
        assertThat(RowsTest.read("id,keystore,password\n1," + quoted + ",Secret"))
                .containsExactly("2: password does not open the keystore");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"n\":1024|\"n\":524288|costs too much",
                "\"n\":1024,\"dklen\":32,\"p\":1|\"n\":262144,\"p\":3|costs too much",
                "\"n\":1024|\"n\":1000|RFC 7914",
                "\"r\":8|\"r\":99999999999|kdfparams.r",
                "\"c\":1000|\"c\":2000001|kdfparams.c",
                "\"version\":3|\"version\":1|version 3",
                "\"iv\":\"|\"iv\":\"00|no iv"
            })
    void oneThatIsMalformedOrTooCostlyIsRefusedBeforeAnyWork(String text, String replacement, String cause) {
        String file = (FROM_ETHERS.contains(text) ? FROM_ETHERS : FROM_ETH_KEYFILE).replace(text, replacement);

        assertThatThrownBy(() -> new Keystore(file)).hasMessageContaining(cause);
    }
}
