package io.keystead.devstack.cli;

import io.keystead.client.errors.OmsSdkException;
import io.keystead.devstack.EvmNode;
import io.keystead.devstack.LocalStack;
import io.keystead.devstack.Replica;
import io.keystead.devstack.StackOptions;
import io.keystead.devstack.dev.DevApi;
import io.keystead.devstack.dev.Polling;
import io.keystead.devstack.dev.StackInfo;
import io.keystead.devstack.doctor.Doctor;
import io.keystead.devstack.errors.StackException;
import io.keystead.testbed.Loopback;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;

/** What {@code ./keystead} runs once the build is fresh. */
public final class Main {
    private static final int FAILED = 1;
    private static final int BAD_USAGE = 2;

    private final long started = System.nanoTime();
    private final StopSignal stop = new StopSignal();

    private Main() {}

    public static void main(String[] words) {
        System.setProperty("java.util.logging.SimpleFormatter.format", "%4$s %3$s: %5$s%6$s%n");
        Logger.getLogger("").setLevel(Level.SEVERE);
        Consumer<Main> command;
        try {
            command = parse(words);
        } catch (StackException e) {
            System.err.println("keystead: " + e.getMessage());
            System.exit(BAD_USAGE);
            return;
        }
        System.exit(new Main().run(command));
    }

    private static Consumer<Main> parse(String[] words) {
        if (words.length > 0 && words[0].equals("keys")) {
            KeysArguments keys = KeysArguments.parse(List.of(words).subList(1, words.length));
            return main -> new KeysCommand(keys, System.out, System.err).run();
        }
        if (words.length > 0 && words[0].equals("import")) {
            ImportArguments asked = ImportArguments.parse(List.of(words).subList(1, words.length));
            return main -> new ImportCommand(asked, main.stop::isRequested).run();
        }
        if (words.length > 0 && words[0].equals("doctor")) {
            DoctorArguments asked = DoctorArguments.parse(List.of(words).subList(1, words.length));
            return main -> doctor(asked);
        }
        Arguments arguments = Arguments.parse(words);
        return arguments.command().equals("up") ? main -> main.up(arguments) : main -> main.demo(arguments);
    }

    private int run(Consumer<Main> command) {
        try (stop) {
            command.accept(this);
            return 0;
        } catch (StackException | OmsSdkException | IllegalStateException | UncheckedIOException e) {
            if (!stop.isRequested()) {
                System.err.println("keystead: " + e.getMessage());
            }
            return FAILED;
        } catch (RuntimeException | Error e) {
            // The servers' threads would otherwise keep the JVM alive.
            Logger.getGlobal().log(Level.SEVERE, "Unexpected failure", e);
            return FAILED;
        }
    }

    private static void doctor(DoctorArguments arguments) {
        if (!new Doctor(System.out).run(arguments.environments(), arguments.passedOn())) {
            throw new StackException("Correct the failures above, and run this again.");
        }
    }

    private void up(Arguments arguments) {
        var configs = new ConfigWatcher(arguments, System.out::println);
        StackOptions options = arguments.options().fullSpeed();
        try (LocalStack stack = LocalStack.start(options.progress(this::progress))) {
            StackInfo info = stack.info();
            System.out.printf("""

                    Keystead is ready at %1$s

                      Projects   dev (access key dev-access-key), guarded (guarded-access-key)
                      Server API %1$s/server/v1, as dev:dev-server-key or guarded:guarded-server-key
                      Chain      local, id %2$d, at %3$s
                      Mail       %1$s/dev/mail?to=ADDRESS
                      Details    %1$s/dev/info
                      Data, logs %4$s

                    Ctrl-C stops it.
                    """, stack.url(), info.evm().chainId(), info.evm().rpcUrl(), stack.folder());
            watch(stack, configs);
            System.out.println("Stopping");
        }
    }

    /** A service that ends is reported but not restarted, so that one can see how the rest behave without it. */
    private void watch(LocalStack stack, ConfigWatcher configs) {
        var running = new ArrayList<>(stack.replicas());
        while (!stop.awaits(Duration.ofSeconds(1))) {
            configs.poll(stack);
            for (Replica ended :
                    running.stream().filter(replica -> !replica.isAlive()).toList()) {
                running.remove(ended);
                System.err.println(ended.name() + " has ended. Its log is " + ended.log());
            }
        }
    }

    private void demo(Arguments arguments) {
        var running = new DevApi(Loopback.httpUrl(arguments.port()));
        // A stack that makes no progress ends by itself, and is then absent.
        DevApi.State state = Polling.until(
                "the stack to start", Duration.ofDays(1), running::state, seen -> seen != DevApi.State.STARTING);
        if (state == DevApi.State.READY) {
            System.out.println("Using the stack at " + running.url());
            var demo = new Demo(running, System.out);
            if (arguments.evmNode() != EvmNode.ANVIL && !demo.nodeVersion().startsWith("Geth/")) {
                throw new StackException("That stack does not run on geth. Stop it, or choose another --port.");
            }
            demo.run();
            return;
        }
        try (LocalStack stack = LocalStack.start(arguments.options().progress(this::progress))) {
            new Demo(stack.dev(), System.out).run();
            System.out.println("\nStopping the stack. ./keystead up keeps it running.");
        }
    }

    private void progress(String line) {
        System.out.printf(
                "%4d s  %s%n", Duration.ofNanos(System.nanoTime() - started).toSeconds(), line);
    }
}
