package io.keystead.release;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.release.support.Tools;
import io.keystead.testbed.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SecretsCommandTest {
    @TempDir
    Path folder;

    @Test
    void eachSecretIsNewPrivateAndNotPrinted(@TempDir Path other) throws IOException {
        String output = secrets(folder).succeeded() + secrets(other).succeeded();

        List<String> values = values(folder);
        assertThat(values)
                .hasSize(10)
                .doesNotHaveDuplicates()
                .doesNotContainAnyElementsOf(values(other))
                .allMatch(value -> value.matches("\\p{XDigit}{64}"));
        assertThat(read("keyring.yaml")).isNotEqualTo(Files.readString(other.resolve("keyring.yaml")));
        assertThat(output).doesNotContainPattern("[\\w+/]{43}=|\\p{XDigit}{64}");
        for (String file : List.of(
                "keyring.yaml", "secrets.env", "variables.env", "trustlist-admin-token", "kustomization.yaml")) {
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve(file))))
                    .isEqualTo("rw-------");
        }
    }

    @Test
    void aSecondRunAddsWhatIsMissingAndChangesNothing() throws IOException {
        secrets(folder).succeeded();
        String keyring = read("keyring.yaml") + "# edited by hand\n";
        Files.writeString(folder.resolve("keyring.yaml"), keyring);
        String kept = read("secrets.env")
                .replaceFirst("KEYSTEAD_OPERATOR_TOKEN=.*\n", "")
                .strip();
        Files.writeString(folder.resolve("secrets.env"), kept);

        secrets(folder).succeeded();

        assertThat(read("keyring.yaml")).isEqualTo(keyring);
        assertThat(read("secrets.env")).startsWith(kept + "\nKEYSTEAD_OPERATOR_TOKEN=");
        assertThat(read("kustomization.yaml")).contains(values(folder).get(0)).doesNotContain("keyring.yaml");
    }

    @Test
    void theAdminTokenMayBeKeptElsewhere() throws IOException {
        secrets(folder).succeeded();
        String variables = read("variables.env");
        Files.delete(folder.resolve("trustlist-admin-token"));

        secrets(folder).succeeded();

        assertThat(read("variables.env")).isEqualTo(variables);
        assertThat(folder.resolve("trustlist-admin-token")).doesNotExist();
    }

    @Test
    void anAdminTokenAmongTheVariablesStaysTheAdminToken() throws IOException {
        secrets(folder).succeeded();
        Files.delete(folder.resolve("trustlist-admin-token"));
        Files.writeString(folder.resolve("variables.env"), "TRUSTLIST_ADMIN_TOKEN=abc\n");

        assertThat(secrets(folder).succeeded()).contains("delete that line");

        assertThat(read("trustlist-admin-token")).isEqualTo("abc\n");
        assertThat(read("variables.env").lines())
                .containsExactly(
                        "TRUSTLIST_ADMIN_TOKEN=abc",
                        "TRUSTLIST_ADMIN_TOKEN_SHA256=ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
    }

    @Test
    void aKeyringThatWasMovedAwayIsNotMadeAnew() throws IOException {
        secrets(folder).succeeded();
        Files.delete(folder.resolve("keyring.yaml"));

        Tools.Result result = secrets(folder);

        assertThat(result.status()).isOne();
        assertThat(result.output()).contains("Put it back");
        assertThat(folder.resolve("keyring.yaml")).doesNotExist();
    }

    @Test
    void aFolderWithOtherFilesIsLeftAlone() throws IOException {
        Files.writeString(folder.resolve("kustomization.yaml"), "mine");

        assertThat(secrets(folder).status()).isOne();

        assertThat(read("kustomization.yaml")).isEqualTo("mine");
        assertThat(folder.resolve("keyring.yaml")).doesNotExist();
    }

    private static Tools.Result secrets(Path folder) {
        return Tools.run(Folders.repositoryRoot().resolve("keystead"), "secrets", folder);
    }

    private String read(String file) throws IOException {
        return Files.readString(folder.resolve(file));
    }

    private static List<String> values(Path folder) throws IOException {
        return Files.readAllLines(folder.resolve("secrets.env")).stream()
                .map(line -> line.substring(line.indexOf('=') + 1))
                .toList();
    }
}
