package io.keystead.testbed;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;

/** AWS's KMS, IAM and STS, as moto plays them. It takes any credentials until {@link #checkCallersAfter} is called. */
public final class LocalAws implements AutoCloseable {
    public static final String PROGRAM = "moto_server";
    public static final Map<String, String> CONTEXT = Map.of("keystead", "master-key");

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final Path folder = Folders.temporary("moto");
    private final int port = Loopback.freePort();
    private final ChildProcess process;

    /** A new master key: in base64, and as the KMS key has encrypted it. */
    public record DataKey(String keyArn, String plaintext, String ciphertext) {}

    public record AccessKey(String id, String secret) {
        public String credentialsFile() {
            return "[default]\naws_access_key_id = %s\naws_secret_access_key = %s\n".formatted(id, secret);
        }
    }

    private LocalAws() {
        var command = new ProcessBuilder(
                Programs.tool(PROGRAM).orElseThrow().toString(), "-H", Loopback.HOST, "-p", Integer.toString(port));
        // moto uses boto3, which must find neither this machine's credentials nor a metadata service.
        command.environment().clear();
        command.environment()
                .putAll(Map.of(
                        "HOME", folder.toString(),
                        "AWS_ACCESS_KEY_ID", "moto",
                        "AWS_SECRET_ACCESS_KEY", "moto",
                        "AWS_DEFAULT_REGION", "eu-west-1",
                        "AWS_ENDPOINT_URL", url(),
                        "AWS_EC2_METADATA_DISABLED", "true"));
        process = new ChildProcess(PROGRAM, command, folder.resolve("log"));
        process.awaitReady(() -> process.output().contains("Running on"), Duration.ofMinutes(1));
    }

    public static LocalAws start() {
        return new LocalAws();
    }

    public String url() {
        return Loopback.httpUrl(port);
    }

    /** Under a new KMS key. */
    public DataKey newDataKey(Map<String, String> context) {
        String arn = kms("CreateKey", Map.of()).at("/KeyMetadata/Arn").asText();
        JsonNode key = kms("GenerateDataKey", Map.of("KeyId", arn, "KeySpec", "AES_256", "EncryptionContext", context));
        return new DataKey(
                arn, key.path("Plaintext").asText(), key.path("CiphertextBlob").asText());
    }

    /** The key of a new user, who may do only that. */
    public AccessKey newUser(String action) {
        String name = UUID.randomUUID().toString();
        iam("CreateUser", Map.of("UserName", name));
        iam("PutUserPolicy", Map.of("UserName", name, "PolicyName", "kms", "PolicyDocument", policy(action)));
        String reply = iam("CreateAccessKey", Map.of("UserName", name));
        return new AccessKey(element(reply, "AccessKeyId"), element(reply, "SecretAccessKey"));
    }

    /** The ARN of a new role, which may do only that. */
    public String newRole(String action) {
        String name = UUID.randomUUID().toString();
        String reply = iam("CreateRole", Map.of("RoleName", name, "AssumeRolePolicyDocument", "{}"));
        iam("PutRolePolicy", Map.of("RoleName", name, "PolicyName", "kms", "PolicyDocument", policy(action)));
        return element(reply, "Arn");
    }

    /** After so many more requests, moto verifies each one's signature with botocore, and its caller's policy. */
    public void checkCallersAfter(int requests) {
        resetAuth(Integer.toString(requests));
    }

    public void checkNoCallers() {
        resetAuth("inf");
    }

    @Override
    public void close() {
        process.kill();
        Folders.delete(folder);
    }

    private void resetAuth(String requests) {
        send(HttpRequest.newBuilder(URI.create(url() + "/moto-api/reset-auth")), "text/plain", requests);
    }

    /** moto does not compare a KMS request's key with a policy's resource. */
    private static String policy(String action) {
        return """
                {"Version": "2012-10-17", "Statement": [{"Effect": "Allow", "Action": "%s", "Resource": "*"}]}""".formatted(action);
    }

    private JsonNode kms(String action, Map<String, ?> body) {
        try {
            return JSON.readTree(send(
                    requestTo("kms").header("X-Amz-Target", "TrentService." + action),
                    "application/x-amz-json-1.1",
                    JSON.writeValueAsString(body)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String iam(String action, Map<String, String> fields) {
        String form = fields.entrySet().stream()
                .map(field -> "&" + field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                .collect(Collectors.joining());
        return send(
                requestTo("iam"), "application/x-www-form-urlencoded", "Version=2010-05-08&Action=" + action + form);
    }

    /** moto finds the service and the region in the signature's scope. */
    private HttpRequest.Builder requestTo(String service) {
        return HttpRequest.newBuilder(URI.create(url() + "/"))
                .header(
                        "Authorization",
                        "AWS4-HMAC-SHA256 Credential=admin/20260101/eu-west-1/" + service
                                + "/aws4_request, SignedHeaders=host, Signature=0");
    }

    private static String send(HttpRequest.Builder request, String type, String body) {
        request.header("Content-Type", type)
                .timeout(Duration.ofSeconds(60))
                .POST(HttpRequest.BodyPublishers.ofString(body));
        HttpResponse<String> response = HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
        if (response.statusCode() != 200) {
            throw new IllegalStateException("moto answered " + response.statusCode() + ": " + response.body());
        }
        return response.body();
    }

    private static String element(String xml, String name) {
        return xml.substring(xml.indexOf("<" + name + ">") + name.length() + 2, xml.indexOf("</" + name + ">"));
    }
}
