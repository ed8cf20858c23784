/** A wallet's activity feed, which a signed-in user and a server key read in the same types. */
package io.keystead.client.activity;
