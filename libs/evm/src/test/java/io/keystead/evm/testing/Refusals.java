package io.keystead.evm.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.evm.InvalidValueException;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

public final class Refusals {
    private Refusals() {}

    public static InvalidValueException refusal(ThrowingCallable parser) {
        return org.junit.jupiter.api.Assertions.assertThrows(InvalidValueException.class, parser::call);
    }

    public static void assertRefused(ThrowingCallable parser, String path, String problem) {
        InvalidValueException refusal = refusal(parser);
        assertThat(refusal.path()).isEqualTo(path);
        assertThat(refusal.problem()).contains(problem);
    }
}
