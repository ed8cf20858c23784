/** Support jobs: reading about a user, freezing, changing an email and erasing, with their audit record. */
package io.keystead.auth.support;
