package io.keystead.acceptance.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.keystead.client.errors.OmsSdkException;
import io.keystead.client.errors.ServerError;

/** The server's refusals, as the Java client reports them. */
public final class Refusals {
    private Refusals() {}

    public static ServerError refusalOf(Runnable call) {
        OmsSdkException thrown = catchThrowableOfType(OmsSdkException.class, call::run);
        assertThat(thrown).as("the refusal").isNotNull();
        return thrown.serverError().orElseThrow(() -> new AssertionError("The server did not refuse", thrown));
    }
}
