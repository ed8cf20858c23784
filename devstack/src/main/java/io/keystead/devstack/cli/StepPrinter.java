package io.keystead.devstack.cli;

import java.io.PrintStream;

/** Prints a demo as numbered steps. */
final class StepPrinter {
    private final PrintStream out;
    private int steps;

    StepPrinter(PrintStream out) {
        this.out = out;
    }

    void step(String title) {
        out.printf("%n%d. %s%n", ++steps, title);
    }

    void say(String line) {
        out.println("   " + line);
    }
}
