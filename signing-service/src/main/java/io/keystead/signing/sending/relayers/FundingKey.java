package io.keystead.signing.sending.relayers;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Family;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Owner;
import io.quarkus.hibernate.reactive.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;

/** The account that the operator funds, and that tops up one network's relayers. Its id is its key's. */
@Entity
@Table(name = "funding_key")
public class FundingKey extends PanacheEntityBase {
    @Id
    UUID id;

    String network;
    String family;
    String address;

    protected FundingKey() {}

    FundingKey(KeyIdentity key, AnyNetwork network) {
        this.id = key.id();
        this.network = network.id();
        this.family = key.family().wireName();
        this.address = key.address();
    }

    KeyIdentity key() {
        return new KeyIdentity(id, new Owner.Relayer(), Family.named(family).orElseThrow(), address);
    }
}
