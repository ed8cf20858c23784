package io.keystead.signing.relayers;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.signing.keys.KeyIdentity;
import io.quarkus.hibernate.reactive.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.UUID;

/** An account of the operator's that pays gas on one network. Its id is its key's. On an EVM chain it is never delegated. */
@Entity
public class Relayer extends PanacheEntityBase {
    @Id
    UUID id;

    String network;
    int position;
    String address;

    protected Relayer() {}

    Relayer(KeyIdentity key, AnyNetwork network, int position) {
        this.id = key.id();
        this.network = network.id();
        this.position = position;
        this.address = key.address();
    }

    KeyIdentity key() {
        return KeyIdentity.of(id, null, null, address);
    }
}
