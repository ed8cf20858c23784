/** What signing-service and indexer-service tell auth-service, which joins it into a wallet's activity feed. */
package io.keystead.platform.activity;
