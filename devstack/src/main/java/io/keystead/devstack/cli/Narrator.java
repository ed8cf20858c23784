package io.keystead.devstack.cli;

import java.io.PrintStream;

/** Tells a demo as numbered steps. */
final class Narrator {
    private final PrintStream out;
    private int steps;

    Narrator(PrintStream out) {
        this.out = out;
    }

    void step(String title) {
        out.printf("%n%d. %s%n", ++steps, title);
    }

    void say(String line) {
        out.println("   " + line);
    }
}
