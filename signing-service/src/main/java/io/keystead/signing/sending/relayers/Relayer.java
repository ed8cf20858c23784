package io.keystead.signing.sending.relayers;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Family;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Owner;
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
    String family;
    String address;

    protected Relayer() {}

    Relayer(KeyIdentity key, AnyNetwork network, int position) {
        this.id = key.id();
        this.network = network.id();
        this.position = position;
        this.family = key.family().wireName();
        this.address = key.address();
    }

    KeyIdentity key() {
        return new KeyIdentity(id, new Owner.Relayer(), Family.named(family).orElseThrow(), address);
    }
}
