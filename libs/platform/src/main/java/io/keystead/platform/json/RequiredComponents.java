package io.keystead.platform.json;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.NopAnnotationIntrospector;
import java.lang.reflect.Executable;
import org.jspecify.annotations.Nullable;

/** Makes Jackson keep the promise that NullAway relies on: only a {@link Nullable} component is ever null. */
final class RequiredComponents extends NopAnnotationIntrospector {
    private static final long serialVersionUID = 1;

    @Override
    public JsonSetter.Value findSetterInfo(Annotated member) {
        if (member instanceof AnnotatedParameter parameter
                && parameter.getDeclaringClass().isRecord()
                && parameter.getDeclaringClass().getName().startsWith("io.keystead.")
                && parameter.getMember() instanceof Executable creator) {
            return JsonSetter.Value.construct(
                    isOptional(creator, parameter.getIndex()) ? Nulls.DEFAULT : Nulls.FAIL, Nulls.FAIL);
        }
        return JsonSetter.Value.empty();
    }

    /** A compact constructor's parameters do not carry the components' type annotations in every JDK. */
    private static boolean isOptional(Executable creator, int index) {
        var components = creator.getDeclaringClass().getRecordComponents();
        return creator.getAnnotatedParameterTypes()[index].isAnnotationPresent(Nullable.class)
                || (creator instanceof java.lang.reflect.Constructor
                        && components.length == creator.getParameterCount()
                        && components[index].getAnnotatedType().isAnnotationPresent(Nullable.class));
    }
}
