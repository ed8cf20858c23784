package io.keystead.signing.kms;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import software.amazon.awssdk.auth.credentials.AnonymousCredentialsProvider;
import software.amazon.awssdk.auth.credentials.AwsBasicCredentials;
import software.amazon.awssdk.auth.credentials.AwsCredentials;
import software.amazon.awssdk.auth.credentials.AwsSessionCredentials;
import software.amazon.awssdk.profiles.Profile;
import software.amazon.awssdk.profiles.ProfileFile;
import software.amazon.awssdk.services.sts.StsClient;

/**
 * Finds AWS credentials in the entry's file, or else in the environment's access key or web identity. The SDK's own chain is
 * not used, since it ends at the instance metadata service, and so at whatever role the machine happens to have.
 */
final class AwsIdentity {
    /** The shortest that STS grants. */
    private static final int SESSION_SECONDS = 900;

    private AwsIdentity() {}

    static AwsCredentials of(AwsKmsEntry entry, Map<String, String> environment) {
        if (entry.credentialsFile() != null) {
            return fromFile(entry.credentialsFile(), entry.profile());
        }
        return accessKey(
                        Credentials.variable(environment, "AWS_ACCESS_KEY_ID"),
                        Credentials.variable(environment, "AWS_SECRET_ACCESS_KEY"),
                        Credentials.variable(environment, "AWS_SESSION_TOKEN"))
                .or(() -> Credentials.variable(environment, "AWS_ROLE_ARN")
                        .flatMap(role -> Credentials.variable(environment, "AWS_WEB_IDENTITY_TOKEN_FILE")
                                .map(tokenFile -> assumeRole(entry, role, Path.of(tokenFile)))))
                .orElseThrow(
                        () -> KmsException.refused(
                                "AWS KMS needs credentialsFile, or the variables"
                                        + " AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or AWS_ROLE_ARN and AWS_WEB_IDENTITY_TOKEN_FILE"));
    }

    private static AwsCredentials fromFile(Path file, String name) {
        String text = Credentials.file(file);
        Optional<Profile> found;
        try {
            found = ProfileFile.builder()
                    .type(ProfileFile.Type.CREDENTIALS)
                    .content(text)
                    .build()
                    .profile(name);
        } catch (RuntimeException malformed) {
            throw KmsException.refused(file + " is not an AWS credentials file");
        }
        return found.flatMap(profile -> accessKey(
                        profile.property("aws_access_key_id"),
                        profile.property("aws_secret_access_key"),
                        profile.property("aws_session_token")))
                .orElseThrow(() -> KmsException.refused(
                        "%s has no aws_access_key_id and aws_secret_access_key under [%s]".formatted(file, name)));
    }

    private static Optional<AwsCredentials> accessKey(
            Optional<String> id, Optional<String> secret, Optional<String> session) {
        if (id.isEmpty() || secret.isEmpty()) {
            return Optional.empty();
        }
        String checkedId = Credentials.token(id.get(), "The AWS access key id");
        String checkedSecret = Credentials.token(secret.get(), "The AWS secret access key");
        return Optional.of(session.filter(token -> !token.isEmpty())
                .<AwsCredentials>map(token -> AwsSessionCredentials.create(
                        checkedId, checkedSecret, Credentials.token(token, "The AWS session token")))
                .orElseGet(() -> AwsBasicCredentials.create(checkedId, checkedSecret)));
    }

    private static AwsCredentials assumeRole(AwsKmsEntry entry, String role, Path tokenFile) {
        String token = Credentials.token(Credentials.file(tokenFile), tokenFile);
        try (StsClient sts = AwsKms.configure(
                        StsClient.builder(), entry, entry.stsEndpoint(), AnonymousCredentialsProvider.create())
                .build()) {
            var session = sts.assumeRoleWithWebIdentity(request -> request.roleArn(role)
                            .roleSessionName("keystead-signing")
                            .durationSeconds(SESSION_SECONDS)
                            .webIdentityToken(token))
                    .credentials();
            return AwsSessionCredentials.create(
                    session.accessKeyId(), session.secretAccessKey(), session.sessionToken());
        } catch (RuntimeException e) {
            throw AwsKms.failure("AWS STS", e);
        }
    }
}
