/** Calls to indexer-service. */
package io.keystead.auth.indexer;
