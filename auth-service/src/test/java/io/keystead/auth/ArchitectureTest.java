package io.keystead.auth;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.keystead.platform.internal.Caller;
import io.keystead.platform.internal.Scope;
import io.keystead.platform.internal.ServerCaller;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses SERVICE = new ClassFileImporter().importPath("target/classes");

    @Test
    void packagesHaveNoCycles() {
        slices().matching("io.keystead.(**)").should().beFreeOfCycles().check(SERVICE);
    }

    @Test
    void featuresDependOnEachOtherOneWay() {
        slices().matching("io.keystead.auth.(*)..").should().beFreeOfCycles().check(SERVICE);
    }

    @Test
    void onlyAProvedServerKeyOrStaffSessionNamesAServerCaller() {
        noClasses()
                .that()
                .doNotHaveSimpleName("ServerAuth")
                .should()
                .callConstructor(ServerCaller.class, String.class, UUID.class, Set.class, ServerCaller.Request.class)
                .orShould()
                .callConstructor(
                        ServerCaller.class,
                        String.class,
                        UUID.class,
                        Set.class,
                        ServerCaller.Request.class,
                        boolean.class)
                .check(SERVICE);
    }

    @Test
    void onlyASignedRequestOrASignInNamesACaller() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..auth.requests", "..auth.signin")
                .should()
                .callConstructor(Caller.class, String.class, UUID.class, String.class, Scope.class, String.class)
                .check(SERVICE);
    }
}
