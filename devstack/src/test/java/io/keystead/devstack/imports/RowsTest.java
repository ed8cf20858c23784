package io.keystead.devstack.imports;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.devstack.errors.StackException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RowsTest {

    static final String KEY = "00" + "4c".repeat(31);
    static final String ADDRESS = "0x9850D60B90dD825E94Cf56655a403ae691e4529C";

    private static final String PHRASE = "test ".repeat(11) + "junk";
    private static final String SEVENTH = "0x14dC79964da2C08b23698B3D3cc7Ca32193d9955";
    private static final String CSV = """
            email,id,metadata.name,address,private_key,seed_phrase,path
            ada@example.com,007,Zoë,%s,0x%s,,
            ,8,,%s,,%s,m/44'/60'/0'/0/7
            """.formatted(ADDRESS, KEY, SEVENTH, PHRASE);
    private static final String JSON_LINES = """
            {"email": "ada@example.com", "userId": "007", "metadata": {"name": "Zoë", "plan": null}, "privateKey": "%s"}
            {"email": null, "id": 8, "address": "%s", "mnemonic": "%s", "index": 7}
            """.formatted(KEY, SEVENTH, PHRASE);

    static Stream<byte[]> savedInOtherWays() {
        Stream<String> texts = Stream.of(
                CSV,
                CSV.strip(),
                "\uFEFF" + CSV.replace("\n", "\r\n"),
                CSV.replace("\n", "\r"),
                "sep=;\n" + CSV.replace(',', ';'),
                "Our users,,\n\n" + CSV + ",,,,,,\n\n",
                CSV.replace(",", " , "),
                CSV.replace("\n", ",,\n"),
                CSV.replaceAll("[^,\n]+", "\"$0\""),
                CSV.replace("email,id", "E-Mail,User ID").replace("private_key", "Private Key"),
                CSV.replace("0x" + KEY, "'" + KEY.substring(2).toUpperCase(Locale.ROOT)),
                CSV.replace(ADDRESS, ADDRESS.substring(2).toLowerCase(Locale.ROOT)),
                CSV.replace("007", "\"=\"\"007\"\"\""),
                JSON_LINES,
                "\uFEFF\r\n" + JSON_LINES.replace("\n", "\r\n\r\n"));
        String unicodeText = "\uFEFF" + CSV.replace(',', '\t').replace("\n", "\r\n");
        return Stream.concat(
                texts.map(text -> text.getBytes(UTF_8)),
                Stream.of(unicodeText.getBytes(UTF_16LE), unicodeText.getBytes(UTF_16BE)));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("savedInOtherWays")
    void everyWayOfSavingGivesTheSameRows(byte[] file) {
        assertThat(read(file))
                .map(row -> row.replaceFirst("^\\d+: ", ""))
                .containsExactly("ada@example.com 007 {\"name\":\"Zoë\"} " + ADDRESS, " 8 {} " + SEVENTH);
    }

    @Test
    void eachBadRowHasItsOwnLineAndCause() {
        List<String> rows = read("""
                id,metadata.note,address,private_key,seed_phrase
                1,"two
                lines",%1$s,%2$s,

                2,,%1$s,1.2E+39,
                1,23457E+15,,%1$s,%2$s,
                1.23457E+15,,%1$s,%2$s,
                3,,%3$s,%2$s,
                4,,%1$s,%2$s,
                5,,,,%4$s
                6,%2$s,%1$s,%2$s,
                %2$s,,%1$s,7,
                8,,%2$s,%1$s,
                1,,%3$s,,%4$s
                9.0,,%1$s,%2$s,
                "9,001",,%1$s,%2$s,
                """.formatted(ADDRESS, KEY, SEVENTH, PHRASE));

        assertThat(rows)
                .zipSatisfy(
                        List.of(
                                "2:  1 {\"note\":\"two\\nlines\"}",
                                "5: private_key was rounded to a number by a spreadsheet",
                                "6: the row must have one of private_key, seed_phrase and keystore, and has 2",
                                "7: id was rounded",
                                "8: private_key does not give the address",
                                "9: address is also on line 2",
                                "10: address is required with a seed phrase",
                                "11: the key is repeated",
                                "12: private_key has 1 hex digits",
                                "13: address is not an address",
                                "14: seed_phrase does not give the address: check the path",
                                "15: id is a number with decimals",
                                "16: id is a number with decimals"),
                        (row, start) -> assertThat(row).startsWith(start));
    }

    @Test
    void aFileThatCannotBeReadSaysWhy() {
        assertThat(read(CSV.getBytes(ISO_8859_1)).get(0)).contains("2: metadata is not UTF-8");
        assertThat(read(CSV.getBytes(UTF_16LE)).get(0)).contains("Save it as CSV UTF-8");
        assertThat(read(CSV.substring(CSV.indexOf('\n'))).get(0)).contains("no header");
        assertThat(read(CSV.replace("metadata.name", "name")).get(0)).contains("column 3 (name) is not known");
        assertThat(read(CSV.replace("metadata.name", "user_id")).get(0)).contains("column 3 means the same");
        assertThat(read(CSV.replace(",8,", ",\"8,")).get(1)).startsWith("line 3: a quote is never closed");
        assertThat(read(CSV + "\"" + "x".repeat(200_000)).get(2)).startsWith("line 4: the row is longer than");
        assertThat(read("[" + JSON_LINES + "]").get(0)).contains("one JSON array");
        assertThat(read("{\"id\": 1, \"key\": 1.2E+39}\n{\"id\": 1, \"key\": " + KEY + "}"))
                .containsExactly(
                        "1: private_key must be a string. As a number it may have lost digits",
                        "2: the line is not well-formed JSON, or repeats a field");
    }

    /** A row that passes is shown as it would be sent, so this covers requests as well as messages. */
    @Property(tries = 400, seed = "1")
    void damageGivesARefusalOrARowAndNeverShowsASecret(@ForAll long seed) {
        var random = new Random(seed);
        var file = new StringBuilder(random.nextBoolean() ? CSV : JSON_LINES);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(file.length());
            file.replace(
                    at,
                    at + random.nextInt(2),
                    List.of("", ",", "\"", "\n", ";", "{", ":").get(random.nextInt(7)));
        }

        assertThat(String.join("\n", read(file.toString()))).doesNotContain("4c4c4c4c", "test test");
    }

    static List<String> read(String file) {
        return read(file.getBytes(UTF_8));
    }

    private static List<String> read(byte[] file) {
        List<String> lines = new ArrayList<>();
        var earlier = new EarlierRows();
        try {
            Rows rows = Rows.of(new ByteArrayInputStream(file), false);
            for (Optional<Rows.Row> row = rows.next(); row.isPresent(); row = rows.next()) {
                lines.add(row.get().line() + ": " + describe(row.get(), earlier));
            }
        } catch (StackException fatal) {
            lines.add(fatal.getMessage());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return lines;
    }

    private static String describe(Rows.Row row, EarlierRows earlier) {
        try {
            UserRow user =
                    UserRow.of(row.line(), row.cells().get(), new RowKey.Keystores(Path.of("/"), Optional::empty));
            earlier.add(user);
            user.key().open();
            return user.email().orElse("") + " " + user.id().orElse("") + " " + user.metadata() + " "
                    + user.key().address();
        } catch (BadRowException bad) {
            return bad.getMessage();
        }
    }
}
