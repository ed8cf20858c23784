package io.keystead.signing.agents;

import io.keystead.evm.Amounts;
import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.KnownToken;
import io.keystead.signing.limits.SessionTerms;
import io.keystead.signing.sending.family.ChainFamilies;
import io.keystead.signing.server.Networks;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tools {@code get_wallet} and {@code get_balances}. */
@Path("/internal/agent")
public class WalletTools {
    private final AgentAccess access;
    private final AgentLimits limits;
    private final TokenNames tokens;
    private final ChainFamilies chains;

    WalletTools(AgentAccess access, AgentLimits limits, TokenNames tokens, ChainFamilies chains) {
        this.access = access;
        this.limits = limits;
        this.tokens = tokens;
        this.chains = chains;
    }

    /** What auth-service needs to know of a live agent. */
    public record Live(String address) {}

    public record Wallet(
            String address,
            String network,
            String caip2,
            String nativeToken,
            Instant expiresAt,
            List<AgentLimits.Limit> limits,
            @Nullable List<String> recipients,
            List<Method> allowedMethods) {}

    public record Method(String contract, String method) {}

    public record Balances(List<Balance> balances) {}

    public record Balance(String token, String balance) {}

    /** auth-service asks this for every message, so an agent that has ended gets no answer at all. */
    @POST
    @Path("session")
    public Uni<Live> session(RoutingContext context) {
        return access.of(context).map(agent -> new Live(agent.wallet().address()));
    }

    @POST
    @Path("get_wallet")
    public Uni<Wallet> wallet(RoutingContext context) {
        return access.of(context).chain(agent -> limits.of(agent).map(shown -> wallet(agent, shown)));
    }

    @POST
    @Path("get_balances")
    public Uni<Balances> balances(RoutingContext context) {
        return access.of(context)
                .chain(agent -> Sequence.together(tokenKeys(agent), key -> balance(agent, key)))
                .map(read ->
                        new Balances(read.stream().flatMap(Optional::stream).toList()));
    }

    private static Wallet wallet(AgentAccess.Agent agent, List<AgentLimits.Limit> limits) {
        SessionTerms terms = agent.session().terms();
        return new Wallet(
                agent.wallet().address(),
                agent.network().name(),
                Networks.caip2(agent.network()),
                agent.network().symbol(),
                agent.session().expiresAt(),
                limits,
                terms.recipients(),
                terms.allowedMethods().stream()
                        .map(method -> new Method(method.contract(), method.selector()))
                        .toList());
    }

    private static List<String> tokenKeys(AgentAccess.Agent agent) {
        return Stream.of(
                        Stream.of(KnownToken.NATIVE),
                        agent.session().terms().spendLimits().stream().map(SessionTerms.Limit::token),
                        KnownToken.listed(agent.network()).map(KnownToken::key))
                .flatMap(keys -> keys)
                .distinct()
                .toList();
    }

    /** Empty if there is no token at the address. */
    private Uni<Optional<Balance>> balance(AgentAccess.Agent agent, String key) {
        return tokens.of(agent.network(), key)
                .chain(token -> chains.of(agent.network())
                        .tokenBalance(agent.network(), agent.wallet(), key)
                        .map(read -> read.map(
                                units -> new Balance(token.symbol(), Amounts.format(units, token.decimals())))));
    }
}
