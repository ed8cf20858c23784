/** The routes that the console's page needs beside the rest of the server API: signing in, and the staff's audit record. */
package io.keystead.auth.console;
