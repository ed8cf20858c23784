package io.keystead.platform.addresses;

import io.netty.util.NetUtil;
import java.math.BigInteger;
import java.net.InetAddress;

/** A range of IPv4 or IPv6 addresses. A block of one family holds no address of the other. */
public record AddressBlock(int bits, BigInteger prefix, int hostBits) {
    /** Reads one address, or a CIDR block such as {@code 10.0.0.0/8}. It never looks up a name. */
    public static AddressBlock parse(String written) {
        String[] parts = written.strip().split("/", 2);
        byte[] first = NetUtil.createByteArrayFromIpAddressString(parts[0]);
        if (first == null || (parts.length == 2 && !parts[1].matches("\\d{1,3}"))) {
            throw new IllegalArgumentException(written + " is not an IP address or a CIDR block");
        }
        int bits = first.length * Byte.SIZE;
        int hostBits = parts.length == 1 ? 0 : bits - Integer.parseInt(parts[1]);
        if (hostBits < 0) {
            throw new IllegalArgumentException(written + " has a prefix longer than its address");
        }
        return new AddressBlock(bits, new BigInteger(1, first).shiftRight(hostBits), hostBits);
    }

    public boolean contains(InetAddress address) {
        byte[] bytes = address.getAddress();
        return bytes.length * Byte.SIZE == bits
                && new BigInteger(1, bytes).shiftRight(hostBits).equals(prefix);
    }
}
