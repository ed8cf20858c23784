package io.keystead.devstack.proxy;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.keystead.devstack.dev.DevMail;
import io.keystead.devstack.dev.StackInfo;
import io.keystead.testbed.LocalSmtp;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.json.Json;
import java.net.URLDecoder;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code /dev/info} and {@code /dev/mail}. */
record DevRoutes(Vertx vertx, Supplier<StackInfo> info, Function<String, List<LocalSmtp.Mail>> inbox) {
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
        if (!Set.of("/dev/info", "/dev/mail").contains(request.path())) {
            Refusal.NO_ROUTE.send(request);
        } else if (!request.method().equals(HttpMethod.GET)) {
            Refusal.ONLY_GET.send(request);
        } else if (request.path().equals("/dev/info")) {
            reply(request, info::get);
        } else {
            recipient(request)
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
    private static Optional<String> recipient(HttpServerRequest request) {
        try {
            return Stream.of(Objects.toString(request.query(), "").split("&", -1))
                    .filter(pair -> pair.startsWith("to="))
                    .map(pair -> URLDecoder.decode(pair.substring("to=".length()), UTF_8)
                            .strip()
                            .replace(' ', '+'))
                    .filter(address -> !address.isEmpty())
                    .findFirst();
        } catch (IllegalArgumentException badEscape) {
            return Optional.empty();
        }
    }

    private static boolean isLocal(@Nullable String hostOrOrigin) {
        return hostOrOrigin == null || LOCAL.matcher(hostOrOrigin).matches();
    }
}
