package io.keystead.signing.keys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.keystead.evm.AccountAddress;
import io.keystead.evm.Bytes;
import io.keystead.evm.InvalidValueException;
import io.keystead.platform.config.Family;
import io.keystead.signing.support.ServiceTest;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@QuarkusTest
class KeySchemesTest extends ServiceTest {
    @Inject
    KeySchemes schemes;

    @ParameterizedTest
    @EnumSource(Family.class)
    void anImportedSecretIsACopyThatControlsTheSameAccount(Family family) {
        KeyScheme scheme = schemes.of(family);
        byte[] secret = scheme.generate();
        AccountAddress address = scheme.account(secret).address();

        byte[] imported = scheme.importSecret(secret);
        Arrays.fill(secret, (byte) 0);

        assertThat(scheme.account(imported).address()).isEqualTo(address);
        assertThat(scheme.account(scheme.generate()).address()).isNotEqualTo(address);
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void aSecretOfTheWrongLengthOrOutOfRangeIsNotImported(Family family) {
        KeyScheme scheme = schemes.of(family);
        byte[] valid = scheme.generate();
        byte[] tooLarge = valid.clone();
        Arrays.fill(tooLarge, valid.length - 32, valid.length, (byte) 0xff);

        for (byte[] secret :
                List.of(new byte[0], Arrays.copyOf(valid, valid.length + 1), new byte[valid.length], tooLarge)) {
            assertThatThrownBy(() -> scheme.importSecret(secret)).isInstanceOf(InvalidValueException.class);
        }
    }

    @Test
    void theFirstAccountOfAnvilHasItsWellKnownAddress() {
        KeyScheme scheme = schemes.of(Family.ETHEREUM);
        byte[] secret = Bytes.parse("0xac0974bec39a17e36ba4a6b4d238ff944bacb478cbed5efcae784d7bf4f2ff80")
                .toArray();

        assertThat(scheme.account(scheme.importSecret(secret)).address())
                .hasToString("0xf39Fd6e51aad88F6F4ce6aB8827279cffFb92266");
    }
}
