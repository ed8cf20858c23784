package io.keystead.indexer.metadata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.keystead.platform.addresses.PublicAddresses;
import java.io.IOException;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Pure functions only: none of these addresses is contacted, and none is a name to look up. */
class MetadataLocationTest {
    private static final URI GATEWAY = URI.create("https://gateway.test/");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.0.0.0",
                "10.1.2.3",
                "100.64.0.1",
                "127.0.0.2",
                "169.254.169.254",
                "172.31.255.255",
                "192.168.0.1",
                "224.0.0.1",
                "255.255.255.255",
                "::",
                "::1",
                "fe80::1",
                "fd00::1",
                "::ffff:10.0.0.1",
                "64:ff9b::a00:1",
                "2002:a00:1::"
            })
    void anAddressThatCouldLeadInsideIsNotPublic(String literal) throws IOException {
        assertThat(PublicAddresses.isPublic(InetAddress.getByName(literal))).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"9.255.255.255", "11.0.0.0", "172.32.0.0", "100.128.0.0", "2600::1"})
    void theirNeighboursAre(String literal) throws IOException {
        assertThat(PublicAddresses.isPublic(InetAddress.getByName(literal))).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "http://a.test/1",
                "file:///etc/hosts",
                "https://user@a.test/",
                "ipfs://Qm/../../api",
                "ipfs://Qm/%2e%2e/api",
                "javascript:1",
                ""
            })
    void otherSchemesLoginsAndEscapesAreRefused(String uri) {
        assertThatThrownBy(() -> MetadataLocation.of(uri, GATEWAY, true)).isInstanceOf(UnusableMetadataException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ipfs://QmAb/1.json", "IPFS://ipfs/QmAb/1.json", "ipfs:QmAb/1.json?x=1"})
    void ipfsGoesToTheGateway(String uri) {
        assertThat(((MetadataLocation.Remote) MetadataLocation.of(uri, GATEWAY, false)).url())
                .hasToString("https://gateway.test/ipfs/QmAb/1.json");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "data:application/json,{\"a\":\"1+1%\"}",
                "DATA:application/json;utf8,%7B%22a%22:%221+1%25%22%7D",
                "data:application/json;base64,eyJhIjoiMSsxJSJ9"
            })
    void aDataUriIsItsOwnDocument(String uri) {
        assertThat(MetadataLocation.of(uri, null, false)).isEqualTo(new MetadataLocation.Inline("{\"a\":\"1+1%\"}"));
    }

    @Test
    void aDocumentKeepsWhatIsUsableAndDropsLinksThatRunCode() {
        TokenMetadata read = MetadataDocuments.read(
                BigInteger.ONE,
                "\uFEFF{\"name\":\"Tom\\u0000\",\"image\":\"javascript:alert(1)\",\"attributes\":7,\"external_url\":\"https://a.test\"}",
                Instant.EPOCH);

        assertThat(read)
                .extracting(
                        TokenMetadata::name,
                        TokenMetadata::image,
                        TokenMetadata::attributes,
                        TokenMetadata::externalUrl)
                .containsExactly("Tom", null, List.of(), "https://a.test");
    }
}
