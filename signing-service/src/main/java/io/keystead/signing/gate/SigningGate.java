package io.keystead.signing.gate;

import static java.util.Objects.requireNonNull;

import io.keystead.evm.Words;
import io.keystead.evm.crypto.Signature;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Network;
import io.keystead.platform.config.StarknetNetwork;
import io.keystead.platform.internal.Caller;
import io.keystead.signing.approvals.Locks;
import io.keystead.signing.keys.ExportRecipient;
import io.keystead.signing.keys.KeyIdentity;
import io.keystead.signing.keys.KeySigner;
import io.keystead.signing.keys.SealedKey;
import io.keystead.starknet.Felt;
import io.keystead.starknet.crypto.StarkSignature;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;

/** The one path to a key: scope, lock, policy, approval, audit record, sign. A step that fails ends the path. */
@Singleton
public class SigningGate {
    private final Locks locks;
    private final Policy policy;
    private final Consent consent;
    private final AuditLog audit;
    private final KeySigner signer;

    SigningGate(Locks locks, Policy policy, Consent consent, AuditLog audit, KeySigner signer) {
        this.locks = locks;
        this.policy = policy;
        this.consent = consent;
        this.audit = audit;
        this.signer = signer;
    }

    public Uni<Signature> sign(KeyIdentity key, Network network, Signable signable) {
        return Uni.createFrom().deferred(() -> {
            Permissions.require(key, network, signable);
            byte[] digest = signable.digest();
            return clear(key, network, signable, digest).chain(stored -> signer.sign(key, stored, digest));
        });
    }

    public Uni<List<Felt>> sign(KeyIdentity key, StarknetNetwork network, StarknetSignable signable) {
        return Uni.createFrom().deferred(() -> {
            StarknetPermissions.require(key, network, signable);
            Felt hash = signable.hash();
            return clear(key, network, signable, Words.of(hash.value()))
                    .chain(stored -> signer.sign(key, stored, hash));
        });
    }

    /** With the guardian key alone. {@code reservation} runs once the policy has agreed, and may still refuse. */
    public Uni<StarkSignature> cosign(
            KeyIdentity key,
            StarknetNetwork network,
            StarknetSignable.SessionUse use,
            Supplier<Uni<Void>> reservation) {
        return Uni.createFrom().deferred(() -> {
            StarknetPermissions.requireSending(use.caller(), key, network, use.calls());
            return clear(key, network, use, use.digest(), reservation)
                    .chain(stored -> signer.cosign(key, stored, use.hash()));
        });
    }

    /** Needs the guardians' approval under every policy. */
    public Uni<ExportRecipient.Envelope> export(Caller caller, KeyIdentity key, ExportRecipient recipient) {
        return Uni.createFrom().deferred(() -> {
            Permissions.requireFullAccess(caller, key);
            return locks.requireUnlocked(key.id())
                    .chain(() -> consent.requireExport(caller, key, recipient))
                    .chain(approval -> audit.export(caller, key, recipient, approval))
                    .chain(stored -> signer.export(key, stored, recipient));
        });
    }

    private Uni<SealedKey> clear(KeyIdentity key, AnyNetwork network, Signable signable, byte[] digest) {
        return clear(key, network, signable, digest, () -> Uni.createFrom().voidItem());
    }

    private Uni<SealedKey> clear(
            KeyIdentity key, AnyNetwork network, Signable signable, byte[] digest, Supplier<Uni<Void>> lastCheck) {
        Permissions.expect(key.livesOn(network.family()));
        return requireUnlocked(key, signable)
                .chain(() -> policy.judge(key, network, signable))
                .chain(judgement -> approval(key, network, signable, judgement)
                        .call(lastCheck::get)
                        .chain(approval -> audit.signature(key, network, signable, digest, judgement, approval)));
    }

    /**
     * Spares the policy and the guardians a question about a locked wallet. A message asks neither, and the audit
     * record's statement looks at the lock in any case.
     */
    private Uni<Void> requireUnlocked(KeyIdentity key, Signable signable) {
        return signable instanceof Signable.Requested && !(signable instanceof Signable.Message)
                ? locks.requireUnlocked(key.id())
                : Uni.createFrom().voidItem();
    }

    private Uni<Optional<UUID>> approval(KeyIdentity key, AnyNetwork network, Signable signable, Judgement judgement) {
        return judgement.needsApproval()
                ? consent.require(key, network, signable, requireNonNull(judgement.verdict()))
                        .map(Optional::of)
                : Uni.createFrom().item(Optional.empty());
    }
}
