/** The rules by which an account's nonces reach the chain. They are pure, and know no chain family. */
package io.keystead.signing.queue;
