/** The part of a wallet's activity feed that this service knows: what the wallet was asked to send. */
package io.keystead.signing.activity;
