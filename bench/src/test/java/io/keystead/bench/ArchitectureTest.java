package io.keystead.bench;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    @Test
    void packagesHaveNoCycles() {
        slices().matching("io.keystead.(**)")
                .should()
                .beFreeOfCycles()
                .check(new ClassFileImporter().importPaths("target/classes"));
    }
}
