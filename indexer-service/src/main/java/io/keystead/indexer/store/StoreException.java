package io.keystead.indexer.store;

import java.sql.SQLException;

/** The database failed. The store that threw it can no longer be trusted to hold its lock, and must be closed. */
public class StoreException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    StoreException(SQLException cause) {
        super(cause.getMessage(), cause);
    }
}
