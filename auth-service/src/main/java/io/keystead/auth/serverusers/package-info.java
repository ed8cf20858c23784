/** The server API's users, in the shapes of Privy's. */
package io.keystead.auth.serverusers;
