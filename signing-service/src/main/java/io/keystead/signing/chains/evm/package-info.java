/** Ethereum and the chains like it. No other package imports this one. */
package io.keystead.signing.chains.evm;
