package io.keystead.testbed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code ./keystead tools}. The real builds take up to an hour, so go and cargo are scripts that note what they are asked. */
class ToolsCommandTest {
    @TempDir
    Path home;

    private Map<String, String> environment;
    private String output;

    @BeforeEach
    void installCompilers() throws IOException {
        environment = Map.of("HOME", home.toString(), "XDG_CACHE_HOME", home + "/my cache");
        script("go", """
                echo "go $*" >>"$HOME/calls"
                echo 'echo Version: 1.17.10-stable' >"$GOBIN/geth"; chmod +x "$GOBIN/geth\"""");
        script("cargo", """
                echo "cargo $1 $2 $3 $4 $5" >>"$HOME/calls"
                program=${*: -1}/bin/starknet-devnet
                echo 'echo starknet-devnet 0.8.2' >"$program"; chmod +x "$program\"""");
    }

    @Test
    void itBuildsOnlyWhatIsMissingOrOfAnotherVersionWhereTestsLookForIt() throws IOException {
        assertThat(tools()).as(output).isZero();
        assertThat(tools()).as(output).isZero();
        Path cache = Programs.cache(environment);
        assertThat(cache.resolve("starknet-devnet")).isExecutable().startsWith(home.resolve("my cache"));
        Files.writeString(cache.resolve("geth"), "echo Version: 1.17.100-stable");
        assertThat(tools()).as(output).isZero();

        assertThat(Files.readAllLines(home.resolve("calls")))
                .containsExactly(
                        "go install github.com/ethereum/go-ethereum/cmd/geth@v1.17.10",
                        "cargo install starknet-devnet --version 0.8.2 --locked",
                        "go install github.com/ethereum/go-ethereum/cmd/geth@v1.17.10");
    }

    @Test
    void theCacheIsUnderTheHomeFolderUnlessAnAbsolutePathIsGiven() {
        environment = Map.of("HOME", home.toString(), "XDG_CACHE_HOME", "relative");

        assertThat(tools("geth")).as(output).isZero();
        assertThat(Programs.cache(environment)).isEqualTo(home.resolve(".cache/keystead/bin"));
        assertThat(home.resolve(".cache/keystead/bin").toFile().list()).containsExactly("geth");
    }

    @Test
    void aFailedBuildOrAnUnknownNameFails() throws IOException {
        script("go", "exit 1");

        assertThat(tools("geth")).isEqualTo(1);
        assertThat(output).contains("geth 1.17.10 could not be built");
        assertThat(tools("besu")).isEqualTo(1);
        assertThat(output).contains("There is no tool named besu");
    }

    private int tools(String... names) {
        var words = new ArrayList<>(
                List.of(Folders.repositoryRoot().resolve("keystead").toString(), "tools"));
        words.addAll(List.of(names));
        var command = new ProcessBuilder(words);
        command.environment().putAll(environment);
        command.environment().put("PATH", home + ":" + System.getenv("PATH"));
        try (var process = new ChildProcess("keystead tools", command, home.resolve("log"))) {
            int status = process.awaitExit(Duration.ofMinutes(1));
            output = process.output();
            return status;
        }
    }

    private void script(String name, String body) throws IOException {
        Path file = Files.writeString(home.resolve(name), "#!/usr/bin/env bash\n" + body);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }
}
