package io.keystead.starknet.crypto;

/**
 * A point in Jacobian coordinates, (x/z², y/z³), on a curve y² = x³ + ax + b of prime order. Addition handles neither
 * the point at infinity nor two points with the same x, and each caller says why it never meets them.
 */
record Point(Fp x, Fp y, Fp z) {

    record Affine(Fp x, Fp y) {
        static Affine ofHex(String x, String y) {
            return new Affine(Fp.ofHex(x), Fp.ofHex(y));
        }

        Point point() {
            return new Point(x, y, Fp.ONE);
        }

        Affine select(Affine other, long mask) {
            return new Affine(x.select(other.x, mask), y.select(other.y, mask));
        }
    }

    Point plus(Affine other) {
        Fp zz = z.squared();
        Fp dx = other.x.times(zz).minus(x);
        Fp dy = other.y.times(zz.times(z)).minus(y);
        Fp dx2 = dx.squared();
        Fp dx3 = dx2.times(dx);
        Fp v = x.times(dx2);
        Fp sumX = Fp.sum(1, dy.squared(), -1, dx3, -2, v);
        return new Point(sumX, dy.times(v.minus(sumX)).minus(y.times(dx3)), z.times(dx));
    }

    /** This times 2^count, on the curve with the coefficient {@code a}. */
    Point doubled(int count, Fp a) {
        Fp px = x;
        Fp py = y;
        Fp pz = z;
        Fp az4 = a.times(z.squared().squared());
        for (int i = 0; i < count; i++) {
            Fp slope = Fp.sum(3, px.squared(), 1, az4, 0, Fp.ZERO);
            Fp twiceY = py.plus(py);
            Fp yy2 = twiceY.times(py);
            Fp xyy2 = px.times(yy2);
            Fp y4x4 = yy2.squared();
            pz = pz.times(twiceY);
            px = Fp.sum(1, slope.squared(), -4, xyy2, 0, Fp.ZERO);
            py = Fp.sum(1, slope.times(Fp.sum(2, xyy2, -1, px, 0, Fp.ZERO)), -2, y4x4, 0, Fp.ZERO);
            az4 = i == count - 1 ? az4 : Fp.sum(4, y4x4.times(az4), 0, Fp.ZERO, 0, Fp.ZERO);
        }
        return new Point(px, py, pz);
    }

    Point select(Point other, long mask) {
        return new Point(x.select(other.x, mask), y.select(other.y, mask), z.select(other.z, mask));
    }

    Fp affineX() {
        return x.times(z.inverse().squared());
    }

    /** 1·base to count·base, with one inversion for them all. The last is the next window's base when count is 2^n. */
    static Affine[] multiples(Affine base, int count, Fp a) {
        Point[] points = new Point[count];
        Fp[] productBefore = new Fp[count];
        Fp product = Fp.ONE;
        for (int i = 0; i < count; i++) {
            points[i] = i == 0 ? base.point() : i == 1 ? points[0].doubled(1, a) : points[i - 1].plus(base);
            productBefore[i] = product;
            product = product.times(points[i].z);
        }
        Affine[] multiples = new Affine[count];
        Fp inverse = product.inverse();
        for (int i = count - 1; i >= 0; i--) {
            Fp zInverse = inverse.times(productBefore[i]);
            Fp zz = zInverse.squared();
            multiples[i] = new Affine(points[i].x.times(zz), points[i].y.times(zz.times(zInverse)));
            inverse = inverse.times(points[i].z);
        }
        return multiples;
    }
}
