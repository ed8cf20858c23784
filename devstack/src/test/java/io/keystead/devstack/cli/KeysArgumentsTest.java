package io.keystead.devstack.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.keystead.devstack.errors.StackException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeysArgumentsTest {
    @Test
    void flagsMayStandAnywhere() {
        KeysArguments revoke = parse("revoke --with-descendants shop --url=http://127.0.0.1:8081 k1");
        assertThat(List.of(revoke.project(), revoke.keyId())).containsExactly("shop", "k1");
        assertThat(revoke.withDescendants()).isTrue();
        assertThat(parse("create shop --scopes all --expires-in 90D").lifetime())
                .contains(Duration.ofDays(90));
        assertThat(parse("create shop --scopes all --expires-in 30m").lifetime())
                .contains(Duration.ofMinutes(30));
    }

    @ParameterizedTest
    @CsvSource({
        "make shop, followed by create",
        "create shop, needs --scopes",
        "create shop --scopes all --expires-in 90, --expires-in must be",
        "revoke shop, and a key's id",
        "revoke shop k1 --with-descendants=no, takes no value",
        "list shop --with-descendants, There is no flag",
        "list shop --port 1 --port 2, given twice",
        "list shop --secrets here, for a deployment",
        "list shop --url auth-service, --url must be"
    })
    void aMistakeIsNamed(String line, String message) {
        assertThatThrownBy(() -> parse(line)).isInstanceOf(StackException.class).hasMessageContaining(message);
    }

    private static KeysArguments parse(String line) {
        return KeysArguments.parse(List.of(line.split(" ", -1)));
    }
}
