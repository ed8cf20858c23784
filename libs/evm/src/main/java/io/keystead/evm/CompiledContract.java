package io.keystead.evm;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** A contract that the build compiled from {@code contracts/src}. */
public record CompiledContract(Bytes creationCode, Bytes runtimeCode) {
    public static CompiledContract load(String name) {
        try (InputStream resource = CompiledContract.class.getResourceAsStream("/contracts/" + name + ".json")) {
            if (resource == null) {
                throw new IllegalStateException("The contract " + name + " is not on the classpath");
            }
            JsonNode json = new ObjectMapper().readTree(resource);
            return new CompiledContract(
                    Bytes.parse(json.required("bytecode").asText()),
                    Bytes.parse(json.required("deployedBytecode").asText()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
