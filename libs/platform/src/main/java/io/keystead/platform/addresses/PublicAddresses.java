package io.keystead.platform.addresses;

import java.net.InetAddress;
import java.util.List;
import java.util.stream.Stream;

/** Tells addresses on the public internet from all that could lead into the operator's own network. */
public final class PublicAddresses {
    /** The IPv4 blocks that are not globally reachable (RFC 6890), multicast, and the one public address that Azure keeps for its hosts. */
    private static final List<AddressBlock> RESERVED_V4 = blocks(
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
    private static final AddressBlock GLOBAL_V6 = AddressBlock.parse("2000::/3");

    /** Teredo and 6to4, which wrap an IPv4 address, and documentation. */
    private static final List<AddressBlock> RESERVED_V6 =
            blocks("2001::/23", "2001:db8::/32", "2002::/16", "3fff::/20");

    private PublicAddresses() {}

    public static boolean isPublic(InetAddress address) {
        return address.getAddress().length == 4
                ? RESERVED_V4.stream().noneMatch(block -> block.contains(address))
                : GLOBAL_V6.contains(address) && RESERVED_V6.stream().noneMatch(block -> block.contains(address));
    }

    private static List<AddressBlock> blocks(String... written) {
        return Stream.of(written).map(AddressBlock::parse).toList();
    }
}
