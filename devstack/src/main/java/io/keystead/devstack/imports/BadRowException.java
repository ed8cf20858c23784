package io.keystead.devstack.imports;

/** Why one row cannot be imported. The message never quotes a cell, since any cell may hold a secret by mistake. */
final class BadRowException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    BadRowException(String cause) {
        super(cause, null, false, false);
    }
}
