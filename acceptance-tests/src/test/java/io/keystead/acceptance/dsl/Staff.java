package io.keystead.acceptance.dsl;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URLDecoder;
import java.util.Map;

/** A browser at a project's console. Paths are those under {@code /server/v1}. */
public record Staff(String url, String project, String cookie) {
    public static Staff signedOut(Keystead keystead, String project) {
        return new Staff(keystead.url(), project, "");
    }

    /** Signs in at the local provider as one of the subjects in the project's settings. */
    public static Staff signIn(Keystead keystead, String project, String subject) {
        Staff browser = signedOut(keystead, project);
        return browser.with(browser.console("sign-in", browser.visitProvider(subject, "{}")));
    }

    /** What the page would send to finish a sign-in, after the provider's form was filled in with these. */
    public Map<String, String> visitProvider(String subject, String claims) {
        JsonNode started = console("start", Map.of("method", "oidc")).ok();
        String back = Browser.logIn(started.get("url").asText(), subject, claims);
        String code = URLDecoder.decode(back.replaceFirst(".*[?&]code=([^&]*).*", "$1"), UTF_8);
        return Map.of("attempt", started.get("attempt").asText(), "code", code);
    }

    /** The same browser, once it has the cookie of a sign-in that succeeded. */
    public Staff with(Reply signedIn) {
        signedIn.ok();
        return new Staff(url, project, signedIn.header("Set-Cookie").replaceFirst(";.*", ""));
    }

    public Reply console(String route, Map<String, ?> body) {
        return asPage(Request.post("/console/api/" + route, body)).sendTo(url);
    }

    public Reply get(String path) {
        return request("GET", path, Map.of()).sendTo(url);
    }

    public Reply post(String path, Map<String, ?> body) {
        return request("POST", path, body).sendTo(url);
    }

    public Request request(String method, String path, Map<String, ?> body) {
        String json = body.isEmpty() ? "" : Request.JSON.valueToTree(body).toString();
        return asPage(new Request(method, "/server/v1" + path, Map.of("Content-Type", "application/json"), json));
    }

    private Request asPage(Request request) {
        Request named = request.with("X-Console-Project", project).with("Origin", url);
        return cookie.isEmpty() ? named : named.with("Cookie", cookie);
    }
}
