package io.keystead.signing.keys;

import io.keystead.evm.Bytes;
import io.keystead.evm.InvalidValueException;
import io.keystead.evm.Words;
import io.keystead.platform.config.Family;
import io.keystead.platform.config.Settings;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.starknet.Felt;
import io.keystead.starknet.account.ArgentAccount;
import io.keystead.starknet.crypto.StarkKeys;
import io.keystead.starknet.crypto.StarkSignature;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A Starknet account's secret, as it is sealed and exported: the owner's 32 bytes, and then the guardian's. A signature is
 * a list of felts, of 32 bytes each.
 */
@Singleton
public class ArgentKeyScheme implements KeyScheme {
    private static final int KEY_LENGTH = 32;
    private static final int OWNER = 0;
    private static final int GUARDIAN = 1;

    private final Felt accountClass;

    ArgentKeyScheme(Settings settings) {
        this.accountClass = settings.starknetAccountClass();
    }

    public static List<Felt> decodeSignature(Bytes signature) {
        return IntStream.range(0, signature.length() / Words.LENGTH)
                .mapToObj(i -> Felt.of(signature
                        .slice(i * Words.LENGTH, (i + 1) * Words.LENGTH)
                        .toUnsigned()))
                .toList();
    }

    @Override
    public Family family() {
        return Family.STARKNET;
    }

    @Override
    public byte[] generate() {
        byte[] secret = new byte[2 * KEY_LENGTH];
        for (int start = 0; start < secret.length; start += KEY_LENGTH) {
            byte[] key = StarkKeys.newPrivateKey();
            System.arraycopy(key, 0, secret, start, KEY_LENGTH);
            Arrays.fill(key, (byte) 0);
        }
        return secret;
    }

    @Override
    public byte[] importSecret(byte[] secret) {
        if (secret.length != 2 * KEY_LENGTH) {
            throw new InvalidValueException("is not 64 bytes: the owner's key, and then the guardian's");
        }
        try {
            argentAccount(secret);
        } catch (IllegalArgumentException invalid) {
            throw new InvalidValueException("is not two private keys of the Stark curve");
        }
        return secret.clone();
    }

    @Override
    public Account account(byte[] secret) {
        ArgentAccount account = argentAccount(secret);
        return new Account(account.address(), id -> new StarknetAccount(id, account).persistAndFlush());
    }

    @Override
    public Bytes sign(KeyIdentity identity, byte[] secret, KeyRole role, byte[] digest) {
        Felt hash = Felt.of(new BigInteger(1, digest));
        StarkSignature guardian = use(secret, GUARDIAN, key -> StarkKeys.sign(hash, key));
        List<Felt> felts = switch (role) {
            case ACCOUNT -> ArgentAccount.signature(use(secret, OWNER, key -> StarkKeys.sign(hash, key)), guardian);
            case GUARDIAN -> List.of(guardian.r(), guardian.s());
        };
        return Bytes.concat(felts.stream().map(felt -> Words.of(felt.value())).toArray(byte[][]::new));
    }

    private ArgentAccount argentAccount(byte[] secret) {
        return new ArgentAccount(
                accountClass, use(secret, OWNER, StarkKeys::publicKey), use(secret, GUARDIAN, StarkKeys::publicKey));
    }

    private static <T> T use(byte[] secret, int position, Function<byte[], T> use) {
        byte[] key = Arrays.copyOfRange(secret, position * KEY_LENGTH, (position + 1) * KEY_LENGTH);
        try {
            return use.apply(key);
        } finally {
            Arrays.fill(key, (byte) 0);
        }
    }
}
