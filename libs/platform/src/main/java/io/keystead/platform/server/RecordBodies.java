package io.keystead.platform.server;

import io.keystead.platform.http.CurrentRequest;
import io.quarkus.arc.InjectableInstance;
import io.quarkus.arc.WithCaching;
import jakarta.annotation.Priority;
import jakarta.inject.Singleton;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;

/** Makes REST resources read their request records through {@link RequestReader}. */
@Provider
@Singleton
@Priority(1)
@Consumes(MediaType.APPLICATION_JSON)
public class RecordBodies implements MessageBodyReader<Object> {
    /** Looked up on use, since Quarkus may create a body reader before the settings are loaded. */
    private final InjectableInstance<RequestReader> reader;

    RecordBodies(@WithCaching InjectableInstance<RequestReader> reader) {
        this.reader = reader;
    }

    @Override
    public boolean isReadable(Class<?> type, Type genericType, Annotation[] annotations, MediaType mediaType) {
        return type.isRecord();
    }

    @Override
    public Object readFrom(
            Class<Object> type,
            Type genericType,
            Annotation[] annotations,
            MediaType mediaType,
            MultivaluedMap<String, String> headers,
            InputStream body)
            throws IOException {
        return reader.get().read(CurrentRequest.find().orElseThrow(), body.readAllBytes(), type);
    }
}
