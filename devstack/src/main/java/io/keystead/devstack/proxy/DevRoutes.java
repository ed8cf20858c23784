package io.keystead.devstack.proxy;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.keystead.devstack.dev.DevMail;
import io.keystead.devstack.dev.DevToken;
import io.keystead.devstack.dev.StackInfo;
import io.keystead.testbed.LocalSmtp;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.json.Json;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code /dev/info}, {@code /dev/mail} and {@code /dev/jwt}. */
record DevRoutes(
        Vertx vertx,
        Supplier<StackInfo> info,
        Function<String, List<LocalSmtp.Mail>> inbox,
        Function<Map<String, ?>, String> tokens) {
    private static final Pattern LOCAL = Pattern.compile("(?i)(https?://)?(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?");

    void serve(HttpServerRequest request) {
        String origin = request.getHeader("Origin");
        // The mailbox holds sign-in codes. Checking Host keeps out a site whose name resolves to this machine.
        if (!isLocal(request.getHeader("Host")) || !isLocal(origin)) {
            Refusal.NOT_LOCAL.send(request);
            return;
        }
        if (origin != null) {
            request.response().putHeader("Access-Control-Allow-Origin", origin);
        }
        if (!Set.of("/dev/info", "/dev/mail", "/dev/jwt").contains(request.path())) {
            Refusal.NO_ROUTE.send(request);
        } else if (!request.method().equals(HttpMethod.GET)) {
            Refusal.ONLY_GET.send(request);
        } else if (request.path().equals("/dev/info")) {
            reply(request, info::get);
        } else if (request.path().equals("/dev/jwt")) {
            mint(request);
        } else {
            address(request, "to")
                    .ifPresentOrElse(
                            to -> reply(
                                    request,
                                    () -> inbox.apply(to).stream()
                                            .map(mail -> new DevMail(mail.subject(), mail.text()))
                                            .toList()),
                            () -> Refusal.badRequest(
                                            400, "to must be an email address, as in /dev/mail?to=user@example.com")
                                    .send(request));
        }
    }

    private void mint(HttpServerRequest request) {
        Optional<String> project = parameter(request, "project");
        Optional<String> subject = parameter(request, "sub");
        if (project.isEmpty() || subject.isEmpty()) {
            Refusal.badRequest(400, "project and sub are required, as in /dev/jwt?project=dev&sub=user-1")
                    .send(request);
            return;
        }
        Map<String, Object> claims = new HashMap<>(Map.of("aud", project.get(), "sub", subject.get()));
        parameter(request, "nonce").ifPresent(nonce -> claims.put("nonce", nonce));
        address(request, "email").ifPresent(email -> claims.putAll(Map.of("email", email, "email_verified", true)));
        reply(request, () -> new DevToken(tokens.apply(claims)));
    }

    private void reply(HttpServerRequest request, Callable<Object> result) {
        vertx.executeBlocking(() -> Json.encode(result.call()), false)
                .onSuccess(body -> request.response()
                        .putHeader("Content-Type", "application/json")
                        .putHeader("Cache-Control", "no-store")
                        .end(body))
                .onFailure(failure -> Refusal.unavailable(500, String.valueOf(failure.getMessage()))
                        .send(request));
    }

    /** An address has no spaces inside, so one there is a plus sign that was not escaped. */
    private static Optional<String> address(HttpServerRequest request, String name) {
        return parameter(request, name).map(address -> address.replace(' ', '+'));
    }

    private static Optional<String> parameter(HttpServerRequest request, String name) {
        try {
            return Stream.of(Objects.toString(request.query(), "").split("&", -1))
                    .filter(pair -> pair.startsWith(name + "="))
                    .map(pair -> URLDecoder.decode(pair.substring(name.length() + 1), UTF_8)
                            .strip())
                    .filter(value -> !value.isEmpty())
                    .findFirst();
        } catch (IllegalArgumentException badEscape) {
            return Optional.empty();
        }
    }

    private static boolean isLocal(@Nullable String hostOrOrigin) {
        return hostOrOrigin == null || LOCAL.matcher(hostOrOrigin).matches();
    }
}
