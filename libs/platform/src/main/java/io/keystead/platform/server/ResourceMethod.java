package io.keystead.platform.server;

import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Optional;

/** A REST resource's POST method that takes a request record and a {@code RoutingContext}, to be called without HTTP. */
record ResourceMethod(Object resource, Method method) {
    /** Empty if this service has no resource method at that path. */
    static Optional<ResourceMethod> at(String path, BeanManager beans) {
        for (Bean<?> bean : beans.getBeans(Object.class, Any.Literal.INSTANCE)) {
            Path prefix = bean.getBeanClass().getAnnotation(Path.class);
            if (prefix == null || !bean.getTypes().contains(bean.getBeanClass())) {
                continue;
            }
            for (Method method : bean.getBeanClass().getMethods()) {
                Path suffix = method.getAnnotation(Path.class);
                if (suffix != null
                        && method.isAnnotationPresent(POST.class)
                        && path.equals(prefix.value() + "/" + suffix.value())) {
                    Object resource =
                            beans.getReference(bean, bean.getBeanClass(), beans.createCreationalContext(bean));
                    return Optional.of(new ResourceMethod(resource, method));
                }
            }
        }
        return Optional.empty();
    }

    ResourceMethod {
        Class<?>[] parameters = method.getParameterTypes();
        if (parameters.length != 2
                || !parameters[0].isRecord()
                || parameters[1] != RoutingContext.class
                || method.getReturnType() != Uni.class) {
            throw new IllegalStateException(method + " must take a record and a RoutingContext, and return a Uni");
        }
    }

    Class<?> requestType() {
        return method.getParameterTypes()[0];
    }

    Uni<?> call(Object request, RoutingContext context) {
        try {
            return (Uni<?>) method.invoke(resource, request, context);
        } catch (InvocationTargetException e) {
            return Uni.createFrom().failure(e.getTargetException());
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
