/**
 * A service's check mode, {@code java -jar quarkus-run.jar doctor}. It checks the settings with the service's own loaders and
 * clients, and changes nothing. See {@code docs/operations/doctor.md}.
 */
package io.keystead.platform.doctor;
