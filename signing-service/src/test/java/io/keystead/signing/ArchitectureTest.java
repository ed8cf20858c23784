package io.keystead.signing;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.keystead.evm.crypto.Secp256k1;
import io.keystead.platform.config.Family;
import io.keystead.platform.config.Network;
import io.keystead.platform.config.StarknetNetwork;
import io.keystead.signing.gate.SigningGate;
import io.keystead.signing.keys.KeySigner;
import io.keystead.signing.keys.SealedKey;
import io.keystead.signing.model.EvmCalls;
import io.keystead.signing.model.StarknetCalls;
import io.keystead.starknet.crypto.StarkKeys;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses SERVICE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("io.keystead.signing");

    /** A package may use only those on earlier rows. */
    private static final List<List<String>> ORDER = List.of(
            List.of("model", "kms"),
            List.of("keys", "queue", "reads"),
            List.of("approvals", "limits"),
            List.of("gate"),
            List.of("sending.family"),
            List.of("sending.relayers", "sending.blocks"),
            List.of("sending"),
            List.of("transactions"),
            List.of("payouts"),
            List.of("sessions", "protection", "passkeys", "identities", "wallets", "signatures", "audit"),
            List.of("server", "previews"),
            List.of(
                    "agents",
                    "server.agents",
                    "server.payments",
                    "server.protection",
                    "server.reports",
                    "server.rpc",
                    "server.support",
                    "server.wallets",
                    "server.x402",
                    "activity"),
            List.of("chains.evm", "chains.starknet"));

    @Test
    void everyClassIsInAPackageThatHasItsPlaceInTheOrder() {
        classes()
                .should()
                .resideInAnyPackage(packages(ORDER.stream().flatMap(List::stream)))
                .check(SERVICE);
    }

    @Test
    void aPackageUsesOnlyThoseBeforeIt() {
        for (int row = 0; row < ORDER.size(); row++) {
            for (String name : ORDER.get(row)) {
                Stream<String> forbidden =
                        ORDER.stream().skip(row).flatMap(List::stream).filter(other -> !other.equals(name));
                noClasses()
                        .that()
                        .resideInAnyPackage(packages(Stream.of(name)))
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(packages(forbidden))
                        .check(SERVICE);
            }
        }
    }

    @Test
    void sendingAndTransactionsNameNoChainFamily() {
        noClasses()
                .that()
                .resideInAnyPackage("..signing.sending..", "..signing.transactions")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.keystead.starknet..", "io.keystead.evm.abi..", "io.keystead.evm.crypto..")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(Network.class, StarknetNetwork.class, EvmCalls.class, StarknetCalls.class)
                .check(SERVICE);
    }

    @Test
    void aFamilyIsNeverInferredFromAnAddress() {
        noClasses()
                .should()
                .callMethod(Family.class, "ofStored", String.class)
                .orShould()
                .callMethod(Family.class, "storedAddress", String.class)
                .check(SERVICE);
    }

    private static String[] packages(Stream<String> names) {
        return names.map(name -> "io.keystead.signing." + name).toArray(String[]::new);
    }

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
    void onlyTheKeysPackageReachesAKms() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..keys", "..kms")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..signing.kms", "software.amazon..")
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
