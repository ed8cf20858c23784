package io.keystead.signing.limits;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.math.BigInteger;

/**
 * The most that the unsafe parts of a request can take of one token.
 *
 * @param token {@code native}, or an address in lower case
 */
public record Cost(
        String token,
        @JsonFormat(shape = JsonFormat.Shape.STRING) BigInteger amount) {}
