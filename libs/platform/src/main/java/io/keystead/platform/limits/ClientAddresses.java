package io.keystead.platform.limits;

import io.keystead.platform.config.InvalidConfigException;
import io.netty.util.NetUtil;
import java.math.BigInteger;
import java.net.InetAddress;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds a request's client address. {@code X-Forwarded-For} is trusted only as far as trusted proxies wrote it. */
final class ClientAddresses {
    private static final Pattern WITH_PORT = Pattern.compile("\\[(.+)](?::\\d+)?|([^:]+):\\d+");
    private static final int IPV6_NETWORK_BYTES = 8;

    private final List<Range> trusted;

    ClientAddresses(List<String> trustedProxies) {
        trusted = trustedProxies.stream().map(Range::of).toList();
    }

    /** An IPv4 address, or the /64 of an IPv6 address, since one subscriber holds all of that. */
    String of(String peer, List<String> forwardedFor) {
        InetAddress client = parse(peer);
        if (client == null) {
            return peer;
        }
        List<String> hops = List.of(String.join(",", forwardedFor).split(",", -1));
        for (int i = hops.size() - 1; i >= 0 && isTrusted(client); i--) {
            InetAddress hop = parse(hops.get(i));
            if (hop == null) {
                break;
            }
            client = hop;
        }
        byte[] bytes = client.getAddress();
        return bytes.length > IPV6_NETWORK_BYTES
                ? NetUtil.bytesToIpAddress(Arrays.copyOf(Arrays.copyOf(bytes, IPV6_NETWORK_BYTES), bytes.length))
                        + "/64"
                : client.getHostAddress();
    }

    private boolean isTrusted(InetAddress address) {
        return trusted.stream().anyMatch(range -> range.holds(address.getAddress()));
    }

    /** Reads a literal address, with or without a port. It never asks DNS. */
    private static @Nullable InetAddress parse(String text) {
        String literal = text.strip();
        Matcher withPort = WITH_PORT.matcher(literal);
        if (literal.contains(":") && withPort.matches()) {
            literal = withPort.group(withPort.group(1) == null ? 2 : 1);
        }
        return NetUtil.createInetAddressFromIpAddressString(literal);
    }

    private record Range(int addressBits, int hostBits, BigInteger network) {
        static Range of(String written) {
            String[] parts = written.strip().split("/", 2);
            InetAddress address = NetUtil.createInetAddressFromIpAddressString(parts[0]);
            if (address != null && (parts.length == 1 || parts[1].matches("\\d{1,3}"))) {
                int bits = address.getAddress().length * Byte.SIZE;
                int hostBits = parts.length == 1 ? 0 : bits - Integer.parseInt(parts[1]);
                if (hostBits >= 0) {
                    return new Range(bits, hostBits, new BigInteger(1, address.getAddress()).shiftRight(hostBits));
                }
            }
            throw new InvalidConfigException(
                    "trustedProxies takes IP addresses and ranges such as 10.0.0.0/8, and " + written + " is neither");
        }

        boolean holds(byte[] address) {
            return address.length * Byte.SIZE == addressBits
                    && new BigInteger(1, address).shiftRight(hostBits).equals(network);
        }
    }
}
