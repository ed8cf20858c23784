/** A wallet's activity feed, which joins what signing-service sent for it to what indexer-service saw on chain. */
package io.keystead.auth.activity;
