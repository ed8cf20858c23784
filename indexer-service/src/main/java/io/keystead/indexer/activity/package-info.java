/** The part of a wallet's activity feed that this service knows: what moved on chain. */
package io.keystead.indexer.activity;
