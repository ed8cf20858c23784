package io.keystead.trustlist.calldata;

import io.keystead.evm.Bytes;
import java.nio.ByteBuffer;

/** A call's input, with its selector read once. */
public final class Calldata {
    public static final int SELECTOR_LENGTH = 4;

    /** Stands for the selector of empty data, which is a plain transfer. */
    public static final long EMPTY = -1;

    /** Stands for the selector of one to three bytes. */
    public static final long PARTIAL = -2;

    private final Bytes bytes;
    final byte[] array;
    private final long selector;

    public Calldata(Bytes bytes) {
        this.bytes = bytes;
        this.array = bytes.toArray();
        if (array.length < SELECTOR_LENGTH) {
            selector = array.length == 0 ? EMPTY : PARTIAL;
        } else {
            selector = Integer.toUnsignedLong(ByteBuffer.wrap(array).getInt());
        }
    }

    public Bytes bytes() {
        return bytes;
    }

    public long selector() {
        return selector;
    }

    public int length() {
        return array.length;
    }
}
