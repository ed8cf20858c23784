package io.keystead.signing.protection;

import static java.util.Objects.requireNonNull;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.signing.approvals.ApprovalKind;
import io.keystead.signing.gate.Trustlists;
import io.keystead.signing.model.KeyIdentity;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A wallet's contacts and lists on one network, which trustlist-service keeps. */
@Singleton
public class WalletRules {
    private final Trustlists trustlists;
    private final InternalAuth projects;

    WalletRules(Trustlists trustlists, InternalAuth projects) {
        this.trustlists = trustlists;
        this.projects = projects;
    }

    public record Contact(String address, @Nullable String label) {}

    public record Trustlist(int id, String name, boolean enabled) {}

    record Current(List<Contact> contacts, List<Trustlist> lists) {}

    /** Names a contact or a list. It is stored as the payload of an approval. */
    record Change(
            String network,
            @Nullable String contact,
            @Nullable String label,
            @Nullable Integer list) {

        String subject() {
            return network + ":" + (contact == null ? list : contact.toLowerCase(Locale.ROOT));
        }

        ApprovalKind kind() {
            return contact == null ? ApprovalKind.TRUSTLIST : ApprovalKind.CONTACT;
        }
    }

    private record Request(
            @Nullable String projectId,
            @Nullable UUID userId,
            UUID walletId,
            String wallet,
            String network,
            @Nullable String contact,
            @Nullable String label,
            @Nullable Integer list) {}

    Uni<Current> get(KeyIdentity wallet, AnyNetwork network) {
        return ask("get", wallet, new Change(network.id(), null, null, null));
    }

    /** Takes effect at once, so only a granted approval may lead here. */
    Uni<Current> loosen(KeyIdentity wallet, Change change) {
        return ask(change.kind() == ApprovalKind.CONTACT ? "add-contact" : "opt-in", wallet, change);
    }

    Uni<Current> tighten(KeyIdentity wallet, Change change) {
        return ask(change.kind() == ApprovalKind.CONTACT ? "remove-contact" : "opt-out", wallet, change);
    }

    private Uni<Current> ask(String route, KeyIdentity wallet, Change change) {
        var request = new Request(
                wallet.projectId(),
                wallet.owner().id(),
                wallet.id(),
                wallet.address(),
                change.network(),
                change.contact(),
                change.label(),
                change.list());
        return trustlists.ask(
                "wallet-rules/" + route, projects.project(requireNonNull(wallet.projectId())), request, Current.class);
    }
}
