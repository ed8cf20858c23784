package io.keystead.indexer.metadata;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.net.InetAddress;
import java.util.List;
import java.util.stream.Stream;

/** Tells addresses on the public internet from all that could lead into the operator's own network. */
final class PublicAddresses {
    /** The IPv4 blocks that are not globally reachable (RFC 6890), multicast, and the one public address that Azure keeps for its hosts. */
    private static final List<Cidr> RESERVED_V4 = blocks(
            "0.0.0.0/8",
            "10.0.0.0/8",
            "100.64.0.0/10",
            "127.0.0.0/8",
            "168.63.129.16/32",
            "169.254.0.0/16",
            "172.16.0.0/12",
            "192.0.0.0/24",
            "192.0.2.0/24",
            "192.88.99.0/24",
            "192.168.0.0/16",
            "198.18.0.0/15",
            "198.51.100.0/24",
            "203.0.113.0/24",
            "224.0.0.0/3");

    /** Leaves out loopback, local and multicast addresses, and IPv4 addresses that are mapped or translated. */
    private static final Cidr GLOBAL_V6 = Cidr.parse("2000::/3");

    /** Teredo and 6to4, which wrap an IPv4 address, and documentation. */
    private static final List<Cidr> RESERVED_V6 = blocks("2001::/23", "2001:db8::/32", "2002::/16", "3fff::/20");

    private PublicAddresses() {}

    static boolean isPublic(InetAddress address) {
        byte[] bytes = address.getAddress();
        return bytes.length == 4
                ? RESERVED_V4.stream().noneMatch(block -> block.contains(bytes))
                : GLOBAL_V6.contains(bytes) && RESERVED_V6.stream().noneMatch(block -> block.contains(bytes));
    }

    private static List<Cidr> blocks(String... written) {
        return Stream.of(written).map(Cidr::parse).toList();
    }

    private record Cidr(BigInteger prefix, int hostBits) {
        static Cidr parse(String cidr) {
            int slash = cidr.indexOf('/');
            byte[] first =
                    requireNonNull(io.netty.util.NetUtil.createByteArrayFromIpAddressString(cidr.substring(0, slash)));
            int hostBits = first.length * Byte.SIZE - Integer.parseInt(cidr.substring(slash + 1));
            return new Cidr(new BigInteger(1, first).shiftRight(hostBits), hostBits);
        }

        boolean contains(byte[] address) {
            return new BigInteger(1, address).shiftRight(hostBits).equals(prefix);
        }
    }
}
