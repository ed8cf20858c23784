package io.keystead.trustlist.documents;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.keystead.platform.errors.ApiException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentsTest {
    private static final String FILE =
            "entries:\n  - label: Café\n    dapp: 0x00000000000000000000000000000000000000aa\n";

    private static Document parse(String text) {
        return Documents.parse(text.getBytes(UTF_8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void encodingsMarksAndLineEndsMakeNoDifference(String charset) {
        for (String text :
                List.of(FILE, (char) 0xFEFF + FILE, FILE.replace("\n", " \t\r\n"), FILE.replace("\n", "\r"))) {
            Document entry = Documents.parse(text.getBytes(Charset.forName(charset)))
                    .get("entries")
                    .items()
                    .get(0);

            assertThat(entry.get("label").text()).isEqualTo("Café");
            assertThat(entry.get("dapp").text()).isEqualTo("0x00000000000000000000000000000000000000aa");
            assertThat(entry.get("dapp").line()).isEqualTo(3);
        }
    }

    @Test
    void aLegacyCodePageIsRefusedWithItsLine() {
        assertThatThrownBy(() -> Documents.parse(FILE.getBytes(StandardCharsets.ISO_8859_1)))
                .hasMessageStartingWith("line 2: not UTF-8");
    }

    @Test
    void aSlipFromCopyingIsNamedWithItsOwnLine() {
        assertThatThrownBy(() -> parse("network:\u00A0local\n" + FILE))
                .hasMessageMatching("line 1: .*no-break space.*");
        assertThatThrownBy(() -> parse("// exported\n{\n\"entries\": []}")).hasMessageMatching("line 1: .*comment.*");
        assertThatThrownBy(() -> parse("```yaml\n" + FILE + "```")).hasMessageMatching("line 1: .*Markdown.*");
    }

    @Test
    void jsonMayBeIndentedWithTabs() {
        assertThat(parse("{\n\t\"a\": {\n\t\t\"b\": 1e3\n\t}\n}")
                        .get("A")
                        .get("b")
                        .line())
                .isEqualTo(3);
    }

    @Test
    void aRepeatedFieldIsRefusedInAnyLetterCase() {
        assertThatThrownBy(() -> parse("filter: WethFilter\nFilter: none")).hasMessage("line 2: Filter is given twice");
    }

    @Test
    void aliasesCannotExpandWithoutBound() {
        StringBuilder laughs = new StringBuilder("a0: &a0 [x, x]\n");
        for (int i = 1; i < 12; i++) {
            laughs.append("a%d: &a%d [%s]\n".formatted(i, i, ("*a" + (i - 1) + ",").repeat(9)));
        }

        assertThatThrownBy(() -> parse(laughs.toString())).hasMessageContaining("past the limit");
        assertThatThrownBy(() -> parse("a: &a [*a]")).hasMessageContaining("past the limit");
        assertThatThrownBy(() -> parse("[".repeat(5000))).isInstanceOf(ApiException.class);
    }

    @Property(seed = "3", tries = 1000)
    void anyTextIsReadOrRefusedAsTheCallersFault(
            @ForAll @CharRange(from = ' ', to = '~') @Chars({'\n', ':', '-', '{', '['}) @StringLength(max = 30)
                    String text) {
        try {
            assertThat(parse(text).toJson(false)).isNotNull();
        } catch (ApiException e) {
            assertThat(e.body().status()).isEqualTo(400);
        }
    }
}
