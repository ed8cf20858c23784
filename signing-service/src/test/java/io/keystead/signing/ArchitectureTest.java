package io.keystead.signing;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.keystead.evm.crypto.Secp256k1;
import io.keystead.signing.gate.SigningGate;
import io.keystead.signing.keys.KeySigner;
import io.keystead.signing.keys.SealedKey;
import io.keystead.starknet.crypto.StarkKeys;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses SERVICE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("io.keystead.signing");

    @Test
    void onlyTheGateReachesTheSigner() {
        classes()
                .that()
                .belongToAnyOf(KeySigner.class)
                .should()
                .onlyHaveDependentClassesThat()
                .belongToAnyOf(SigningGate.class, KeySigner.class)
                .check(SERVICE);
    }

    @Test
    void onlyTheKeysPackageHandlesKeys() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..keys")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(StarkKeys.class)
                .orShould()
                .callMethodWhere(DescribedPredicate.<JavaMethodCall>describe(
                        "needs a private key",
                        call -> call.getTargetOwner().isEquivalentTo(Secp256k1.class)
                                && !call.getName().equals("recover")))
                .check(SERVICE);
    }

    @Test
    void aSealedKeyLeavesItsPackageOnlyForTheGate() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..keys", "..gate")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(SealedKey.class)
                .check(SERVICE);
    }

    @Test
    void theQueuesRulesDependOnNothingButTheJdk() {
        classes()
                .that()
                .resideInAPackage("..queue")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("..queue", "java..", "org.jspecify..")
                .check(SERVICE);
    }
}
