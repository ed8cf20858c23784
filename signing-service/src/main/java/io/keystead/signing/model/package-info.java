/** The values that every other package shares. They do no input or output. */
package io.keystead.signing.model;
