package io.keystead.signing.kms;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.json.Json;
import io.smallrye.mutiny.TimeoutException;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.RequestOptions;
import io.vertx.core.net.PemTrustOptions;
import java.io.IOException;
import java.util.Base64;
import java.util.Map;

/**
 * Decrypts with Vault's transit engine. It never calls {@code encrypt}, which creates a key whose name is misspelt, and it
 * follows no redirect, which would hand the token to another host.
 */
final class VaultTransit {
    private static final int MAX_REPLY_BYTES = 64 * 1024;
    private static final int MAX_QUOTED = 200;

    private VaultTransit() {}

    private record Request(String ciphertext) {}

    private record Reply(int status, Buffer body) {}

    static byte[] decrypt(Vertx vertx, VaultEntry entry, Map<String, String> environment) {
        String token = token(entry, environment);
        Reply reply = post(vertx, entry, token);
        JsonNode body = parse(reply.body());
        if (reply.status() != 200) {
            throw failure(entry, reply.status(), body.at("/errors/0").asText().replace(token, "[secret]"));
        }
        JsonNode plaintext = body.at("/data/plaintext");
        if (plaintext.isTextual()) {
            try {
                return Base64.getDecoder().decode(plaintext.asText());
            } catch (IllegalArgumentException notBase64) {
                // Reported below.
            }
        }
        throw KmsException.unavailable("Vault's answer holds no plaintext");
    }

    private static String token(VaultEntry entry, Map<String, String> environment) {
        if (entry.tokenFile() != null) {
            return Credentials.token(Credentials.file(entry.tokenFile()), entry.tokenFile());
        }
        return Credentials.variable(environment, "VAULT_TOKEN")
                .map(token -> Credentials.token(token, "VAULT_TOKEN"))
                .orElseThrow(() -> KmsException.refused("Vault needs tokenFile or the variable VAULT_TOKEN"));
    }

    private static Reply post(Vertx vertx, VaultEntry entry, String token) {
        var options = new HttpClientOptions();
        if (entry.caFile() != null) {
            String certificates = Credentials.file(entry.caFile());
            if (!certificates.contains("-----BEGIN CERTIFICATE-----")) {
                throw KmsException.refused(entry.caFile() + " holds no certificate in PEM");
            }
            options.setTrustOptions(new PemTrustOptions().addCertValue(Buffer.buffer(certificates)));
        }
        var request = new RequestOptions()
                .setMethod(HttpMethod.POST)
                .setAbsoluteURI("%s/v1/%s/decrypt/%s"
                        .formatted(entry.url().toString().replaceFirst("/+$", ""), entry.mount(), entry.keyName()))
                .setFollowRedirects(false)
                .putHeader("Content-Type", "application/json")
                // Vault Proxy can be set to refuse requests without it.
                .putHeader("X-Vault-Request", "true")
                .putHeader("X-Vault-Token", token);
        HttpClient http = vertx.createHttpClient(options);
        try {
            // The reader is attached on the event loop, so that no part of the reply can pass before it.
            Future<Reply> reply = http.request(request).compose(call -> {
                Future<Reply> read = call.response().compose(VaultTransit::read);
                return call.end(Json.text(new Request(entry.ciphertext()))).compose(sent -> read);
            });
            return Uni.createFrom()
                    .completionStage(reply.toCompletionStage())
                    .await()
                    .atMost(entry.timeout());
        } catch (TimeoutException e) {
            throw KmsException.unavailable(
                    "Vault did not answer within " + entry.timeout().toMillis() + " ms");
        } finally {
            var unused = http.close();
        }
    }

    private static Future<Reply> read(HttpClientResponse response) {
        Promise<Reply> reply = Promise.promise();
        Buffer body = Buffer.buffer();
        response.exceptionHandler(reply::tryFail)
                .endHandler(end -> reply.tryComplete(new Reply(response.statusCode(), body)))
                .handler(part -> {
                    if (body.length() + part.length() > MAX_REPLY_BYTES) {
                        reply.tryFail(KmsException.unavailable("Vault's answer is larger than 64 KiB"));
                    } else {
                        body.appendBuffer(part);
                    }
                });
        return reply.future();
    }

    /** What is not JSON is from a proxy on the way, and is not quoted. */
    private static JsonNode parse(Buffer body) {
        try {
            return Json.MAPPER.readTree(body.getBytes());
        } catch (IOException notJson) {
            return Json.MAPPER.missingNode();
        }
    }

    private static KmsException failure(VaultEntry entry, int status, String error) {
        String words = error.replaceAll("[^\\p{Graph}]+", " ").strip();
        String message = "Vault answered %d to %s/decrypt/%s%s"
                .formatted(
                        status,
                        entry.mount(),
                        entry.keyName(),
                        words.isEmpty() ? "" : ": " + words.substring(0, Math.min(words.length(), MAX_QUOTED)));
        // 412 is from a standby that has not caught up yet.
        return status >= 500 || status == 429 || status == 412
                ? KmsException.unavailable(message)
                : KmsException.refused(message);
    }
}
