/** The routes of the server API for wallets, their owner keys, and signing and sending with them. */
package io.keystead.signing.server.wallets;
