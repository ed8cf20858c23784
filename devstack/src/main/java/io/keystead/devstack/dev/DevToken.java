package io.keystead.devstack.dev;

/** The answer of {@code /dev/jwt}. */
public record DevToken(String token) {}
