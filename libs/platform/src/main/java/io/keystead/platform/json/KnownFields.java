package io.keystead.platform.json;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names the fields of a {@code JsonNode} component that is read by hand, so that any other can be reported. The component
 * is an object or an array of objects. Without this annotation it is free-form, like typed data.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.PARAMETER})
public @interface KnownFields {
    String[] value();
}
