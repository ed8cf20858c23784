package io.keystead.devstack.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImportArgumentsTest {

    @Test
    void aSwitchDoesNotTakeTheFileForItsValue() {
        ImportArguments arguments = parse("--dry-run users.csv --url=https://wallets.example.com --project shop");

        assertThat(List.of(arguments.file(), arguments.dryRun(), arguments.url(), arguments.project()))
                .containsExactly("users.csv", true, "https://wallets.example.com", "shop");
    }

    @ParameterizedTest
    @CsvSource({
        "--dry-run, takes one file",
        "a.csv b.csv, takes one file",
        "a.csv --dry-run=false, takes no value",
        "a.csv --dryrun, There is no flag",
        "a.csv --url https://wallets.example.com, needs --project",
        "a.csv --project shop --url http://wallets.example.com, with https",
        "a.csv --project shop --url http://127.0.0.1.example.com, with https"
    })
    void aMistakeIsNamed(String words, String cause) {
        assertThatThrownBy(() -> parse(words)).hasMessageContaining(cause);
    }

    private static ImportArguments parse(String words) {
        return ImportArguments.parse(List.of(words.split(" ", -1)));
    }
}
