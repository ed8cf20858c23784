package io.keystead.starknet;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.keystead.starknet.account.ArgentAccount;
import io.keystead.starknet.transactions.Deployment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter().importPath("target/classes");

    /** The first pattern takes every package by itself, and the second each feature with its nested packages. */
    @ParameterizedTest
    @ValueSource(strings = {"io.keystead.(**)", "io.keystead.starknet.(*).."})
    void packagesHaveNoCycles(String pattern) {
        slices().matching(pattern)
                .should()
                .beFreeOfCycles()
                .ignoreDependency(ArgentAccount.class, Deployment.class)
                .check(CLASSES);
    }

    /** A released signature forces the exemption above, which covers a whole class. This narrows it to one method. */
    @Test
    void onlyTheDeprecatedMethodUsesTheExemptDependency() {
        assertThat(CLASSES.get(ArgentAccount.class).getDirectDependenciesFromSelf())
                .filteredOn(dependency -> dependency.getTargetClass().isEquivalentTo(Deployment.class))
                .isNotEmpty()
                .allSatisfy(dependency -> assertThat(dependency.getDescription())
                        .startsWith("Method <" + ArgentAccount.class.getName() + ".deployment()>"));
        noClasses().should().callMethod(ArgentAccount.class, "deployment").check(CLASSES);
    }
}
