/** Asks guardians about a user's identities. auth-service keeps the identities, and reads the answer from here. */
package io.keystead.signing.identities;
