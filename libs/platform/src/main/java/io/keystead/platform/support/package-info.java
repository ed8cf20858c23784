/** What auth-service asks of the other services for the support jobs. */
package io.keystead.platform.support;
