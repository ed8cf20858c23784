/** What the resources of the server API share. Each of them only translates to the packages that users' methods use. */
package io.keystead.signing.server;
