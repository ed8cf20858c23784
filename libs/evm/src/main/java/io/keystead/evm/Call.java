package io.keystead.evm;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One call to an account: {@code value} wei, with {@code data} as its input. */
public record Call(
        Address to,
        @JsonFormat(shape = JsonFormat.Shape.STRING) BigInteger value,
        Bytes data) {
    public Call {
        Objects.requireNonNull(to, "to");
        Objects.requireNonNull(data, "data");
        Amounts.requireUint256(value);
    }

    /** Reads a call as requests carry it. An absent value is zero, and absent data is empty. */
    @JsonCreator
    public static Call parse(
            @JsonProperty("to") @Nullable String to,
            @JsonProperty("value") @Nullable String value,
            @JsonProperty("data") @Nullable String data) {
        if (to == null) {
            throw new InvalidValueException(InvalidValueException.Kind.ADDRESS, "to", "is missing");
        }
        return new Call(
                InvalidValueException.within("to", () -> Address.parse(to)),
                value == null ? BigInteger.ZERO : InvalidValueException.within("value", () -> Amounts.parse(value)),
                data == null ? Bytes.EMPTY : InvalidValueException.within("data", () -> Bytes.parse(data)));
    }
}
