package io.keystead.devstack.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.keystead.devstack.Service;
import io.keystead.devstack.errors.StackException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DoctorArgumentsTest {
    @Test
    void aServicesOwnFileWinsAndValuesStayAsWritten(@TempDir Path folder) throws IOException {
        Path common = Files.writeString(folder.resolve("all.env"), "\uFEFFA=1\r\n\r\n# note\r\n  B=x=\"y\";\r\n");
        Path own = Files.writeString(folder.resolve("auth.env"), "A=2");

        var environments = DoctorArguments.parse(List.of(
                        "Auth", "indexer-service", "--env=" + common, "--env", "auth=" + own, "--config", "my.yaml"))
                .environments();

        assertThat(environments).containsOnlyKeys(Service.AUTH, Service.INDEXER);
        assertThat(environments.get(Service.AUTH)).containsEntry("A", "2").containsEntry("B", "x=\"y\";");
        assertThat(environments.get(Service.INDEXER))
                .containsEntry("A", "1")
                .containsEntry(
                        "KEYSTEAD_CONFIG", Path.of("my.yaml").toAbsolutePath().toString());
    }

    @Test
    void aBadLineIsNamedAndNotQuoted(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("all.env"), "A=1\na pasted secret\n");

        assertThatThrownBy(() -> DoctorArguments.parse(List.of("--env=" + file)).environments())
                .hasMessage(file + ", line 2, is not NAME=VALUE.");
    }

    @ParameterizedTest
    @CsvSource({
        "wallet, There is no service wallet",
        "--fix, There is no flag --fix",
        "--env, --env needs a value",
        "--port 8081 --secrets secrets, --port is for the local stack"
    })
    void badUsageIsExplained(String line, String message) {
        assertThatThrownBy(() -> DoctorArguments.parse(List.of(line.split(" "))))
                .isInstanceOf(StackException.class)
                .hasMessageStartingWith(message);
    }
}
