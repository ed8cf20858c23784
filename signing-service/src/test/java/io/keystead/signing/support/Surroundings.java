package io.keystead.signing.support;

import java.util.stream.Stream;

/**
 * What the service talks to.
 *
 * @param quick final at once, with a relayer
 * @param deep final after three blocks, with a relayer
 * @param plain has no relayer, prices the legacy way, charges an L1 fee, and lists a node of another chain first
 * @param hosted is for tests of a provider's limits, which the service remembers and which would slow other tests
 * @param growing final after two blocks, with a funding key and relayers that grow in number
 */
public record Surroundings(
        Chain quick,
        Chain deep,
        Chain plain,
        Chain hosted,
        Chain growing,
        OtherForks forks,
        Starknet starknet,
        FakeTrustlists trustlists,
        KeyringOnDisk keyring)
        implements AutoCloseable {
    @Override
    public void close() {
        Stream.of(quick, deep, plain, hosted, growing).forEach(Chain::close);
        forks.close();
        starknet.close();
        trustlists.close();
    }
}
