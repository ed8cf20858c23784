package io.keystead.indexer.follow;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

final class DaemonThreads {
    private DaemonThreads() {}

    static ExecutorService single(String name) {
        return Executors.newSingleThreadExecutor(task -> {
            Thread daemon = new Thread(task, name);
            daemon.setDaemon(true);
            return daemon;
        });
    }
}
