package io.keystead.auth.starknet;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.nimbusds.jose.JWSAlgorithm;
import io.keystead.auth.tokens.TokenSigner;
import io.keystead.auth.users.Identity;
import io.keystead.auth.users.Profile;
import io.keystead.auth.users.Users;
import io.keystead.evm.InvalidValueException;
import io.keystead.evm.JsonValues;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.config.Project;
import io.keystead.platform.config.Settings;
import io.keystead.platform.config.StarknetNetwork;
import io.keystead.platform.config.StarknetSignInSettings;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.json.Json;
import io.keystead.platform.nodes.StarknetNodes;
import io.keystead.starknet.Felt;
import io.keystead.starknet.node.AccountSignatures;
import io.keystead.starknet.typeddata.Snip12;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Issues typed data to an outside wallet, and checks what comes back: template, age, nonce, account, and then first use. */
@Singleton
class WalletProofs {
    private static final int MAX_SIGNATURE_FELTS = 2048;
    private static final String IDENTITY_TYPE = "starknet";

    private final Settings settings;
    private final Templates templates;
    private final IssuedNonces nonces;
    private final SpentMessages spent;
    private final StarknetNodes nodes;
    private final Users users;
    private final TokenSigner tokens;

    WalletProofs(
            Settings settings,
            Templates templates,
            IssuedNonces nonces,
            SpentMessages spent,
            StarknetNodes nodes,
            Users users,
            TokenSigner tokens) {
        this.settings = settings;
        this.templates = templates;
        this.nonces = nonces;
        this.spent = spent;
        this.nodes = nodes;
        this.users = users;
        this.tokens = tokens;
    }

    record ChallengeRequest(
            String template, String account, @Nullable JsonNode message) {}

    record Challenge(JsonNode typedData, Instant expiresAt) {}

    record Proof(String template, String account, JsonNode typedData, List<Felt> signature) {}

    record Verified(String account, Felt hash, JsonNode message) {}

    record LoggedIn(String token, UUID userId, String account) {}

    private record Checked(Felt account, Felt hash, JsonNode message, Instant expiresAt) {}

    Uni<Challenge> challenge(Project project, ChallengeRequest request) {
        Template template = templates.named(project, request.template());
        Felt account = Inputs.parse("account", () -> Felt.address(request.account()));
        JsonNode given = request.message();
        ObjectNode message = given == null || given.isNull()
                ? Json.MAPPER.createObjectNode()
                : Inputs.parse("message", () -> JsonValues.object(given)).deepCopy();
        for (String own : List.of(Template.TIMESTAMP, Template.NONCE)) {
            if (message.has(own)) {
                throw ApiException.invalid("message." + own, "is set by the server");
            }
        }
        Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
        message.put(Template.TIMESTAMP, now.getEpochSecond()).put(Template.NONCE, 0);
        return Contexts.offload(() -> {
            ObjectNode document = template.document(message);
            message.put(
                    Template.NONCE,
                    nonces.issue(project.id(), account, document).toString());
            return new Challenge(document, now.plus(signIn(project).maxAge()));
        });
    }

    Uni<Verified> verify(Project project, Proof proof) {
        return prove(project, templates.named(project, proof.template()), proof)
                .map(checked -> new Verified(checked.account().padded(), checked.hash(), checked.message()));
    }

    Uni<LoggedIn> login(Project project, Proof proof) {
        Template template = templates.named(project, proof.template());
        if (!template.settings.login()) {
            throw ApiException.invalid("template", "is not a login template");
        }
        return prove(project, template, proof).chain(checked -> {
            Identity identity = identity(project, checked.account());
            ObjectNode claims = Json.MAPPER
                    .createObjectNode()
                    .put("wallet_type", IDENTITY_TYPE)
                    .put("wallet_address", identity.sub())
                    .put("wallet_chain_id", identity.iss());
            return users.findOrCreate(project, new Profile(identity, null, false))
                    .chain(user -> tokens.sign(
                                    JWSAlgorithm.ES256,
                                    project.id(),
                                    user.id().toString(),
                                    signIn(project).tokenLifetime(),
                                    claims)
                            .map(token -> new LoggedIn(token, user.id(), identity.sub())));
        });
    }

    /** The nonce is spent last, so neither someone else's bad signature nor a node failure uses it up. */
    private Uni<Checked> prove(Project project, Template template, Proof proof) {
        if (proof.signature().size() > MAX_SIGNATURE_FELTS) {
            throw ApiException.invalid("signature", "has more than " + MAX_SIGNATURE_FELTS + " felts");
        }
        return Contexts.offload(() -> check(project, template, proof))
                .call(checked -> new AccountSignatures(nodes.require(network(project)))
                        .check(checked.account(), checked.hash(), proof.signature())
                        .invoke(WalletProofs::requireValid))
                .call(checked -> template.settings.knownUsersOnly()
                        ? users.exists(project, identity(project, checked.account()))
                                .invoke(known -> require(known, Refusal.USER_NOT_FOUND))
                        : Uni.createFrom().voidItem())
                .call(checked -> spent.spend(project.id(), checked.hash(), checked.expiresAt())
                        .invoke(first -> require(first, Refusal.INVALID_NONCE)));
    }

    private Checked check(Project project, Template template, Proof proof) {
        Felt account = Inputs.parse("account", () -> Felt.address(proof.account()));
        try {
            ObjectNode document = template.matching(proof.typedData());
            Felt hash = Snip12.parse(document).hash(account);
            BigInteger issued = JsonValues.integer(document.get("message").get(Template.TIMESTAMP), false, 128);
            Duration maxAge = signIn(project).maxAge();
            require(
                    issued.compareTo(BigInteger.valueOf(
                                    Instant.now().minus(maxAge).getEpochSecond()))
                            >= 0,
                    Refusal.EXPIRED);
            require(nonces.isOurs(project.id(), account, document), Refusal.INVALID_NONCE);
            // The nonce is kept for the largest allowed maxAge, since that setting may be raised later.
            return new Checked(
                    account,
                    hash,
                    document.get("message"),
                    Instant.ofEpochSecond(issued.longValueExact()).plus(StarknetSignInSettings.LONGEST));
        } catch (InvalidValueException e) {
            throw Refusal.invalidTypedData(e.under("typedData"));
        }
    }

    private static void requireValid(AccountSignatures.Answer answer) {
        require(answer != AccountSignatures.Answer.NOT_DEPLOYED, Refusal.NOT_DEPLOYED);
        require(answer == AccountSignatures.Answer.VALID, Refusal.INVALID_SIGNATURE);
    }

    private static void require(boolean condition, Refusal otherwise) {
        if (!condition) {
            throw otherwise.toException();
        }
    }

    /** The same address may belong to someone else on another chain. */
    private Identity identity(Project project, Felt account) {
        return new Identity(IDENTITY_TYPE, network(project).chainId(), account.padded());
    }

    private StarknetNetwork network(Project project) {
        return settings.starknetNetwork(signIn(project).network());
    }

    private static StarknetSignInSettings signIn(Project project) {
        return requireNonNull(project.starknet());
    }
}
