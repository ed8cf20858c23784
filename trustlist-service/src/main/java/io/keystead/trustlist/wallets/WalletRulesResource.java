package io.keystead.trustlist.wallets;

import io.keystead.evm.AccountAddress;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.events.Event;
import io.keystead.platform.events.Outbox;
import io.keystead.trustlist.registry.Registries;
import io.keystead.trustlist.registry.RegistryEvents;
import io.keystead.trustlist.registry.RegistryScope;
import io.keystead.trustlist.registry.RegistryScopes;
import io.keystead.trustlist.registry.RegistryStore;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A wallet's contacts and opt-ins. Every change is immediate and safe to repeat. The caller has proved that the user
 * owns the wallet, and that a change which loosens was approved or has waited out the security period.
 */
@Path("/internal/wallet-rules")
public class WalletRulesResource {
    private final RegistryScopes scopes;
    private final Registries registries;
    private final WalletRulesStore store;
    private final Pool pool;
    private final Outbox outbox;

    WalletRulesResource(
            RegistryScopes scopes, Registries registries, WalletRulesStore store, Pool pool, Outbox outbox) {
        this.scopes = scopes;
        this.registries = registries;
        this.store = store;
        this.pool = pool;
        this.outbox = outbox;
    }

    public record GetRequest(String projectId, String network, AccountAddress wallet) {}

    /** Has {@code contact} or {@code list}, as the route needs. It is also the data of the change's event. */
    public record Change(
            String projectId,
            UUID userId,
            String walletId,
            String network,
            AccountAddress wallet,
            @Nullable AccountAddress contact,
            @Nullable String label,
            @Nullable Integer list) {}

    @POST
    @Path("get")
    public Uni<WalletRulesView> get(GetRequest request) {
        return view(scopes.internal(request.projectId(), request.network()), request.wallet());
    }

    @POST
    @Path("add-contact")
    public Uni<WalletRulesView> addContact(Change change) {
        var contact = new WalletRules.Contact(required("contact", change.contact()), change.label());
        return apply(change, "wallet.contact.added", rules -> rules.with(contact));
    }

    @POST
    @Path("remove-contact")
    public Uni<WalletRulesView> removeContact(Change change) {
        AccountAddress contact = required("contact", change.contact());
        return apply(change, "wallet.contact.removed", rules -> rules.without(contact));
    }

    @POST
    @Path("opt-in")
    public Uni<WalletRulesView> optIn(Change change) {
        int list = required("list", change.list());
        return apply(change, "wallet.list.enabled", rules -> rules.following(list, true));
    }

    @POST
    @Path("opt-out")
    public Uni<WalletRulesView> optOut(Change change) {
        int list = required("list", change.list());
        return apply(change, "wallet.list.disabled", rules -> rules.following(list, false));
    }

    private Uni<WalletRulesView> apply(Change change, String eventType, UnaryOperator<WalletRules> edit) {
        RegistryScope scope = scopes.internal(change.projectId(), change.network());
        var event = new Event(RegistryEvents.TOPIC, eventType, change.walletId(), change);
        return registries
                .latest(scope)
                .invoke(registry -> Optional.ofNullable(change.list()).ifPresent(registry::list))
                .chain(() -> pool.withTransaction(transaction -> RegistryStore.lock(transaction, scope.key())
                        .chain(() -> WalletRulesStore.read(transaction, scope.key(), change.wallet()))
                        .chain(before -> {
                            WalletRules after = edit.apply(before);
                            return after.equals(before)
                                    ? Uni.createFrom().voidItem()
                                    : WalletRulesStore.save(transaction, scope.key(), change.wallet(), after)
                                            .chain(() -> outbox.append(transaction, event));
                        })))
                .chain(() -> view(scope, change.wallet()));
    }

    private Uni<WalletRulesView> view(RegistryScope scope, AccountAddress wallet) {
        return registries
                .latest(scope)
                .chain(registry -> store.get(scope, wallet).map(rules -> WalletRulesView.of(registry, rules)));
    }

    private static <T> T required(String field, @Nullable T value) {
        if (value == null) {
            throw ApiException.invalid(field, "is required");
        }
        return value;
    }
}
