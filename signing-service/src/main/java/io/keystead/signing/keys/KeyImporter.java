package io.keystead.signing.keys;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.keystead.evm.Address;
import io.keystead.evm.InvalidValueException;
import io.keystead.evm.seeds.DerivationPath;
import io.keystead.evm.seeds.SeedPhrase;
import io.keystead.platform.config.Family;
import io.keystead.platform.errors.ApiException;
import io.keystead.signing.model.Owner;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.List;
import org.bouncycastle.crypto.AsymmetricCipherKeyPair;

/** Decrypts Ethereum keys that were made elsewhere, and seals them as new ones are. Of a seed phrase only one key is kept. */
@Singleton
public class KeyImporter {

    private final ImportKeys importKeys;
    private final MasterKeys masterKeys;
    private final KeyScheme scheme;

    KeyImporter(ImportKeys importKeys, MasterKeys masterKeys, KeySchemes schemes) {
        this.importKeys = importKeys;
        this.masterKeys = masterKeys;
        this.scheme = schemes.of(Family.ETHEREUM);
    }

    /** Seals the keys of one request. */
    public interface Sealer {

        /** Refuses a secret that does not give the address. It stores nothing. */
        Uni<ImportedKey> seal(Owner owner, Address address, ImportEnvelope envelope);
    }

    public Uni<Sealer> sealerFor(String projectId) {
        return importKeys
                .pairs(projectId)
                .<Sealer>map(pairs -> (owner, address, envelope) ->
                        masterKeys.use(keyring -> seal(keyring, pairs, owner, address, envelope)));
    }

    private ImportedKey seal(
            Keyring keyring, List<AsymmetricCipherKeyPair> pairs, Owner owner, Address address, ImportEnvelope envelope)
            throws GeneralSecurityException {
        byte[] secret = secretIn(envelope, pairs);
        try {
            KeyMaker.Made made = KeyMaker.seal(keyring, owner, scheme, secret);
            if (!made.identity().hasAddress(address)) {
                // Naming the key's real address would tell whoever replays a ciphertext which account it is for.
                throw ApiException.invalid(
                        "wallet.address",
                        "is not the address of the " + (envelope.path() == null ? "key" : "seed phrase at that index"));
            }
            return new ImportedKey(
                    made.identity(), made.sealed(), envelope.encapsulatedKey().keccak());
        } finally {
            Arrays.fill(secret, (byte) 0);
        }
    }

    private byte[] secretIn(ImportEnvelope envelope, List<AsymmetricCipherKeyPair> pairs) {
        byte[] opened = envelope.open(pairs);
        DerivationPath path = envelope.path();
        try {
            return path == null ? scheme.importSecret(opened) : derive(opened, path);
        } catch (InvalidValueException unusable) {
            throw ApiException.invalid(ImportEnvelope.FIELD, "holds a secret that " + unusable.problem());
        } finally {
            Arrays.fill(opened, (byte) 0);
        }
    }

    private static byte[] derive(byte[] phrase, DerivationPath path) {
        return SeedPhrase.parse(new String(phrase, UTF_8)).privateKey("", path);
    }
}
