package io.keystead.indexer.server;

import com.fasterxml.jackson.annotation.JsonValue;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.internal.ServerScope;
import io.keystead.platform.json.Inputs;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Whose a wallet is, which decides the scope that reads its deposits. */
public enum WalletOwner {
    PROJECT(ServerScope.WALLETS_READ),
    USER(ServerScope.USERS_READ);

    private final ServerScope scope;

    WalletOwner(ServerScope scope) {
        this.scope = scope;
    }

    /** The column is null for a user's wallet, as the field is absent in events. */
    static WalletOwner stored(@Nullable String owner) {
        return PROJECT.wireName().equals(owner) ? PROJECT : USER;
    }

    static WalletOwner parse(String written) {
        return Stream.of(values())
                .filter(owner -> owner.wireName().equals(Inputs.keyword(written)))
                .findFirst()
                .orElseThrow(() -> ApiException.invalid("owner", "must be project or user"));
    }

    ServerScope scope() {
        return scope;
    }

    @JsonValue
    public String wireName() {
        return name().toLowerCase(Locale.ROOT);
    }
}
