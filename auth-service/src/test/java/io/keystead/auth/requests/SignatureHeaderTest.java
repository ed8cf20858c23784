package io.keystead.auth.requests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.keystead.evm.Bytes;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignatureHeaderTest {
    private static final String ADDRESS = "0x70997970C51812dc3A010C7d01b50e0d17dc79C8";
    private static final String SIG = "0x" + "ab".repeat(65);
    private static final String HEADER =
            "alg=\"ecdsa-p256k-eip191\", scope=\"dev\", cred=\"" + ADDRESS + "\", nonce=42, sig=\"" + SIG + "\"";

    @Test
    void orderCaseSpacingQuotesAndUnknownParametersChangeNothing() {
        String variant = " SIG = " + SIG.toUpperCase(Locale.ROOT) + ",Nonce=\"42\" ,\tcred="
                + ADDRESS.toLowerCase(Locale.ROOT) + ", extra=\"a, b\", scope=dev,alg=ECDSA-P256K-EIP191, ";

        assertThat(SignatureHeader.parse(variant))
                .isEqualTo(SignatureHeader.parse(HEADER))
                .isEqualTo(new SignatureHeader(Algorithm.SECP256K1_EIP191, "dev", ADDRESS, "42", 42, Bytes.parse(SIG)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            nonce=42    | nonce=-1                  | nonce must be a decimal number
            nonce=42    | nonce=0x2a                | nonce must be a decimal number
            nonce=42    | nonce=9223372036854775808 | nonce must be a decimal number
            nonce=42    | nonce=1, NONCE=2          | nonce is given twice
            nonce=42    | other=42                  | nonce is missing
            nonce=42    | nonce                     | expected name="value" at character
            nonce=42    | nonce="4"2                | expected name="value" at character
            sig="0x     | sig=1, other="a", b=""0x  | expected name="value" at character
            p256k-eip191| p256-sha256               | cred must be 0x04
            ecdsa       | rsa                       | alg must be
            0x7099      | 0x70                      | cred must be an address
            0xabab      | 0xab                      | sig must be 65 bytes
            0xabab      | 0xzzab                    | sig
            """)
    void aRefusalNamesTheCause(String part, String replacement, String cause) {
        assertThatThrownBy(() -> SignatureHeader.parse(HEADER.replace(part, replacement)))
                .isInstanceOf(ApiException.class)
                .hasMessageContaining("malformed: " + cause);
    }

    @Test
    void theLengthIsLimited() {
        assertThatThrownBy(() -> SignatureHeader.parse(HEADER + " ".repeat(1024)))
                .hasMessageContaining("longer than 1024");
    }

    @Property(tries = 500, seed = "1")
    void aDamagedHeaderIsRefusedOrStillWellFormed(
            @ForAll @IntRange(max = 238) int at,
            @ForAll @IntRange(max = 8) int removed,
            @ForAll @StringLength(max = 4) String inserted) {
        String damaged =
                new StringBuilder(HEADER).replace(at, at + removed, inserted).toString();
        try {
            SignatureHeader header = SignatureHeader.parse(damaged);
            assertThat(header.nonce()).isNotNegative();
            assertThat(header.credentialId()).matches("0x\\p{XDigit}{40}");
            assertThat(header.signature().length()).isEqualTo(65);
        } catch (ApiException refusal) {
            assertThat(refusal.code()).isEqualTo(ErrorCode.INVALID_SIGNATURE);
        }
    }
}
