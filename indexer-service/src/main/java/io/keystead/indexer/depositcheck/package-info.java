/** Decides what transfers really brought to Keystead's wallets, and announces each deposit's changes of status. */
package io.keystead.indexer.depositcheck;
