package io.keystead.platform.framework;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Intercepts the calls that a library makes to an object, for cases where the library has no setting or hook. */
public final class Proxies {
    private Proxies() {}

    public interface Call {
        @Nullable
        Object get() throws Throwable;
    }

    public interface Interceptor {
        /** Returns the result that the caller will see. */
        @Nullable
        Object intercept(List<@Nullable Object> arguments, Call call) throws Throwable;
    }

    /** Every call goes through the interceptor, and fails as the target fails. */
    public static <T> T around(Class<T> type, T target, Interceptor interceptor) {
        InvocationHandler calls = (proxy, method, arguments) ->
                interceptor.intercept(arguments == null ? List.of() : Arrays.asList(arguments), () -> {
                    try {
                        return method.invoke(target, arguments);
                    } catch (InvocationTargetException e) {
                        throw e.getTargetException();
                    }
                });
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, calls));
    }
}
