package io.keystead.devstack.dev;

/** An item in the reply of {@code GET /dev/mail}. */
public record DevMail(String subject, String text) {}
