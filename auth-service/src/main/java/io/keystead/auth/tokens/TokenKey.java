package io.keystead.auth.tokens;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

/** A key that signs ID tokens for a period. It is published from its making until its last token has expired. */
@Entity
@Table(name = "token_keys")
public class TokenKey {
    @Id
    String id;

    String algorithm;
    String publicKey;
    String sealedKey;
    String sealedBy;
    Instant signsFrom;
    Instant signsUntil;
}
