/** The server API's routes to the agents of a wallet. */
package io.keystead.signing.server.agents;
