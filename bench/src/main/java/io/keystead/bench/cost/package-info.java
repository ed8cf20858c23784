/** What the indexer costs on a provider that charges for each call, and how that changes with the number of wallets. */
package io.keystead.bench.cost;
