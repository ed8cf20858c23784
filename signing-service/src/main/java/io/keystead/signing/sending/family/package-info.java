/** What the sending engine needs from a chain family. The rules that decide when to sign, wait or give up are not here. */
package io.keystead.signing.sending.family;
