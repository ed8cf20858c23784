package io.keystead.trustlist.wallets;

import io.keystead.evm.Address;
import io.keystead.evm.Text;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.events.Event;
import io.keystead.platform.events.Outbox;
import io.keystead.platform.json.Inputs;
import io.keystead.trustlist.registry.Realm;
import io.keystead.trustlist.registry.Realms;
import io.keystead.trustlist.registry.Registries;
import io.keystead.trustlist.registry.RegistryEvents;
import io.keystead.trustlist.registry.RegistryStore;
import io.keystead.trustlist.registry.Time;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A wallet's contacts and opt-ins. The caller has proved that the user owns the wallet, and vouches for approvals. */
@Path("/internal/wallet-rules")
public class WalletRulesResource {
    private static final int MAX_LABEL_LENGTH = 100;

    private final Realms realms;
    private final Registries registries;
    private final WalletRulesStore store;
    private final Pool pool;
    private final Outbox outbox;
    private final Time time;

    WalletRulesResource(
            Realms realms, Registries registries, WalletRulesStore store, Pool pool, Outbox outbox, Time time) {
        this.realms = realms;
        this.registries = registries;
        this.store = store;
        this.pool = pool;
        this.outbox = outbox;
        this.time = time;
    }

    public record GetRequest(String projectId, String network, Address wallet) {}

    /** Has {@code contact} or {@code list}, as the route needs. */
    public record ChangeRequest(
            String projectId,
            UUID userId,
            String walletId,
            String network,
            Address wallet,
            @Nullable Address contact,
            @Nullable String label,
            @Nullable Integer list,
            @Nullable Boolean approved) {}

    public record WalletRulesChanged(
            String projectId,
            UUID userId,
            String walletId,
            Address wallet,
            String network,
            @Nullable Address contact,
            @Nullable String label,
            @Nullable Integer list,
            boolean loosens,
            boolean approved,
            Instant effectiveAt) {}

    private record Subject(
            @Nullable Address contact,
            @Nullable String label,
            @Nullable Integer list) {}

    @POST
    @Path("get")
    public Uni<WalletRulesView> get(GetRequest request) {
        return view(realms.internal(request.projectId(), request.network()), request.wallet());
    }

    @POST
    @Path("add-contact")
    public Uni<WalletRulesView> addContact(ChangeRequest request) {
        Address contact = required("contact", request.contact());
        if (contact.equals(request.wallet()) || contact.equals(Address.ZERO)) {
            throw ApiException.invalid("contact", "cannot be the wallet itself or the zero address");
        }
        String label = request.label() == null || request.label().isBlank()
                ? null
                : Text.printable(Inputs.line("label", request.label().strip(), MAX_LABEL_LENGTH), MAX_LABEL_LENGTH);
        return change(
                request,
                new Subject(contact, label, null),
                (rules, timing) -> WalletChange.addContact(rules, contact, label, timing));
    }

    @POST
    @Path("remove-contact")
    public Uni<WalletRulesView> removeContact(ChangeRequest request) {
        Address contact = required("contact", request.contact());
        return change(
                request,
                new Subject(contact, null, null),
                (rules, timing) -> WalletChange.removeContact(rules, contact, timing));
    }

    @POST
    @Path("opt-in")
    public Uni<WalletRulesView> optIn(ChangeRequest request) {
        int list = required("list", request.list());
        return change(
                request, new Subject(null, null, list), (rules, timing) -> WalletChange.optIn(rules, list, timing));
    }

    @POST
    @Path("opt-out")
    public Uni<WalletRulesView> optOut(ChangeRequest request) {
        int list = required("list", request.list());
        return change(
                request, new Subject(null, null, list), (rules, timing) -> WalletChange.optOut(rules, list, timing));
    }

    private Uni<WalletRulesView> change(
            ChangeRequest request,
            Subject subject,
            BiFunction<WalletRules, WalletChange.Timing, Optional<WalletChange>> decide) {
        Realm realm = realms.internal(request.projectId(), request.network());
        Inputs.line("walletId", request.walletId(), MAX_LABEL_LENGTH);
        Duration period = realm.project().trustlists().securityPeriod();
        boolean approved = Boolean.TRUE.equals(request.approved());
        return registries
                .latest(realm)
                .invoke(registry -> Optional.ofNullable(subject.list()).ifPresent(registry::list))
                .chain(() -> pool.withTransaction(transaction -> RegistryStore.lock(transaction, realm.key())
                        .chain(() -> WalletRulesStore.read(transaction, realm.key(), request.wallet()))
                        .map(rules -> decide.apply(rules, new WalletChange.Timing(time.now(), period, approved)))
                        .call(change -> change.isEmpty()
                                ? Uni.createFrom().voidItem()
                                : save(transaction, realm, request, subject, change.get()))))
                .chain(() -> view(realm, request.wallet()));
    }

    private Uni<Void> save(
            SqlClient transaction, Realm realm, ChangeRequest request, Subject subject, WalletChange change) {
        WalletRulesChanged data = new WalletRulesChanged(
                realm.project().id(),
                request.userId(),
                request.walletId(),
                request.wallet(),
                realm.network().id(),
                subject.contact(),
                subject.label(),
                subject.list(),
                change.loosens(),
                Boolean.TRUE.equals(request.approved()),
                Instant.ofEpochSecond(change.effectiveAt()));
        return WalletRulesStore.save(transaction, realm.key(), request.wallet(), change.rules())
                .chain(() -> outbox.append(
                        transaction, new Event(RegistryEvents.TOPIC, change.eventType(), request.walletId(), data)));
    }

    private Uni<WalletRulesView> view(Realm realm, Address wallet) {
        return registries
                .latest(realm)
                .chain(registry ->
                        store.get(realm, wallet).map(rules -> WalletRulesView.of(registry, rules, time.now())));
    }

    private static <T> T required(String field, @Nullable T value) {
        if (value == null) {
            throw ApiException.invalid(field, "is required");
        }
        return value;
    }
}
