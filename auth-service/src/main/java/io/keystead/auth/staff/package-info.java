/** A project's staff: their sessions, what each role may ask of the server API, and the record of what they did. */
package io.keystead.auth.staff;
