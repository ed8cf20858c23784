/** This service's part of the support jobs. auth-service checks their scopes, keeps their audit record and repeats what fails. */
package io.keystead.signing.server.support;
