/** Learns from signing-service's events which addresses are Keystead's wallets, and whose they are. */
package io.keystead.indexer.wallets;
