package io.keystead.platform.internal;

import java.util.UUID;

/** Whom auth-service has proved a request to come from. */
public record Caller(String projectId, UUID userId, String credentialId, Scope scope) {}
