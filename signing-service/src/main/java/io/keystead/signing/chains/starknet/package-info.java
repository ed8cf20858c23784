/** Starknet. No other package imports this one. */
package io.keystead.signing.chains.starknet;
