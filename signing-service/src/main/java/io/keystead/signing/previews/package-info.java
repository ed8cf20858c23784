/** Shows a user what a transaction or a signature would do, before they agree to it. No key is used. */
package io.keystead.signing.previews;
