package io.keystead.trustlist.lists;

import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.Failures;
import io.keystead.platform.framework.HttpFilters;
import io.keystead.platform.framework.RequestBodies;
import io.keystead.trustlist.documents.Documents;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.BodyHandler;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.concurrent.Semaphore;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Lets a list's file be larger than other request bodies. Such a file takes many times its size in memory, so it is
 * read only once its sender has shown the list's token, and only one at a time.
 */
@Singleton
class LargeImports {
    private static final Pattern PATH = Pattern.compile("/trustlists/v1/networks/([^/]+)/lists/([^/]+)/file/?");

    /** Before the platform's own body handler, which leaves a body alone that has been read. */
    private static final int PRIORITY = HttpFilters.BEFORE_BODY - 400;

    private final BodyHandler largeBody =
            BodyHandler.create(false).setBodyLimit(Documents.MAX_BYTES).setMergeFormAttributes(false);
    private final Semaphore permit = new Semaphore(1);
    private final ListRequests requests;

    LargeImports(ListRequests requests) {
        this.requests = requests;
    }

    void install(@Observes HttpFilters filters) {
        filters.register(this::filter, PRIORITY);
    }

    private void filter(RoutingContext http) {
        if (!http.request().method().equals(HttpMethod.PUT)) {
            http.next();
            return;
        }
        Matcher path = PATH.matcher(http.normalizedPath());
        // Netty has already refused a length that is not a number.
        String header = http.request().getHeader(HttpHeaders.CONTENT_LENGTH);
        long length = header == null ? -1 : Long.parseLong(header.strip());
        if (!path.matches() || (length >= 0 && length <= RequestBodies.MAX_BYTES)) {
            http.next();
        } else if (length > Documents.MAX_BYTES) {
            http.fail(Failures.badRequest("The file is larger than the limit of 16 MiB. Import it in parts.")
                    .withStatus(413));
        } else {
            http.request().pause();
            Uni.createFrom()
                    .deferred(() -> requests.dryRun(
                            http, path.group(1), edit -> edit.asOwnerOf(ListRequests.listId(path.group(2)))))
                    .subscribe()
                    .with(owned -> read(http, length >= 0), http::fail);
        }
    }

    /** A body of unknown length is probably small, so without the permit it goes on under the usual limit. */
    private void read(RoutingContext http, boolean knownToBeLarge) {
        // The end handler would never run for a request that is over, and the permit would be lost.
        if (http.response().closed() || http.response().ended()) {
            return;
        }
        if (permit.tryAcquire()) {
            http.addEndHandler(ended -> permit.release());
            largeBody.handle(http);
        } else if (knownToBeLarge) {
            http.fail(ApiException.overloaded());
        } else {
            http.next();
        }
    }
}
