package io.keystead.auth.activity;

import io.keystead.platform.activity.IndexedPages;
import io.keystead.platform.activity.SentPage;

/** A transaction that has its place on a page, before its transfers are read. */
sealed interface Found {
    String network();

    record Sent(SentPage.Entry entry) implements Found {
        @Override
        public String network() {
            return entry.network();
        }
    }

    record Indexed(String network, IndexedPages.Entry entry) implements Found {}
}
