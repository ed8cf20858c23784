/** The routes of the server API that this service answers. auth-service proves the server key, and forwards the request. */
package io.keystead.indexer.server;
