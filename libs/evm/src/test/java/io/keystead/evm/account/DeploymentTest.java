package io.keystead.evm.account;

import static io.keystead.evm.testing.Chain.get;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.evm.Address;
import io.keystead.evm.testing.Chain;
import io.keystead.evm.testing.Key;
import io.keystead.testbed.ChildProcess;
import io.keystead.testbed.Fault;
import io.keystead.testbed.FaultProxy;
import io.keystead.testbed.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class DeploymentTest {
    @RegisterExtension
    static final Chain chain = new Chain();

    private record Run(int status, String output) {
        Address address() {
            assertThat(status).as(output).isZero();
            return Address.parse(output.lines().reduce("", (earlier, later) -> later));
        }
    }

    @TempDir
    Path folder;

    /** Deployed delegates must keep matching, so a change to the source, solc or OpenZeppelin must be deliberate. */
    @Test
    void theBuildGivesTheCodeThatTheManualPublishes() throws IOException {
        for (AccountVersion version : AccountVersion.values()) {
            assertThat(manual()).contains(version.runtimeCode().keccak().toString());
        }
    }

    @Test
    void theCommandDeploysOnceAtThePublishedAddress() throws IOException {
        Key deployer = chain.funded();
        Address address =
                deploy(deployer.secret().toString(), chain.anvil.url()).address();

        assertThat(get(chain.node.code(address))).isEqualTo(AccountVersion.V2.runtimeCode());
        assertThat(manual()).contains(address.toString());
        assertThat(deploy(deployer.secret().toString(), chain.anvil.url()).address())
                .isEqualTo(address);
        assertThat(chain.nonce(deployer)).isEqualTo(1);
    }

    @Test
    void aChainWithoutTheCreate2DeployerGetsAPlainDeployment() {
        try (Chain bare = new Chain("--disable-default-create2-deployer")) {
            String keyWithoutPrefix = bare.funded().secret().toString().substring(2);

            assertThat(get(bare.node.code(
                            deploy(keyWithoutPrefix, bare.anvil.url()).address())))
                    .isEqualTo(AccountVersion.V2.runtimeCode());
        }
    }

    @Test
    void aFailureShowsNeitherTheKeyNorTheUrl() {
        String key = Key.generate().secret().toString();
        try (FaultProxy proxy = FaultProxy.before(chain.anvil.url())) {
            String url = proxy.url() + "/api-secret";
            proxy.intercept(request -> Fault.error(-32000, "no access to " + url));
            Run run = deploy(key, url);

            assertThat(run.status()).isOne();
            assertThat(run.output()).contains("no access").doesNotContain("api-secret", key.substring(2));
        }
    }

    private Run deploy(String key, String url) {
        var command = new ProcessBuilder("node", "--import", "tsx", "contracts/scripts/deploy-account.ts", url)
                .directory(Folders.repositoryRoot().toFile());
        command.environment().put("KEYSTEAD_DEPLOYER_KEY", key);
        try (var process = new ChildProcess("deploy-account", command, folder.resolve("deploy.log"))) {
            return new Run(process.awaitExit(Duration.ofMinutes(3)), process.output());
        }
    }

    private static String manual() throws IOException {
        return Files.readString(Folders.repositoryRoot().resolve("docs/reference/account-contract.md"));
    }
}
