package io.keystead.evm.seeds;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.text.Normalizer.Form.NFKD;

import fr.acinq.bitcoin.DeterministicWallet;
import fr.acinq.bitcoin.MnemonicCode;
import io.keystead.evm.InvalidValueException;
import io.keystead.evm.Text;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.bouncycastle.crypto.digests.SHA512Digest;
import org.bouncycastle.crypto.generators.PKCS5S2ParametersGenerator;
import org.bouncycastle.crypto.params.KeyParameter;

/**
 * A BIP-39 seed phrase in any language. Any words give some key, so a caller must compare the key's address with one that
 * it knows. No message names a word.
 */
public final class SeedPhrase {

    private static final List<Integer> LENGTHS = List.of(12, 15, 18, 21, 24);
    private static final int ROUNDS = 2048;
    private static final int SEED_BITS = 512;

    private final List<String> words;

    private SeedPhrase(List<String> words) {
        this.words = words;
    }

    /** Letter case, and the kind and number of spaces, make no difference. */
    public static SeedPhrase parse(String text) {
        List<String> words = List.of(Normalizer.normalize(Text.trim(text).toLowerCase(Locale.ROOT), NFKD)
                .split("\\s+", -1));
        if (!LENGTHS.contains(words.size())) {
            throw new InvalidValueException("must have 12, 15, 18, 21 or 24 words, and has " + words.size());
        }
        return new SeedPhrase(words);
    }

    /** The account's private key, by BIP-32. The caller wipes it. */
    public byte[] privateKey(String passphrase, DerivationPath path) {
        byte[] seed = seed(passphrase);
        try {
            return DeterministicWallet.generate(seed)
                    .derivePrivateKey(path.steps())
                    .secretkeybytes
                    .toByteArray();
        } finally {
            Arrays.fill(seed, (byte) 0);
        }
    }

    /** {@code MnemonicCode.toSeed} gives a wrong seed for words that are not ASCII. */
    private byte[] seed(String passphrase) {
        var pbkdf2 = new PKCS5S2ParametersGenerator(new SHA512Digest());
        pbkdf2.init(
                String.join(" ", words).getBytes(UTF_8),
                ("mnemonic" + Normalizer.normalize(passphrase, NFKD)).getBytes(UTF_8),
                ROUNDS);
        return ((KeyParameter) pbkdf2.generateDerivedParameters(SEED_BITS)).getKey();
    }

    /** What shows that an English phrase is mistyped, as the rest of a sentence about it. */
    public Optional<String> fault() {
        List<String> english = MnemonicCode.INSTANCE.getEnglishWordlist();
        for (int i = 0; i < words.size(); i++) {
            if (!english.contains(words.get(i))) {
                return Optional.of("its word " + (i + 1) + " is not in BIP-39's English list");
            }
        }
        try {
            MnemonicCode.validate(words, english);
            return Optional.empty();
        } catch (IllegalArgumentException wrongChecksum) {
            return Optional.of("its checksum is wrong, so a word is mistyped or out of place");
        }
    }
}
