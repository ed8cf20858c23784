package io.keystead.devstack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.icegreen.greenmail.util.GreenMailUtil;
import com.icegreen.greenmail.util.ServerSetup;
import io.keystead.devstack.errors.StackException;
import io.keystead.testbed.LocalSmtp;
import io.keystead.testbed.Loopback;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavedMailTest {
    @TempDir
    Path path;

    @Test
    void mailOutlastsRestartsNewestFirst() throws IOException {
        assertThat(runAndMail("Ada@example.com", "one")).containsExactly("one");
        assertThat(runAndMail("other@example.com", "two")).containsExactly("one");
        assertThat(runAndMail("ada@example.com", "three")).containsExactly("three", "one");
    }

    @Test
    void aDamagedFileIsNamed() throws IOException {
        Files.writeString(path.resolve("mail.json"), "{");

        assertThatThrownBy(() -> runAndMail("ada@example.com", "one"))
                .isInstanceOf(StackException.class)
                .hasMessageContaining("mail.json");
    }

    /** Gives the subjects in Ada's inbox. */
    private List<String> runAndMail(String to, String subject) throws IOException {
        try (DataFolder folder = DataFolder.open(path);
                LocalSmtp smtp = LocalSmtp.start();
                var saved = new SavedMail(folder, smtp)) {
            var server = new ServerSetup(smtp.port(), Loopback.HOST, ServerSetup.PROTOCOL_SMTP);
            GreenMailUtil.sendTextEmail(to, "keystead@example.com", subject, "text", server);
            return saved.inbox("ADA@example.com").stream()
                    .map(LocalSmtp.Mail::subject)
                    .toList();
        }
    }
}
