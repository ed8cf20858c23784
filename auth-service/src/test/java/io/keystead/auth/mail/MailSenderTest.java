package io.keystead.auth.mail;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MailSenderTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            550 | 5.1.1 <a@example.test>: Recipient address rejected | true
            550 | No such user here                                  | true
            501 | Syntax error in address                            | true
            550 | 5.7.1 Relaying denied                              | false
            553 | 5.7.1 Sender does not exist                        | false
            550 | Daily sending quota exceeded                       | false
            450 | 4.1.1 User unknown, try later                      | false
            """)
    void onlyTheAddressesOwnFaultCountsAsABadAddress(int status, String words, boolean bad) {
        assertThat(MailSender.isBadAddress(status, status + " " + words)).isEqualTo(bad);
    }
}
