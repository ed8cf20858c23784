package io.keystead.client;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

/**
 * The root package holds the top of the library, {@link KeysteadClient}, and its bottom, {@link Network}. Both names are
 * public, so the entry point counts as a layer of its own.
 */
class ArchitectureTest {
    private static final JavaClasses LIBRARY = new ClassFileImporter().importPath("target/classes");

    @Test
    void packagesBelowTheEntryPointHaveNoCycles() {
        slices().matching("io.keystead.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(belongToAnyOf(KeysteadClient.class), alwaysTrue())
                .check(LIBRARY);
    }

    @Test
    void nothingDependsOnTheEntryPoint() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(KeysteadClient.class)
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(KeysteadClient.class)
                .check(LIBRARY);
    }
}
