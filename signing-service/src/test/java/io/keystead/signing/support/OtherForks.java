package io.keystead.signing.support;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.keystead.testbed.Geth;
import io.keystead.testbed.Programs;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Chains whose rules differ from the others'. Each has a relayer in its settings.
 *
 * @param cancun has no EIP-7702
 * @param geth has Amsterdam's gas prices; null if geth is not installed
 */
public record OtherForks(Chain cancun, @Nullable Geth geth, String delegate, String token) implements AutoCloseable {
    public static final String AMSTERDAM = "31361";

    static OtherForks start() {
        Chain cancun = Chain.start("31360", "KeysteadAccountV2", "--hardfork", "cancun");
        if (Programs.geth().isEmpty()) {
            return new OtherForks(cancun, null, cancun.delegate(), cancun.token());
        }
        Geth geth = Geth.start(new Geth.Options(true, 1, false, Long.parseLong(AMSTERDAM)));
        String tokenArguments =
                Chain.calldata("f(string,string,uint8)", "Test", "TEST", 6).substring(10);
        return new OtherForks(
                cancun, geth, geth.deploy("KeysteadAccountV2", ""), geth.deploy("TestToken", tokenArguments));
    }

    public Geth amsterdam() {
        assumeTrue(geth != null, "SKIPPED: this test needs geth. To have it: " + Programs.INSTALL_NODES + " geth");
        return Objects.requireNonNull(geth);
    }

    String yaml() {
        String network =
                "  - {name: chain-%1$s, chainId: %1$s, rpcUrls: ['%2$s'], confirmations: 1, pollInterval: 100ms,"
                        + " relayer: {delegate: '%3$s', keys: 1, feeRecipient: '%4$s'},"
                        + " tokens: [{symbol: TEST, address: '%5$s', decimals: 6, perNative: 2000000}]}";
        String recipient = SigningResource.FEE_RECIPIENT;
        String amsterdamUrl = geth == null ? cancun.anvil().url() : geth.url();
        return network.formatted(cancun.id(), cancun.proxy().url(), cancun.delegate(), recipient, cancun.token()) + "\n"
                + network.formatted(AMSTERDAM, amsterdamUrl, delegate, recipient, token);
    }

    @Override
    public void close() {
        cancun.close();
        if (geth != null) {
            geth.close();
        }
    }
}
