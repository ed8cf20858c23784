/** Pays many rows from one of a project's wallets. Each row is an ordinary transaction, and its key pays at most once. */
package io.keystead.signing.payouts;
