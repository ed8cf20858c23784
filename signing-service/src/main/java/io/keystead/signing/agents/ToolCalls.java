package io.keystead.signing.agents;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.AccountAddress;
import io.keystead.evm.Text;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.KnownToken;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.json.Inputs;
import io.keystead.signing.model.Call;
import io.keystead.signing.sending.family.ChainFamilies;
import io.keystead.signing.server.Tokens;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns a tool's arguments into the call that the wallet would make. */
@Singleton
class ToolCalls {
    private final ChainFamilies chains;
    private final TokenNames names;
    private final Tokens tokens;

    ToolCalls(ChainFamilies chains, TokenNames names, Tokens tokens) {
        this.chains = chains;
        this.names = names;
        this.tokens = tokens;
    }

    record Transfer(Call call, KnownToken token, AccountAddress to, BigInteger amount) {}

    Uni<Transfer> transfer(AgentAccess.Agent agent, String to, String token, JsonNode amount) {
        AnyNetwork network = agent.network();
        return names.parse("token", token, agent).map(known -> {
            AccountAddress payee = Tokens.recipient("to", to, network, known.key());
            BigInteger units = TokenNames.amount("amount", amount, known.decimals());
            if (units.signum() == 0) {
                throw ApiException.invalid(Reason.INVALID_AMOUNT, "amount", "must be above zero");
            }
            return new Transfer(chains.callFormat(network).transfer(known.key(), payee, units), known, payee, units);
        });
    }

    /** A transfer to an address without code would succeed, and pass for a payment. */
    Uni<?> requireToken(AgentAccess.Agent agent, Transfer transfer) {
        return tokens.balance("token", transfer.token().key(), agent.network(), agent.wallet());
    }

    /** Encoding a method can take long, so it is done away from the event loop. */
    Uni<Call> contractCall(
            AgentAccess.Agent agent,
            String contract,
            String method,
            @Nullable List<JsonNode> args,
            @Nullable JsonNode value) {
        AnyNetwork network = agent.network();
        AccountAddress address = Inputs.parse("contract", () -> network.family().address(contract));
        BigInteger units = value == null || value.isNull()
                ? BigInteger.ZERO
                : TokenNames.amount("value", value, AnyNetwork.NATIVE_DECIMALS);
        return Contexts.offload(() -> Inputs.parse(
                "",
                () -> chains.callFormat(network)
                        .call(address, Text.trim(method), Objects.requireNonNullElse(args, List.of()), units)));
    }
}
