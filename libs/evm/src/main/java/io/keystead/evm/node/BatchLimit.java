package io.keystead.evm.node;

import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How many requests one URL takes in a batch, found by bisection between what it has accepted and refused. */
final class BatchLimit {
    static final int MAX = 100;

    /** After this, larger batches are tried again, since a provider's plan can change. */
    private static final long MEMORY = Duration.ofMinutes(10).toNanos();

    private static final Pattern NUMBER = Pattern.compile("\\b[1-9]\\d?\\b");

    private int size = MAX;
    private int largestAccepted;
    private int smallestRefused = MAX + 1;
    private long refusedAt;

    int size() {
        return size;
    }

    boolean hasAccepted(int requests) {
        return requests <= largestAccepted;
    }

    void accepted(int requests, long now) {
        if (smallestRefused <= MAX && now - refusedAt > MEMORY) {
            smallestRefused = MAX + 1;
        }
        largestAccepted = Math.max(largestAccepted, Math.min(requests, smallestRefused - 1));
        if (requests >= size) {
            size = (size + smallestRefused) / 2;
        }
    }

    /** @param message the provider's words, which often state the limit */
    void refused(int requests, String message, long now) {
        refusedAt = now;
        smallestRefused = Math.min(smallestRefused, requests);
        if (largestAccepted >= requests) {
            largestAccepted = 0;
        }
        Matcher stated = NUMBER.matcher(message);
        int limit = stated.find() ? Integer.parseInt(stated.group()) : requests;
        if (limit < requests && limit >= largestAccepted) {
            smallestRefused = Math.min(smallestRefused, limit + 1);
            size = smallestRefused - 1;
        } else {
            size = Math.min(size, Math.max(largestAccepted, requests / 2));
        }
    }
}
