package io.keystead.platform.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.InputCoercionException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.exc.InvalidNullException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import io.keystead.evm.InvalidValueException;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.Failures;
import java.io.IOException;
import java.util.Collection;
import java.util.Map;
import java.util.regex.Pattern;

/** Puts Jackson's failures in the caller's terms. Its own messages name Java classes and quote the input. */
final class JsonProblems {
    private JsonProblems() {}

    static ApiException notAnObject() {
        return Failures.badRequest("The body must be one JSON object.");
    }

    static ApiException explain(IOException failure) {
        if (!(failure instanceof JsonMappingException mapping)) {
            return malformed(failure);
        }
        String field = path(mapping);
        Throwable cause = mapping.getCause();
        if (cause instanceof InvalidValueException invalid) {
            return Failures.explain(field.isEmpty() ? invalid : invalid.under(field));
        }
        if (cause instanceof ApiException refusal) {
            return refusal;
        }
        if (cause instanceof InputCoercionException) {
            return ApiException.invalid(field, "is out of range");
        }
        if (cause instanceof IOException syntax) {
            return malformed(syntax);
        }
        if (field.isEmpty()) {
            return notAnObject();
        }
        if (mapping instanceof InvalidNullException) {
            return ApiException.invalid(field, "is required");
        }
        if (mapping instanceof MismatchedInputException mismatch && mismatch.getTargetType() != null) {
            return ApiException.invalid(field, "must be " + describe(mismatch.getTargetType()));
        }
        return ApiException.invalid(field, "has a value of the wrong kind");
    }

    private static ApiException malformed(IOException failure) {
        if (failure instanceof StreamConstraintsException) {
            return Failures.badRequest(
                    "The body is past a limit: JSON may nest %d deep, and a number may have %d digits."
                            .formatted(Json.MAX_DEPTH, Json.MAX_NUMBER_LENGTH));
        }
        if (failure instanceof JsonProcessingException syntax && syntax.getLocation() != null) {
            JsonLocation at = syntax.getLocation();
            String problem = String.valueOf(syntax.getOriginalMessage()).startsWith("Duplicate field")
                    ? "repeats a field"
                    : "is not valid JSON";
            return Failures.badRequest(
                    "The body %s at line %d, column %d.".formatted(problem, at.getLineNr(), at.getColumnNr()));
        }
        return Failures.badRequest("The body is not valid JSON.");
    }

    private static String path(JsonMappingException failure) {
        StringBuilder path = new StringBuilder();
        for (JsonMappingException.Reference step : failure.getPath()) {
            if (step.getFieldName() == null) {
                path.append('[').append(step.getIndex()).append(']');
            } else {
                path.append(path.isEmpty() ? "" : ".").append(step.getFieldName());
            }
        }
        // Jackson reports an absent component on its parent's path.
        if (failure instanceof InvalidNullException absent && absent.getPropertyName() != null) {
            String name = absent.getPropertyName().getSimpleName();
            if (!path.toString().matches("(?s)(.*\\.)?" + Pattern.quote(name) + "(\\[\\d+]|\\.[^.]*)?")) {
                path.append(path.isEmpty() ? "" : ".").append(name);
            }
        }
        return path.toString();
    }

    private static String describe(Class<?> type) {
        if (type == Boolean.class || type == boolean.class) {
            return "true or false";
        }
        if (type.isPrimitive() || Number.class.isAssignableFrom(type)) {
            return "a whole number";
        }
        if (type.isEnum()) {
            return "one of " + Json.text(type.getEnumConstants());
        }
        if (Collection.class.isAssignableFrom(type)) {
            return "an array";
        }
        return type.isRecord() || Map.class.isAssignableFrom(type) || JsonNode.class.isAssignableFrom(type)
                ? "an object"
                : "a string";
    }
}
