/** The x402 facilitator, which verifies and settles the payments to a project's own paid API. */
package io.keystead.signing.server.x402;
