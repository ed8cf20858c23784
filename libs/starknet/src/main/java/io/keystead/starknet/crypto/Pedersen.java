package io.keystead.starknet.crypto;

import static java.util.Objects.requireNonNull;

import io.keystead.evm.Words;
import io.keystead.starknet.Felt;
import java.util.List;

/** Starknet's Pedersen hash. Its time depends on its inputs, so they must not be secrets. */
public final class Pedersen {
    private static final Point SHIFT = Point.Affine.ofHex(
                    "49ee3eba8c1600700ee1b87eb599f16716b0b1022947733551fde4050ca6804",
                    "3ca0cfe4b3bc6ddf346d49d06ea0ed34e621062c0e056c1d0405d266e10268a")
            .point();
    private static final Input FIRST = new Input(
            Point.Affine.ofHex(
                    "234287dcbaffe7f969c748655fca9e58fa8120b6d56eb0c1080d17957ebe47b",
                    "3b056f100f96fb21e889527d41f4e39940135dd7a6c94cc6ed0268ee89e5615"),
            Point.Affine.ofHex(
                    "4fa56f376c83db33f9dab2656558f3399099ec1de5e3018b7a6932dba8aa378",
                    "3fa0984c931c9e38113e0c0e47e4401562761f92a7a23b45168f4e80ff5b54d"));
    private static final Input SECOND = new Input(
            Point.Affine.ofHex(
                    "4ba4cc166be8dec764910f75b45f74b40c690c74709e90f3aa372f0bd2d6997",
                    "40301cf5c1751f4b971e46c4ede85fcac5c59a5ce5ae7c48151f27b24b219c"),
            Point.Affine.ofHex(
                    "54302dcb0e6cc1c6e44cca8f61a63bb2ca65048d53fb325d36ff12c49a58202",
                    "1b77b3e37d13504b348046268d8ae25ce98ad783c25561a879dcc77e99c2426"));

    private Pedersen() {}

    /** One point takes an input's low 248 bits, and another the rest. */
    private record Input(FixedBase low, FixedBase high) {
        Input(Point.Affine low, Point.Affine high) {
            this(new FixedBase(low, 10, 25), new FixedBase(high, 4, 1));
        }

        Point addTo(Point sum, Felt value) {
            byte[] bytes = Words.of(value.value());
            byte[] top = {bytes[0]};
            bytes[0] = 0;
            return requireNonNull(high.addMultiple(low.addMultiple(sum, bytes), top));
        }
    }

    /**
     * The additions never meet two points with the same x: that would take a known relation between the five constants.
     */
    public static Felt hash(Felt first, Felt second) {
        return SECOND.addTo(FIRST.addTo(SHIFT, first), second).affineX().toFelt();
    }

    /** Hashes an array: starting from zero, it chains each item and then the number of items. */
    public static Felt hashAll(List<Felt> items) {
        Felt folded = Felt.ZERO;
        for (Felt item : items) {
            folded = hash(folded, item);
        }
        return hash(folded, Felt.of(items.size()));
    }
}
