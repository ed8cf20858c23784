package io.keystead.bench.upgrade;

import io.keystead.devstack.Replica;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;

/** Reads a replica's own count of its requests. */
final class Requests {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private Requests() {}

    /** Those that it has answered with 200 since it started, without health checks and readings of its metrics. */
    static long served(Replica replica) {
        HttpRequest request = HttpRequest.newBuilder(URI.create(replica.url() + "/q/metrics"))
                .timeout(Duration.ofMinutes(1))
                .build();
        return HTTP.sendAsync(request, HttpResponse.BodyHandlers.ofString())
                .join()
                .body()
                .lines()
                .filter(line -> line.startsWith("http_server_requests_seconds_count")
                        && line.contains("status=\"200\"")
                        && !line.contains("uri=\"/q/"))
                .mapToLong(line -> (long) Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1)))
                .sum();
    }
}
