package io.keystead.trustlist.verdicts;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.math.BigInteger;

/**
 * The most that something can take of one token, in base units.
 *
 * @param token {@code native}, or an address in lower case
 */
public record Cost(
        String token,
        @JsonFormat(shape = JsonFormat.Shape.STRING) BigInteger amount) {}
