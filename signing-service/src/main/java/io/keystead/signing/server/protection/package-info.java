/** The server API's view of what guards a wallet. */
package io.keystead.signing.server.protection;
