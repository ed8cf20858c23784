package io.keystead.devstack.imports;

import io.keystead.evm.Address;
import io.keystead.evm.InvalidValueException;
import io.keystead.evm.Text;
import io.keystead.evm.crypto.Secp256k1;
import io.keystead.evm.seeds.DerivationPath;
import io.keystead.evm.seeds.SeedPhrase;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** A row's address, and the way to its private key. The slow ways are taken only for a row that is not imported yet. */
final class RowKey {

    private static final int KEY_DIGITS = 64;

    /** A key that was once a number has lost its leading zeros. Only one in 2^32 has more than this many. */
    private static final int MAX_LOST_ZEROS = 8;

    private static final int MAX_KEYSTORE_BYTES = 64 * 1024;

    private final Address address;
    private final Supplier<byte[]> source;
    private final Supplier<String> mismatch;

    private RowKey(Optional<Address> stated, Supplier<byte[]> source, Supplier<String> mismatch) {
        this.address = stated.orElseGet(() -> addressOfAndWipe(source.get()));
        this.source = source;
        this.mismatch = mismatch;
    }

    /**
     * Where keystores come from.
     *
     * @param folder what a keystore's file name is relative to
     * @param password for a row that has none
     */
    record Keystores(Path folder, Supplier<Optional<String>> password) {}

    static RowKey of(Cells cells, Keystores keystores) {
        List<Column> given = Column.KEYS.stream().filter(cells::has).toList();
        if (given.size() != 1) {
            throw new BadRowException("the row must have one of private_key, seed_phrase and keystore, and has "
                    + (given.isEmpty() ? "none" : given.size()));
        }
        Optional<Address> stated = cells.digits(Column.ADDRESS).map(RowKey::address);
        return switch (given.get(0)) {
            case SEED_PHRASE -> ofSeedPhrase(cells, stated);
            case KEYSTORE -> ofKeystore(cells, stated, keystores);
            default -> ofHex(cells.digits(Column.PRIVATE_KEY).orElseThrow(), stated);
        };
    }

    Address address() {
        return address;
    }

    /** Refuses a key that does not give the address. The caller wipes the result. */
    byte[] open() {
        byte[] key = source.get();
        if (!addressOfAndWipe(key.clone()).equals(address)) {
            Arrays.fill(key, (byte) 0);
            throw new BadRowException(mismatch.get());
        }
        return key;
    }

    /** It is checked at once, so that a row whose cells are in the wrong columns never leaves this machine. */
    private static RowKey ofHex(String written, Optional<Address> stated) {
        String digits = written.replaceFirst("^0[xX]", "");
        if (!Text.isHex(digits)) {
            throw Column.PRIVATE_KEY.refusal("has a character that is not a hex digit");
        }
        int missing = KEY_DIGITS - digits.length();
        if (missing < 0 || missing > (stated.isPresent() ? MAX_LOST_ZEROS : 0)) {
            throw Column.PRIVATE_KEY.refusal("has " + digits.length() + " hex digits, and must have " + KEY_DIGITS);
        }
        var key = new RowKey(
                stated,
                () -> HexFormat.of().parseHex("0".repeat(missing) + digits),
                () -> "private_key does not give the address"
                        + (missing > 0 ? ", and has only " + digits.length() + " hex digits" : ""));
        Arrays.fill(key.open(), (byte) 0);
        return key;
    }

    private static RowKey ofSeedPhrase(Cells cells, Optional<Address> stated) {
        SeedPhrase phrase = read(
                Column.SEED_PHRASE,
                () -> SeedPhrase.parse(cells.text(Column.SEED_PHRASE).orElseThrow()));
        DerivationPath path = read(
                Column.PATH, () -> DerivationPath.parse(cells.text(Column.PATH).orElse("0")));
        if (stated.isEmpty()) {
            throw Column.ADDRESS.refusal("is required with a seed phrase, since any path or passphrase gives some key");
        }
        String passphrase = cells.exact(Column.PASSPHRASE).orElse("");
        return new RowKey(
                stated,
                () -> phrase.privateKey(passphrase, path),
                () -> "seed_phrase does not give the address: "
                        + phrase.fault().orElse("check the path and the passphrase"));
    }

    private static RowKey ofKeystore(Cells cells, Optional<Address> stated, Keystores keystores) {
        String cell = cells.text(Column.KEYSTORE).orElseThrow();
        var keystore = new Keystore(cell.startsWith("{") ? cell : readFile(keystores.folder(), cell));
        String password = cells.exact(Column.PASSWORD).or(keystores.password()).orElse("");
        return new RowKey(
                stated.or(() -> keystore.address().map(RowKey::address)),
                () -> keystore.open(password),
                () -> "keystore holds a key that does not give the address");
    }

    private static String readFile(Path folder, String name) {
        try {
            Path file = folder.resolve(name.replace('\\', '/'));
            if (!Files.isRegularFile(file)) {
                throw Column.KEYSTORE.refusal("is neither JSON nor the name of a file, relative to " + folder);
            }
            try (InputStream bytes = Files.newInputStream(file)) {
                return Text.trim(new String(bytes.readNBytes(MAX_KEYSTORE_BYTES), StandardCharsets.UTF_8));
            }
        } catch (IOException | InvalidPathException e) {
            throw Column.KEYSTORE.refusal(
                    "names a file that cannot be read (" + e.getClass().getSimpleName() + ")");
        }
    }

    private static Address address(String written) {
        if (written.matches("0[xX]\\p{XDigit}{60,64}")) {
            throw Column.ADDRESS.refusal(
                    "is as long as a key or a Starknet address. Only Ethereum accounts can be imported");
        }
        return read(Column.ADDRESS, () -> Address.parse(written.matches("\\p{XDigit}{40}") ? "0x" + written : written));
    }

    private static Address addressOfAndWipe(byte[] key) {
        try {
            return Secp256k1.address(key);
        } catch (IllegalArgumentException outOfRange) {
            throw new BadRowException("the key is zero or too large, and so is no secp256k1 private key");
        } finally {
            Arrays.fill(key, (byte) 0);
        }
    }

    private static <T> T read(Column column, Supplier<T> parser) {
        try {
            return parser.get();
        } catch (InvalidValueException e) {
            throw column.refusal(e.problem());
        }
    }
}
