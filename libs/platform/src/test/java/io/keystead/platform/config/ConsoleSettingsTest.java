package io.keystead.platform.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Base64;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsoleSettingsTest {
    /** Its credential id is the bytes 1, 2 and 3. */
    private static final String PASSKEY = "AAAAAAAAAAAAAAAAAAAAAAADAQIDpQECAyYgASFYIA";

    @Test
    void ordinarySpellingsGiveTheCleanResult() {
        ConsoleSettings.Staff staff = parse(
                        "{email: ' Ann@Example.com', role: Admin, subject: 0012345, passkeys: ['%s %s==']}"
                                .formatted(PASSKEY.substring(0, 20), PASSKEY.substring(20)))
                .staff()
                .get(0);

        assertThat(staff)
                .isEqualTo(new ConsoleSettings.Staff(
                        "ann@example.com", ConsoleSettings.Role.ADMIN, "0012345", List.of(PASSKEY)));
        assertThat(StaffPasskeys.credentialId(PASSKEY)).isEqualTo("AQID");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {email: ann, role: admin}                                                         | email must be
            {email: a@x.com}                                                                  | role
            {email: a@x.com, role: owner}                                                     | role
            {email: a@x.com, role: admin}, {email: A@x.com, role: viewer}                     | same email
            {email: a@x.com, role: admin, subject: s}, {email: b@x.com, role: admin, subject: s} | same subject
            {email: a@x.com, role: admin, passkeys: [KEY, KEY]}                               | same passkey
            {email: a@x.com, role: admin, passkeys: [AAAA]}                                   | passkeys takes
            """)
    void aBadEntryIsRefusedWithItsCause(String entries, String cause) {
        assertThatThrownBy(() -> parse(entries.replace("KEY", PASSKEY)))
                .isInstanceOf(InvalidConfigException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void anyTextIsAPasskeyOrABadSetting() {
        var random = new Random(1);
        for (int run = 0; run < 2000; run++) {
            byte[] bytes = new byte[random.nextInt(300)];
            random.nextBytes(bytes);
            if (bytes.length > 16 && random.nextBoolean()) {
                bytes[16] = 0;
            }
            String whole = Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
            String text = whole.substring(0, random.nextInt(whole.length() + 1));
            try {
                assertThat(StaffPasskeys.credentialId(StaffPasskeys.checked(text)))
                        .isNotEmpty();
            } catch (InvalidConfigException refused) {
                assertThat(refused).hasMessageContaining("passkeys takes");
            }
        }
    }

    private static ConsoleSettings parse(String entries) {
        return YamlFile.parse("staff: [" + entries + "]", ConsoleSettings.class);
    }
}
