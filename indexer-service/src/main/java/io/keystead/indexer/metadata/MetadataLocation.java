package io.keystead.indexer.metadata;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where a collectible's metadata is, read from the URI that its contract gave. */
sealed interface MetadataLocation {
    int MAX_URL_LENGTH = 2048;
    Pattern IPFS = Pattern.compile("(?i)ipfs:/{0,2}(?:ipfs/)?([a-z0-9]+(?:/[^?#]*)?)(?:[?#].*)?");

    /** Matches path traversal: anything that a gateway might read as leaving the content's own folder. */
    Pattern PATH_TRAVERSAL = Pattern.compile("(?i)/(\\.|%2e){1,2}(/|;|$)|\\\\|%2f|%5c|%25");

    /** The document is the URI itself. */
    record Inline(String text) implements MetadataLocation {}

    /** URLs that start with {@code trustedPrefix} are the operator's own gateway, which may be private or plain HTTP. */
    record Remote(URI url, @Nullable String trustedPrefix, boolean mayBePrivate) implements MetadataLocation {
        boolean isGateway() {
            return trustedPrefix != null
                    && url.toString().startsWith(trustedPrefix)
                    && !PATH_TRAVERSAL.matcher(url.getRawPath()).find();
        }

        /** Trust in the gateway ends with the first redirect that leaves it, and never comes back. */
        Remote redirectedTo(String location) {
            URI base = url.getRawPath().isEmpty() ? url.resolve("/") : url;
            Remote next = new Remote(base.resolve(parseUrl(location)), trustedPrefix, mayBePrivate);
            return next.isGateway() ? next : publicHttps(next.url());
        }
    }

    static MetadataLocation of(String uri, @Nullable URI gateway, boolean privateGateway) {
        return DataUris.isDataUri(uri) ? new Inline(DataUris.text(uri)) : remote(uri, gateway, privateGateway);
    }

    static Remote remote(String uri, @Nullable URI gateway, boolean privateGateway) {
        Matcher ipfs = IPFS.matcher(uri);
        if (!ipfs.matches()) {
            return publicHttps(parseUrl(uri));
        }
        if (gateway == null) {
            throw new UnusableMetadataException("no ipfsGateway is configured");
        }
        String prefix = gateway.toString().replaceFirst("(/ipfs)?/*$", "") + "/ipfs/";
        Remote remote = new Remote(parseUrl(prefix + ipfs.group(1)), prefix, privateGateway);
        if (!remote.isGateway()) {
            throw new UnusableMetadataException("the ipfs: path leaves its folder");
        }
        return remote;
    }

    private static Remote publicHttps(URI url) {
        if (!"https".equalsIgnoreCase(url.getScheme()) || url.getHost() == null || url.getRawUserInfo() != null) {
            throw new UnusableMetadataException("only data:, ipfs: and https: URIs with no login are read");
        }
        return new Remote(url, null, false);
    }

    private static URI parseUrl(String text) {
        if (text.length() > MAX_URL_LENGTH) {
            throw new UnusableMetadataException("the URL is longer than " + MAX_URL_LENGTH + " characters");
        }
        try {
            return new URI(new URI(text.replace(" ", "%20")).toASCIIString());
        } catch (URISyntaxException e) {
            throw new UnusableMetadataException("the URL is malformed");
        }
    }
}
