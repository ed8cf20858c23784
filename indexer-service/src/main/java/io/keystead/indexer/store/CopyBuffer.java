package io.keystead.indexer.store;

import io.keystead.indexer.chain.Id;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.postgresql.copy.CopyIn;

/** Rows in the binary format of Postgres's COPY. A row must be under 32 KiB. */
final class CopyBuffer {
    private static final byte[] SIGNATURE = {'P', 'G', 'C', 'O', 'P', 'Y', '\n', (byte) 0xff, '\r', '\n', 0};
    private static final int CAPACITY = 64 * 1024;
    private static final int DIGITS_PER_GROUP = 4;

    private final ByteBuffer bytes = ByteBuffer.allocate(CAPACITY);

    CopyBuffer() {
        bytes.put(SIGNATURE).putInt(0).putInt(0);
    }

    CopyBuffer row(int columns) {
        bytes.putShort((short) columns);
        return this;
    }

    CopyBuffer int8(long value) {
        bytes.putInt(Long.BYTES).putLong(value);
        return this;
    }

    CopyBuffer int4(int value) {
        bytes.putInt(Integer.BYTES).putInt(value);
        return this;
    }

    CopyBuffer int2(short value) {
        bytes.putInt(Short.BYTES).putShort(value);
        return this;
    }

    CopyBuffer raw(byte[] value) {
        bytes.putInt(value.length).put(value);
        return this;
    }

    CopyBuffer id(@Nullable Id value) {
        if (value == null) {
            bytes.putInt(-1);
            return this;
        }
        return raw(value.bytes());
    }

    /** A whole number of zero or more: group count, weight, sign and scale, then its digits in base 10,000. */
    CopyBuffer numeric(BigInteger value) {
        String digits = value.signum() == 0
                ? ""
                : value.bitLength() < Long.SIZE ? Long.toString(value.longValue()) : value.toString();
        int groups = (digits.length() + DIGITS_PER_GROUP - 1) / DIGITS_PER_GROUP;
        bytes.putInt(8 + 2 * groups)
                .putShort((short) groups)
                .putShort((short) Math.max(0, groups - 1))
                .putInt(0);
        for (int left = groups - 1; left >= 0; left--) {
            int end = digits.length() - left * DIGITS_PER_GROUP;
            bytes.putShort((short) Integer.parseInt(digits, Math.max(0, end - DIGITS_PER_GROUP), end, 10));
        }
        return this;
    }

    void sendIfFull(CopyIn copy) throws SQLException {
        if (bytes.position() > CAPACITY / 2) {
            send(copy);
        }
    }

    void finish(CopyIn copy) throws SQLException {
        bytes.putShort((short) -1);
        send(copy);
    }

    private void send(CopyIn copy) throws SQLException {
        copy.writeToCopy(bytes.array(), 0, bytes.position());
        bytes.clear();
    }
}
