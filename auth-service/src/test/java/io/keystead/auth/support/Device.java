package io.keystead.auth.support;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.crypto.Sha256;
import io.keystead.platform.json.Json;
import java.net.URI;
import java.net.http.HttpRequest;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;

/** One key speaking the wallet protocol to one project. Its nonces count from 1. */
public record Device(String url, String project, Key key, MailServer mail, AtomicLong nonce) {
    public Device(String url, String project, Key key, MailServer mail) {
        this(url, project, key, mail, new AtomicLong());
    }

    /** A code that was mailed, and what goes with it. */
    public record Code(String verifier, String challenge, String digits) {
        public Map<String, Object> answer() {
            return new HashMap<>(Map.of(
                    "identityType",
                    "email",
                    "authMode",
                    "otp",
                    "verifier",
                    verifier,
                    "answer",
                    Sha256.base64Url(challenge + digits)));
        }

        public Map<String, Object> wrongAnswer() {
            return new Code(verifier, challenge, digits.equals("000000") ? "000001" : "000000").answer();
        }
    }

    public static String newAddress() {
        return "user-" + UUID.randomUUID() + "@example.test";
    }

    /** The same key and counter, talking to another replica. */
    public Device at(String otherUrl) {
        return new Device(otherUrl, project, key, mail, nonce);
    }

    public Answer call(String method, Object body) {
        return Answer.to(signed(method, body));
    }

    public HttpRequest.Builder signed(String method, Object body) {
        return signed(method, body, nonce.incrementAndGet());
    }

    /** A string is sent as it stands, and anything else as JSON. */
    public HttpRequest.Builder signed(String method, Object body, long withNonce) {
        String path = "/rpc/Wallet/" + method;
        String text = body instanceof String raw ? raw : Json.text(body);
        return unsigned(path, text).header("OMS-Wallet-Signature", key.header(path, project, withNonce, text));
    }

    public HttpRequest.Builder unsigned(String path, String body) {
        return HttpRequest.newBuilder(URI.create(url + path))
                .header("X-Access-Key", project + "-access-key")
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(body));
    }

    public HttpRequest.Builder codeRequest(String handle) {
        return signed(
                "CommitVerifier",
                Map.of("identityType", "email", "authMode", "otp", "metadata", Map.of(), "handle", handle));
    }

    public Code askForCode(String handle) {
        JsonNode reply = Answer.to(codeRequest(handle)).ok();
        return new Code(
                reply.get("verifier").asText(),
                reply.get("challenge").asText(),
                mail.latestCode(reply.get("loginHint").asText()));
    }

    public JsonNode signIn(String handle) {
        return call("CompleteAuth", askForCode(handle).answer()).ok();
    }

    public JsonNode beginOidc(String issuer, String clientId, String redirectUri) {
        return commitOidc(issuer, clientId, redirectUri).ok();
    }

    public Answer commitOidc(String issuer, String clientId, String redirectUri) {
        return call(
                "CommitVerifier",
                Map.of(
                        "identityType",
                        "oidc",
                        "authMode",
                        "auth-code-pkce",
                        "metadata",
                        Map.of("iss", issuer, "aud", clientId, "redirect_uri", redirectUri)));
    }

    public HttpRequest.Builder oidcAnswer(JsonNode begun, String code) {
        return signed(
                "CompleteAuth",
                Map.of(
                        "identityType",
                        "oidc",
                        "authMode",
                        "auth-code-pkce",
                        "verifier",
                        begun.get("verifier").asText(),
                        "answer",
                        code));
    }

    public JsonNode beginJwt() {
        return call("CommitVerifier", Map.of("identityType", "jwt", "authMode", "token"))
                .ok();
    }

    public HttpRequest.Builder jwtAnswer(JsonNode begun, String token) {
        String verifier = begun.get("verifier").asText();
        return signed(
                "CompleteAuth",
                Map.of("identityType", "jwt", "authMode", "token", "verifier", verifier, "answer", token));
    }

    public Answer offerJwt(String token) {
        return Answer.to(jwtAnswer(beginJwt(), token));
    }

    public String createWallet() {
        return call("CreateWallet", Map.of("type", "ethereum"))
                .ok()
                .at("/wallet/id")
                .asText();
    }

    public Answer listWallets() {
        return call("ListWallets", "{}");
    }

    public Answer revoke(String walletId, String credentialId) {
        return call("RevokeAccess", Map.of("walletId", walletId, "targetCredentialId", credentialId));
    }
}
