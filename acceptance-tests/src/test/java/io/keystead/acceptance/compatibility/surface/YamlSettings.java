package io.keystead.acceptance.compatibility.surface;

import io.keystead.testbed.Folders;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The keys of the YAML file, with their types and defaults, read from the records that the services load it into. */
final class YamlSettings {
    private YamlSettings() {}

    static Set<String> today() throws IOException, ReflectiveOperationException {
        String settings = SourceFiles.classesIn(SourceFiles.at("libs/platform/target/classes")).stream()
                .filter(name -> name.endsWith(".SettingsFile"))
                .findFirst()
                .orElseThrow();
        var jars = new ArrayList<URL>();
        for (Path jar : SourceFiles.under(Folders.packaged("auth-service").resolve("lib"), ".jar")) {
            jars.add(jar.toUri().toURL());
        }
        try (var loader = new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            return of(loader.loadClass(settings));
        }
    }

    static Set<String> of(Class<?> settings) throws ReflectiveOperationException {
        var lines = new TreeSet<String>();
        add("settings", settings, lines);
        return lines;
    }

    private static void add(String path, Type type, Set<String> lines) throws ReflectiveOperationException {
        if (type instanceof ParameterizedType list) {
            add(path + "[]", list.getActualTypeArguments()[0], lines);
            return;
        }
        var plain = (Class<?>) type;
        if (plain.isEnum()) {
            Stream.of(plain.getEnumConstants())
                    .forEach(value ->
                            lines.add(path + " = " + ((Enum<?>) value).name().toLowerCase(Locale.ROOT)));
        } else if (plain.isRecord()) {
            lines.add(path);
            for (RecordComponent setting : plain.getRecordComponents()) {
                addSetting(path, setting, lines);
            }
        } else {
            lines.add(path + ": " + plain.getSimpleName());
        }
    }

    private static void addSetting(String parent, RecordComponent setting, Set<String> lines)
            throws ReflectiveOperationException {
        String path = parent + "." + setting.getName();
        add(path, setting.getGenericType(), lines);
        Optional<Annotation> fallback = named("Default", setting.getAnnotations());
        if (fallback.isPresent()) {
            lines.add(path + " defaults to "
                    + fallback.get().annotationType().getMethod("value").invoke(fallback.get()));
        } else if (named("Nullable", setting.getAnnotatedType().getAnnotations())
                .isEmpty()) {
            lines.add(parent + Surface.REQUIRES + setting.getName());
        }
    }

    private static Optional<Annotation> named(String name, Annotation[] annotations) {
        return Stream.of(annotations)
                .filter(each -> each.annotationType().getSimpleName().equals(name))
                .findFirst();
    }
}
