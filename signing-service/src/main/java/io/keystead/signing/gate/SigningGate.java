package io.keystead.signing.gate;

import io.keystead.evm.crypto.Signature;
import io.keystead.platform.config.Network;
import io.keystead.signing.keys.KeyIdentity;
import io.keystead.signing.keys.KeySigner;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** The one path to a key: scope, policy, audit record, sign. A step that fails ends the path. */
@Singleton
public class SigningGate {
    private final Policy policy;
    private final AuditLog audit;
    private final KeySigner signer;

    SigningGate(Policy policy, AuditLog audit, KeySigner signer) {
        this.policy = policy;
        this.audit = audit;
        this.signer = signer;
    }

    public Uni<Signature> sign(KeyIdentity key, Network network, Signable signable) {
        return Uni.createFrom().deferred(() -> {
            Permissions.require(key, network, signable);
            byte[] digest = signable.digest();
            return policy.require(key, network, signable)
                    .chain(verdict -> audit.record(key, network, signable, digest, verdict))
                    .chain(() -> signer.sign(key, digest));
        });
    }
}
