package io.keystead.acceptance.compatibility.surface;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What code in another package can name, call, extend or must implement. Inherited members count as a class's own. */
final class JavaApi {
    private JavaApi() {}

    static Set<String> ofLibrary(String name) throws IOException, ClassNotFoundException {
        var lines = new TreeSet<String>();
        for (String type : SourceFiles.classesIn(SourceFiles.at("libs/" + name + "/target/classes"))) {
            lines.addAll(of(Class.forName(type, false, JavaApi.class.getClassLoader())));
        }
        return lines;
    }

    static Set<String> of(Class<?> type) {
        var lines = new TreeSet<String>();
        if (!isVisible(type)) {
            return lines;
        }
        String name = type.getName();
        boolean extensible = !Modifier.isFinal(type.getModifiers()) && !type.isSealed() && !type.isEnum();
        lines.add(name);
        lines.add(name
                + (type.isInterface() ? " is an interface" : " is a class")
                + typeParameters(type.getTypeParameters()));
        if (extensible) {
            lines.add(name + " can be extended");
        }
        supertypes(type).forEach(parent -> lines.add(name + " extends " + brief(parent.getTypeName())));
        for (Member member : members(type, extensible)) {
            if (member instanceof Method && Modifier.isAbstract(member.getModifiers()) && extensible) {
                lines.add(name + Surface.REQUIRES + signature(member));
            }
            lines.add(name + " has " + signature(member));
        }
        return lines;
    }

    private static boolean isVisible(Class<?> type) {
        return type == null || (Modifier.isPublic(type.getModifiers()) && isVisible(type.getEnclosingClass()));
    }

    private static Stream<Type> supertypes(Class<?> type) {
        return Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .flatMap(parent -> {
                    var raw = (Class<?>) (parent instanceof ParameterizedType generic ? generic.getRawType() : parent);
                    boolean named = isVisible(raw) && raw != Object.class && raw != Record.class;
                    return Stream.concat(
                            named ? Stream.of(parent) : Stream.empty(),
                            type.isEnum() ? Stream.empty() : supertypes(raw));
                });
    }

    private static List<Member> members(Class<?> type, boolean extensible) {
        Stream<Member> forSubclasses = Stream.<Member[]>of(
                        type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
                .flatMap(Stream::of)
                .filter(member -> extensible && Modifier.isProtected(member.getModifiers()));
        return Stream.concat(
                        Stream.<Member[]>of(type.getConstructors(), type.getMethods(), type.getFields())
                                .flatMap(Stream::of),
                        forSubclasses)
                .filter(member -> !member.isSynthetic())
                .filter(member -> !member.getDeclaringClass().getName().startsWith("java."))
                .filter(member -> !signature(member)
                        .matches("String toString\\(\\)|int hashCode\\(\\)|boolean equals\\(Object\\)"))
                .toList();
    }

    private static String signature(Member member) {
        String modifiers = (Modifier.isProtected(member.getModifiers()) ? "protected " : "")
                + (Modifier.isStatic(member.getModifiers()) ? "static " : "");
        if (member instanceof Field field) {
            return modifiers + brief(field.getGenericType().getTypeName()) + " " + field.getName();
        }
        var code = (Executable) member;
        String head = code instanceof Method method
                ? brief(method.getGenericReturnType().getTypeName()) + " " + method.getName()
                : "new";
        String parameters = names(code.getGenericParameterTypes());
        String thrown = names(code.getGenericExceptionTypes());
        return modifiers + head + typeParameters(code.getTypeParameters())
                + "(" + (code.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters) + ")"
                + (thrown.isEmpty() ? "" : " throws " + thrown);
    }

    private static String typeParameters(java.lang.reflect.TypeVariable<?>[] variables) {
        return variables.length == 0
                ? ""
                : Stream.of(variables)
                        .map(variable -> variable.getName() + " extends " + names(variable.getBounds()))
                        .collect(Collectors.joining(", ", "<", ">"));
    }

    private static String names(Type[] types) {
        return Stream.of(types).map(type -> brief(type.getTypeName())).collect(Collectors.joining(", "));
    }

    /** Leaves out the packages that every reader knows. */
    private static String brief(String name) {
        return name.replaceAll("\\bjava\\.(lang|util|math|time)\\.(?=[A-Z])", "")
                .replace("io.keystead.", "");
    }
}
