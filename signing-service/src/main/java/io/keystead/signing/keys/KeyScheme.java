package io.keystead.signing.keys;

import io.keystead.evm.AccountAddress;
import io.keystead.evm.Bytes;
import io.keystead.evm.InvalidValueException;
import io.keystead.platform.config.Family;
import io.keystead.signing.model.KeyIdentity;
import io.smallrye.mutiny.Uni;
import java.util.UUID;
import java.util.function.Function;

/** How one chain family's keys are made and used. A scheme keeps no copy of a secret, and its caller wipes the secret. */
interface KeyScheme {
    Family family();

    byte[] generate();

    /** Answers a copy of a secret that was made elsewhere. Throws {@link InvalidValueException} if it is not a valid one. */
    byte[] importSecret(byte[] secret);

    /** The account that the secret controls. */
    Account account(byte[] secret);

    /** Answers the signature in the family's own encoding. */
    Bytes sign(KeyIdentity identity, byte[] secret, KeyRole role, byte[] digest);

    /**
     * The public side of a key.
     *
     * @param store saves, under the key's id, whatever else is needed to use the account without opening its key
     */
    record Account(AccountAddress address, Function<UUID, Uni<?>> store) {}
}
