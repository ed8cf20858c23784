package io.keystead.acceptance;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Keeps the internals of Vert.x and Quarkus, which can change in any release, inside one package. */
class FrameworkInternalsTest {
    private static final String FRAMEWORK = "io.keystead.platform.framework";

    /** {@code io.quarkus.runtime} is public, and an extension's own {@code runtime} package is not. */
    private static final DescribedPredicate<JavaClass> INTERNAL = resideInAnyPackage(
            "io.vertx..impl..",
            "io.vertx..spi..",
            "io.quarkus..impl..",
            "io.quarkus.*..runtime..",
            "io.smallrye.common.vertx..",
            "org.jboss.resteasy.reactive.server.core..");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "auth-service",
                "signing-service",
                "trustlist-service",
                "indexer-service",
                "libs/platform",
                "libs/evm",
                "libs/starknet"
            })
    void onlyTheFrameworkPackageUsesThem(String module) {
        noClasses()
                .that()
                .resideOutsideOfPackage(FRAMEWORK)
                .should()
                .dependOnClassesThat(INTERNAL)
                .check(classesOf(module));
    }

    @Test
    void theRuleRecognisesTheKnownUses() {
        assertThat(classesOf("libs/platform"))
                .filteredOn(each -> each.getDirectDependenciesFromSelf().stream()
                        .anyMatch(dependency -> INTERNAL.test(dependency.getTargetClass())))
                .extracting(JavaClass::getSimpleName)
                .contains("HttpFilters", "OutageAwarePgDriver", "RequestBodies", "SmtpConnection", "VertxContexts");
    }

    private static JavaClasses classesOf(String module) {
        return new ClassFileImporter().importPath("../" + module + "/target/classes");
    }
}
