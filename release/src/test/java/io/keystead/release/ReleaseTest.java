package io.keystead.release;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.release.support.Tools;
import io.keystead.release.support.UnpackedRelease;
import io.keystead.testbed.ChildProcess;
import io.keystead.testbed.Folders;
import io.keystead.testbed.Loopback;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReleaseTest {
    private static final String LIST_TOOLS = """
            {"jsonrpc": "2.0", "id": 1, "method": "tools/list"}
            """;
    private static final String MINED = "Mined 0x\\p{XDigit}{64}";

    @Test
    void outsideTheCheckoutItRunsTheStackTheDemoMcpAndBothClientsFromItsOwnFiles(@TempDir Path scratch)
            throws IOException {
        UnpackedRelease release = UnpackedRelease.in(scratch);
        int port = Loopback.freePort();
        assertThat(release.root().resolve("mvnw")).doesNotExist();
        assertThat(release.root().resolve("CONTRIBUTING.md")).exists();
        assertThat(Tools.run(release.script(), "help").succeeded()).contains("secrets [FOLDER]");
        assertThat(Tools.run(release.script(), "bench").output()).contains("need a checkout");

        ProcessBuilder command = Tools.command(release.script(), "up", "--port", port);
        try (ChildProcess up = Tools.start("release-up", command.directory(scratch.toFile()))) {
            up.awaitReady(() -> up.output().contains("Keystead is ready at"), Duration.ofMinutes(4));

            assertThat(Tools.run(release.script(), "demo", "--port", port).succeeded())
                    .contains("The recipient holds 25 TEST and 0.25 ETH.");
            Path question = Files.writeString(scratch.resolve("question.jsonl"), LIST_TOOLS);
            assertThat(Tools.run(Tools.command(release.script(), "mcp", "--port", port)
                                    .redirectInput(question.toFile()))
                            .succeeded())
                    .contains("check_balance");

            Path users = Files.writeString(
                    scratch.resolve("users.csv"),
                    "id,address,seed_phrase,path\n1,0x1a90093b58E0216E0A7187ef946A40DE9Fc6f5A0," + "test ".repeat(11)
                            + "junk,m/44'/60'/21'/0'/1\n");
            assertThat(Tools.run(release.script(), "import", users, "--port", port)
                            .succeeded())
                    .contains("1 imported, 0 already there, 0 refused.");

            var projects = new ExampleProjects(release, scratch, Loopback.httpUrl(port));
            assertThat(projects.runNpmProject()).containsPattern(MINED);
            assertThat(useTheJavaClient(projects)).containsPattern(MINED);

            List<String> running = ProcessHandle.of(up.pid())
                    .orElseThrow()
                    .descendants()
                    .flatMap(process -> process.info().commandLine().stream())
                    .toList();
            assertThat(running)
                    .noneMatch(line -> line.contains(Folders.repositoryRoot() + "/"))
                    .anyMatch(line -> line.contains(release.root() + "/lib/anvil"))
                    .filteredOn(line -> line.contains(release.root() + "/services/"))
                    .hasSize(4);
        }
        assertThat(release.root().resolve(".keystead/keyring.yaml")).exists();
    }

    String useTheJavaClient(ExampleProjects projects) throws IOException {
        return projects.runJavaExample();
    }
}
