package io.keystead.evm;

import static io.keystead.evm.testing.Refusals.assertRefused;
import static io.keystead.evm.testing.Refusals.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.evm.InvalidValueException.Kind;
import io.keystead.evm.testing.Chain;
import io.keystead.evm.testing.Json;
import io.keystead.evm.testing.Samples;
import io.keystead.evm.testing.Viem;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesTest {
    private static final String CHECKSUMMED = "0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAed";

    @ParameterizedTest
    @ValueSource(
            strings = {
                CHECKSUMMED,
                "0x5aaeb6053f3e94c9b9a09f33669435e7ef1beaed",
                "0X5AAEB6053F3E94C9B9A09F33669435E7EF1BEAED",
                "\uFEFF " + CHECKSUMMED + "\u00a0\r\n"
            })
    void anAddressIsReadInItsOrdinaryForms(String text) {
        assertThat(Address.parse(text)).hasToString(CHECKSUMMED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "0x",
                "5aaeb6053f3e94c9b9a09f33669435e7ef1beaed",
                "0x5aaeb6053f3e94c9b9a09f33669435e7ef1beae",
                "0x5aaeb6053f3e94c9b9a09f33669435e7ef1beaed0",
                "0x5aaeb6053f3e94c9b9a09f33669435e7ef1beae５",
                "0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAeD"
            })
    void aMistypedAddressIsRefused(String text) {
        assertThat(refusal(() -> Address.parse(text)).kind()).isEqualTo(Kind.ADDRESS);
    }

    @Property(tries = 100, seed = "1")
    void checksumsAndAmountsAreWrittenAsViemWritesThem(@ForAll Random random) {
        Samples samples = new Samples(random);
        Address address = samples.address();
        BigInteger amount = samples.unsigned(256);
        int decimals = random.nextInt(37);

        assertThat(address).hasToString(Viem.ask("checksum", address.lowerHex()));
        assertThat(Amounts.format(amount, decimals)).isEqualTo(Viem.ask("formatUnits", amount.toString(), decimals));
    }

    @ParameterizedTest
    @ValueSource(strings = {"255", "000255", " 255\n", "0xff", "0XFF", "0x00fF", "\uFEFF255"})
    void anAmountIsReadInItsOrdinaryForms(String text) {
        assertThat(Amounts.parse(text)).isEqualTo(255);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0x", "-1", "-0x1", "1.0", "1e18", "1,000", "1 000", "ff", "٢٥٥", "0x-1"})
    void anAmountThatCouldBeMisreadIsRefused(String text) {
        assertThat(refusal(() -> Amounts.parse(text)).kind()).isEqualTo(Kind.AMOUNT);
    }

    @Test
    void anAmountHasLimits() {
        assertThat(Amounts.parse("0x" + "f".repeat(64))).isEqualTo(Amounts.MAX);
        assertRefused(() -> Amounts.parse("0x1" + "0".repeat(64)), "", "256 bits");
        assertRefused(() -> Amounts.parse("9".repeat(1_000_000)), "", "longer than 256 characters");
    }

    @Test
    void bytesAreReadInAnyCaseAndCannotBeChangedFromOutside() {
        byte[] source = {(byte) 0xab, 1};
        Bytes bytes = Bytes.of(source);
        source[0] = 0;
        bytes.toArray()[0] = 0;

        assertThat(bytes)
                .hasToString("0xab01")
                .isEqualTo(Bytes.parse(" 0XAB01 "))
                .isEqualTo(Bytes.parse("aB01"));
        assertRefused(() -> Bytes.parse("0xabc"), "", "odd number");
        assertRefused(() -> Bytes.parse("0x0x"), "", "not a hex string");
    }

    @Test
    void aCallNamesItsBadField() {
        assertRefused(() -> Call.parse(null, "1", "0x"), "to", "is missing");
        assertRefused(() -> Call.parse(CHECKSUMMED.replace('A', 'a'), "1", "0x"), "to", "checksum");
        assertRefused(() -> Call.parse(CHECKSUMMED, "-1", "0x"), "value", "is negative");
        assertRefused(() -> Call.parse(CHECKSUMMED, "1", "0x1"), "data", "odd number");
        assertThat(Call.parse(CHECKSUMMED, null, null)).isEqualTo(Chain.payment(Address.parse(CHECKSUMMED), 0));
    }

    @Property(tries = 100, seed = "2")
    void aCallSurvivesJsonWithItsValueAsText(@ForAll Random random) throws IOException {
        Call call = new Samples(random).call();
        String json = Json.MAPPER.writeValueAsString(call);

        assertThat(Json.parse(json).path("value").textValue())
                .isEqualTo(call.value().toString());
        assertThat(Json.MAPPER.readValue(json, Call.class)).isEqualTo(call);
    }

    @Property(tries = 300, seed = "3")
    void printableTextIsOneBoundedVisibleLine(@ForAll String text) {
        String line = Text.printable("\u202e\0\n" + text, 20);

        assertThat(line.codePointCount(0, line.length())).isLessThanOrEqualTo(20);
        assertThat(line).doesNotContainPattern("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");
    }
}
