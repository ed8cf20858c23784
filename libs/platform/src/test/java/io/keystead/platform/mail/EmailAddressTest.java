package io.keystead.platform.mail;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EmailAddressTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "\" Name@Example.COM \" | name@example.com",
                "\uFEFF\u00A0name@example.com\u200B | name@example.com",
                "o'neil+tag@mail.example.co.uk | o'neil+tag@mail.example.co.uk",
                "name@BÜCHER.example | name@xn--bcher-kva.example"
            })
    void anAddressHasOneSpelling(String written, String expected) {
        assertThat(EmailAddress.parse(written).map(EmailAddress::text)).contains(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "name",
                "@example.com",
                "name@",
                "name@localhost",
                "name@192.0.2.1",
                "a@b@example.com",
                "a..b@example.com",
                "a b@example.com",
                "Name <name@example.com>",
                "a@example.com,b@example.com",
                "a@example.com\r\nBcc: b",
                "\u212Aate@example.com",
                "name@faß.example",
                "name@-example.com"
            })
    void whatCouldReachAnotherMailboxIsRefused(String written) {
        assertThat(EmailAddress.parse(written)).isEmpty();
    }

    @Test
    void theLengthIsLimited() {
        assertThat(EmailAddress.parse("a".repeat(64) + "@example.com")).isPresent();
        assertThat(EmailAddress.parse("a".repeat(65) + "@example.com")).isEmpty();
        assertThat(EmailAddress.parse("a@" + "label.".repeat(42) + "com")).isEmpty();
    }

    @Property(tries = 500, seed = "1")
    void whateverPassesIsSafeInAHeaderAndReadsAsItself(
            @ForAll @IntRange(max = 16) int at, @ForAll @StringLength(max = 2) String inserted) {
        EmailAddress.parse(new StringBuilder("name@example.com")
                        .insert(at, inserted)
                        .toString())
                .ifPresent(address -> {
                    assertThat(address.text()).matches("[\\p{Graph}&&[^A-Z<>,;:\"@]]+@[a-z0-9.-]+");
                    assertThat(EmailAddress.parse(address.text()).map(EmailAddress::text))
                            .contains(address.text());
                });
    }
}
