/** The JSON-RPC calls that clients make of an Ethereum node through this service. */
package io.keystead.signing.reads;
