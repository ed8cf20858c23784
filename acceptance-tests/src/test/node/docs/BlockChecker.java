import io.keystead.platform.config.InvalidConfigException;
import io.keystead.platform.config.SettingsFile;
import io.keystead.platform.config.YamlFile;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * Takes a class path and then files. It compiles each .java file, and loads each .yaml file as {@code --config} would.
 * Each error is printed as the file, the line or 0, and the message, with tabs between them and a NUL after them.
 */
public final class BlockChecker {
    private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
    private static final StandardJavaFileManager FILES = JAVAC.getStandardFileManager(null, Locale.ROOT, null);

    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        for (String name : Arrays.copyOfRange(args, 1, args.length)) {
            if (name.endsWith(".java")) {
                compile(Path.of(name), args[0]);
            } else {
                load(Path.of(name));
            }
        }
    }

    private static void compile(Path file, String classPath) {
        var diagnostics = new DiagnosticCollector<JavaFileObject>();
        List<String> options = List.of("-proc:none", "-cp", classPath, "-d", file.getParent().toString());
        JAVAC.getTask(null, FILES, diagnostics, options, null, FILES.getJavaFileObjects(file)).call();
        diagnostics.getDiagnostics().stream()
                .filter(each -> each.getKind() == Diagnostic.Kind.ERROR)
                .forEach(each -> report(file, Math.max(0, each.getLineNumber()), each.getMessage(Locale.ROOT)));
    }

    private static void load(Path file) throws IOException, ReflectiveOperationException {
        try {
            Object starknet = devstack("ConfigFile", "packaged", "local-starknet.yaml");
            Object overlay = devstack("ConfigFile$Overlay", "parse", "The page", Files.readString(file));
            String merged = (String) devstack("ConfigFile", "with", List.of(starknet, overlay));
            YamlFile.read(Files.writeString(Path.of(file + ".merged"), merged), SettingsFile.class);
        } catch (InvocationTargetException e) {
            report(file, 0, e.getCause().getMessage());
        } catch (InvalidConfigException e) {
            report(file, 0, e.getMessage().replaceFirst(".*\\.merged(, line \\d+)?:? ", ""));
        }
    }

    /** The merging is private to its package, which a program that is launched from source cannot join. */
    private static Object devstack(String type, String name, Object... arguments) throws ReflectiveOperationException {
        Method method = Arrays.stream(Class.forName("io.keystead.devstack." + type).getDeclaredMethods())
                .filter(each -> each.getName().equals(name))
                .findFirst()
                .orElseThrow(() -> new NoSuchMethodException(name));
        method.setAccessible(true);
        return method.invoke(null, arguments);
    }

    private static void report(Path file, long line, String message) {
        System.out.print(file + "\t" + line + "\t" + message + "\0");
        System.out.flush();
    }
}
