package io.keystead.signing.kms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.keystead.platform.config.YamlFile;
import io.keystead.signing.support.KmsProxy;
import io.keystead.testbed.LocalAws;
import io.keystead.testbed.Loopback;
import io.keystead.testbed.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AwsKmsTest {
    private static LocalAws aws;

    private final KmsCalls kms = new KmsCalls();
    private LocalAws.DataKey key;

    @TempDir
    Path folder;

    @BeforeEach
    void start() {
        assumeTrue(Programs.hasToolForTest(LocalAws.PROGRAM), "moto is not installed");
        if (aws == null) {
            aws = LocalAws.start();
        }
        aws.checkNoCallers();
        key = aws.newDataKey(LocalAws.CONTEXT);
        use(new LocalAws.AccessKey("anyone", "any-secret"));
    }

    @AfterAll
    static void stop() {
        if (aws != null) {
            aws.close();
        }
    }

    @Test
    void aCallerWhoMayOnlyDecryptIsEnoughAndItsSignatureIsRight() {
        LocalAws.AccessKey decrypter = aws.newUser("kms:Decrypt");
        LocalAws.AccessKey encrypter = aws.newUser("kms:Encrypt");
        aws.checkCallersAfter(0);

        use(decrypter);
        assertThat(kms.decrypt(entry(aws.url(), ""))).isEqualTo(key.plaintext());
        use(new LocalAws.AccessKey(decrypter.id(), "another-secret"));
        kms.assertRefused(entry(aws.url(), "")).startsWith("AWS KMS answered 403");
        use(encrypter);
        kms.assertRefused(entry(aws.url(), "")).startsWith("AWS KMS answered 403");
        assertThat(kms.count("aws", "ok")).isOne();
    }

    @Test
    void aRenewedCredentialsFileCountsFromTheNextCall() throws IOException {
        Path file = folder.resolve("credentials");
        AwsKmsEntry entry = entry(aws.url(), "credentialsFile: " + file);
        LocalAws.AccessKey renewed = aws.newUser("kms:Decrypt");
        aws.checkCallersAfter(0);

        kms.assertUnavailable(entry).contains("cannot be read");
        Files.writeString(file, new LocalAws.AccessKey("AKIAEXPIRED", "expired").credentialsFile());
        kms.assertRefused(entry).startsWith("AWS KMS answered 403");
        Files.writeString(file, renewed.secret());
        kms.assertRefused(entry).isEqualTo(file + " is not an AWS credentials file");
        Files.writeString(file, "\uFEFF" + renewed.credentialsFile().replace("\n", "\r\n"));
        assertThat(kms.decrypt(entry)).isEqualTo(key.plaintext());
        kms.assertRefused(entry(aws.url(), "profile: other\ncredentialsFile: " + file))
                .endsWith("under [other]");
    }

    @Test
    void aWebIdentityIsExchangedForTheRolesSessionWithTheTokenOfTheMoment() throws IOException {
        Path tokenFile = folder.resolve("token");
        kms.environment.clear();
        kms.environment.put("AWS_ROLE_ARN", aws.newRole("kms:Decrypt"));
        kms.environment.put("AWS_WEB_IDENTITY_TOKEN_FILE", tokenFile.toString());
        try (var sts = new KmsProxy(aws.url())) {
            AwsKmsEntry entry = entry(aws.url(), sts.url(), "");
            for (String token : new String[] {"first.web.token", "second.web.token"}) {
                Files.writeString(tokenFile, token + "\n");
                // The exchange is unsigned, and the decryption after it is checked.
                aws.checkCallersAfter(1);

                assertThat(kms.decrypt(entry)).isEqualTo(key.plaintext());
                assertThat(sts.requests()).last().asString().contains("WebIdentityToken=" + token);
            }

            sts.answer(400, """
                    <ErrorResponse><Error><Code>InvalidIdentityToken</Code><Message>second.web.token</Message></Error></ErrorResponse>""");
            kms.assertRefused(entry).isEqualTo("AWS STS answered 400 InvalidIdentityToken");
        }
    }

    @Test
    void withoutCredentialsNothingIsAsked() throws IOException {
        kms.environment.clear();
        try (var proxy = new KmsProxy(aws.url())) {
            kms.assertRefused(entry(proxy.url(), "")).startsWith("AWS KMS needs credentialsFile, or the variables");
            assertThat(proxy.requests()).isEmpty();
        }
    }

    @Test
    void aCiphertextOfAnotherKeyOrContextIsRefused() {
        LocalAws.DataKey other = aws.newDataKey(Map.of());

        key = new LocalAws.DataKey(other.keyArn(), key.plaintext(), key.ciphertext());
        kms.assertRefused(entry(aws.url(), "")).contains("the key that made the ciphertext");
        key = other;
        kms.assertRefused(entry(aws.url(), "")).contains("encryption context keystead=master-key");
    }

    /** moto decrypts with a disabled key and never throttles, so those answers are injected. */
    @Test
    void everyFaultEndsTheCallWithAMessageThatHoldsNoSecret() throws IOException {
        kms.environment.put("AWS_SESSION_TOKEN", "session-token");
        kms.assertUnavailable(entry(Loopback.httpUrl(Loopback.freePort()), "")).contains("Connection refused");
        try (var proxy = new KmsProxy(aws.url())) {
            AwsKmsEntry entry = entry(proxy.url(), "");

            proxy.answer(400, error("DisabledException"));
            kms.assertRefused(entry).isEqualTo("AWS KMS answered 400 DisabledException");
            proxy.answer(400, error("InvalidSignatureException"));
            kms.assertRefused(entry).isEqualTo("AWS KMS answered 400 InvalidSignatureException");
            proxy.answer(400, error("ThrottlingException"));
            kms.assertUnavailable(entry).isEqualTo("AWS KMS answered 400 ThrottlingException");
            proxy.answer(500, error("KMSInternalException"));
            kms.assertUnavailable(entry).isEqualTo("AWS KMS answered 500 KMSInternalException");
            assertThat(proxy.requests()).hasSize(4);
            proxy.answer(200, "{\"Plaintext\": " + key.plaintext());
            kms.assertUnavailable(entry).matches("AWS KMS gave no usable answer \\(\\w+\\)");
            proxy.answer(200, "{}");
            kms.assertUnavailable(entry).startsWith("AWS KMS gave no usable answer");
            proxy.drop();
            kms.assertUnavailable(entry).startsWith("AWS KMS gave no usable answer");
            proxy.hang();
            kms.assertUnavailable(entry(proxy.url(), "timeout: 200ms")).contains("Timeout");
            proxy.stall();
            kms.assertUnavailable(entry(proxy.url(), "timeout: 200ms")).contains("Timeout");
            proxy.pass();
            assertThat(kms.decrypt(entry)).isEqualTo(key.plaintext());

            kms.environment.put("AWS_SESSION_TOKEN", "session\ntoken");
            kms.assertRefused(entry).isEqualTo("The AWS session token must hold one token, with no spaces in it");
        }
    }

    private static String error(String type) {
        return "{\"__type\": \"" + type + "\", \"message\": \"x-amz-security-token:session-token\"}";
    }

    private void use(LocalAws.AccessKey access) {
        kms.environment.put("AWS_ACCESS_KEY_ID", access.id());
        kms.environment.put("AWS_SECRET_ACCESS_KEY", access.secret());
    }

    private AwsKmsEntry entry(String endpoint, String more) {
        return entry(endpoint, endpoint, more);
    }

    private AwsKmsEntry entry(String endpoint, String stsEndpoint, String more) {
        return YamlFile.parse(
                "keyArn: %s\nciphertext: %s\nendpoint: %s\nstsEndpoint: %s\n%s"
                        .formatted(key.keyArn(), key.ciphertext(), endpoint, stsEndpoint, more),
                AwsKmsEntry.class);
    }
}
