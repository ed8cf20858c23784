/** The remote signer: Ethereum's JSON-RPC, with the project's own wallets as its accounts. */
package io.keystead.signing.server.rpc;
