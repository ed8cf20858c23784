/** The conventions of the server API, for every service that answers a part of it. */
package io.keystead.platform.serverapi;
