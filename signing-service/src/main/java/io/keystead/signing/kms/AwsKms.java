package io.keystead.signing.kms;

import java.net.URI;
import java.util.Base64;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.auth.credentials.AwsCredentialsProvider;
import software.amazon.awssdk.auth.credentials.StaticCredentialsProvider;
import software.amazon.awssdk.awscore.client.builder.AwsClientBuilder;
import software.amazon.awssdk.awscore.client.builder.AwsSyncClientBuilder;
import software.amazon.awssdk.awscore.defaultsmode.DefaultsMode;
import software.amazon.awssdk.awscore.exception.AwsServiceException;
import software.amazon.awssdk.awscore.retry.AwsRetryStrategy;
import software.amazon.awssdk.core.SdkBytes;
import software.amazon.awssdk.http.urlconnection.UrlConnectionHttpClient;
import software.amazon.awssdk.profiles.ProfileFile;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.kms.KmsClient;

/** Decrypts with AWS KMS. Only this class and {@link AwsIdentity} touch the SDK, so it is loaded only when it is used. */
final class AwsKms {
    /** Ciphertexts were made with it, so it must never change. */
    private static final Map<String, String> CONTEXT = Map.of("keystead", "master-key");

    private static final Map<String, String> HINTS = Map.of(
            "InvalidCiphertextException",
                    ". The ciphertext must be made with the encryption context keystead=master-key",
            "IncorrectKeyException", ". The ciphertext was not made with the key that keyArn names",
            "AccessDeniedException", ". The caller needs kms:Decrypt on the key that made the ciphertext");

    private AwsKms() {}

    static byte[] decrypt(AwsKmsEntry entry, Map<String, String> environment) {
        var credentials = StaticCredentialsProvider.create(AwsIdentity.of(entry, environment));
        try (KmsClient kms = configure(KmsClient.builder(), entry, entry.endpoint(), credentials)
                .build()) {
            return kms.decrypt(request -> request.keyId(entry.keyArn())
                            .encryptionContext(CONTEXT)
                            .ciphertextBlob(
                                    SdkBytes.fromByteArray(Base64.getDecoder().decode(entry.ciphertext()))))
                    .plaintext()
                    .asByteArrayUnsafe();
        } catch (RuntimeException e) {
            throw failure("AWS KMS", e);
        }
    }

    /** Gives every setting whose default would read {@code ~/.aws} or ask the instance metadata service. */
    static <B extends AwsClientBuilder<B, C> & AwsSyncClientBuilder<B, C>, C> B configure(
            B client, AwsKmsEntry entry, @Nullable URI endpoint, AwsCredentialsProvider credentials) {
        if (endpoint != null) {
            client.endpointOverride(endpoint);
        }
        return client.region(Region.of(entry.region()))
                .credentialsProvider(credentials)
                .defaultsMode(DefaultsMode.STANDARD)
                .httpClientBuilder(UrlConnectionHttpClient.builder()
                        .connectionTimeout(entry.timeout())
                        .socketTimeout(entry.timeout())
                        .proxyConfiguration(proxy -> proxy.useEnvironmentVariablesValues(false)))
                .overrideConfiguration(settings -> settings.apiCallTimeout(entry.timeout())
                        .retryStrategy(AwsRetryStrategy.doNotRetry())
                        .defaultProfileFile(ProfileFile.aggregator().build()));
    }

    /** Only the error's code is quoted: AWS's message about a wrong signature repeats the request, with its session token. */
    static KmsException failure(String service, RuntimeException failure) {
        if (!(failure instanceof AwsServiceException answer)) {
            return KmsException.unanswered(service, failure);
        }
        String given = answer.awsErrorDetails() == null
                ? null
                : answer.awsErrorDetails().errorCode();
        String code = given != null && given.matches("[A-Za-z]{1,60}") ? given : "";
        String message = "%s answered %d %s"
                        .formatted(service, answer.statusCode(), code)
                        .strip()
                + HINTS.getOrDefault(code, "");
        return answer.statusCode() >= 500 || answer.isThrottlingException() || code.equals("IDPCommunicationError")
                ? KmsException.unavailable(message)
                : KmsException.refused(message);
    }
}
