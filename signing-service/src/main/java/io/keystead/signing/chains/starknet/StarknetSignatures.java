package io.keystead.signing.chains.starknet;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Family;
import io.keystead.platform.config.Project;
import io.keystead.platform.config.Settings;
import io.keystead.platform.config.StarknetNetwork;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.guardians.ApprovalDescription;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.nodes.StarknetNodes;
import io.keystead.signing.gate.Permissions;
import io.keystead.signing.gate.SigningGate;
import io.keystead.signing.gate.StarknetSignable;
import io.keystead.signing.keys.ArgentKeyScheme;
import io.keystead.signing.keys.StarknetAccount;
import io.keystead.signing.keys.WalletKeys;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Principal;
import io.keystead.signing.previews.TypedDataPreview;
import io.keystead.signing.signatures.SignatureCheck;
import io.keystead.signing.signatures.TypedDataScheme;
import io.keystead.starknet.Felt;
import io.keystead.starknet.Felts;
import io.keystead.starknet.StarknetAddress;
import io.keystead.starknet.account.ArgentSession;
import io.keystead.starknet.node.AccountSignatures;
import io.keystead.starknet.node.StarknetNode;
import io.keystead.starknet.typeddata.SignedDomain;
import io.keystead.starknet.typeddata.Snip12;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** Makes and checks signatures of SNIP-12 typed data. Hashing takes milliseconds, so it is kept off the event loop. */
@Singleton
class StarknetSignatures implements TypedDataScheme {
    private static final int MAX_SIGNATURE_FELTS = 2048;

    private final Settings settings;
    private final WalletKeys wallets;
    private final SigningGate gate;
    private final StarknetNodes nodes;
    private final Pool database;
    private final SessionTokens tokens;

    StarknetSignatures(
            Settings settings,
            WalletKeys wallets,
            SigningGate gate,
            StarknetNodes nodes,
            Pool database,
            SessionTokens tokens) {
        this.tokens = tokens;
        this.settings = settings;
        this.wallets = wallets;
        this.gate = gate;
        this.nodes = nodes;
        this.database = database;
    }

    private record Read(KeyIdentity key, Snip12 data, Optional<ArgentSession> token) {}

    @Override
    public Family family() {
        return Family.STARKNET;
    }

    @Override
    public boolean recognises(JsonNode document) {
        return document.path("types").has("StarknetDomain")
                || document.path("types").has("StarkNetDomain");
    }

    @Override
    public Uni<Object> sign(Principal principal, String walletId, AnyNetwork any, JsonNode document, int bodyBytes) {
        var network = (StarknetNetwork) any;
        return read(principal, walletId, network, document).chain(read -> {
            StarknetAddress account = StarknetAddress.parse(read.key().address());
            List<ApprovalDescription.Detail> details = read.token()
                    .map(token ->
                            SessionTokens.preview(read.key(), network, token).details())
                    .orElse(List.of());
            var signable = new StarknetSignable.Snip12Data(principal, network, document, read.data(), account, details);
            return gate.sign(read.key(), signable)
                    .call(() -> read.token()
                            .map(token -> tokens.keep(principal, read.key(), network, token, signable.hash()))
                            .orElse(Uni.createFrom().voidItem()))
                    .<Object>map(ArgentKeyScheme::decodeSignature);
        });
    }

    Uni<TypedDataPreview> preview(Principal principal, String walletId, StarknetNetwork network, JsonNode document) {
        return read(principal, walletId, network, document)
                .chain(read -> Contexts.offload(() -> {
                    StarknetAddress account = StarknetAddress.parse(read.key().address());
                    Permissions.require(
                            read.key(),
                            new StarknetSignable.Snip12Data(
                                    principal, network, document, read.data(), account, List.of()));
                    return Snip12Fields.preview(
                            document,
                            read.data(),
                            read.token()
                                    .map(token -> SessionTokens.preview(read.key(), network, token))
                                    .orElse(null));
                }));
    }

    private Uni<Read> read(Principal principal, String walletId, StarknetNetwork network, JsonNode document) {
        principal.scope().requireFull();
        return wallets.owned(principal, walletId, network)
                .chain(key -> parse(document)
                        .chain(data -> Contexts.offload(
                                () -> new Read(key, data, ArgentSession.read(document, data, network.chainFelt())))));
    }

    /** A deployed account decides for itself, as its keys may have changed. Before that, a wallet's own keys do. */
    @Override
    public Uni<Boolean> isValid(Project project, SignatureCheck check, JsonNode document, int bodyBytes) {
        List<Felt> signature = Inputs.parse("signature", () -> Felts.parse(check.signature(), MAX_SIGNATURE_FELTS));
        return parse(document).chain(data -> {
            Optional<StarknetNode> node =
                    network(check, SignedDomain.of(document, data)).flatMap(nodes::find);
            return check.signer(wallets, project, family()).chain(signer -> {
                var address = (StarknetAddress) signer.address();
                Felt hash = data.hash(address.felt());
                Uni<AccountSignatures.Answer> asked = node.map(
                                it -> new AccountSignatures(it).check(address.felt(), hash, signature))
                        .orElse(Uni.createFrom().item(AccountSignatures.Answer.NOT_DEPLOYED));
                return asked.chain(answer -> answer != AccountSignatures.Answer.NOT_DEPLOYED
                        ? Uni.createFrom().item(answer == AccountSignatures.Answer.VALID)
                        : keyOf(project, signer, address)
                                .chain(key -> StarknetAccount.of(
                                        database, key.orElseThrow(() -> cannotTell(node.isPresent()))))
                                .map(account -> account.accepts(hash, signature)));
            });
        });
    }

    /** Empty unless the account is one of the project's wallets. */
    private Uni<Optional<KeyIdentity>> keyOf(Project project, SignatureCheck.Signer signer, StarknetAddress address) {
        return signer.key().isPresent() ? Uni.createFrom().item(signer.key()) : wallets.at(project.id(), address);
    }

    private Optional<StarknetNetwork> network(SignatureCheck check, SignedDomain domain) {
        Optional<StarknetNetwork> named = check.network().map(settings::starknetNetwork);
        if (named.isPresent() && domain.namesAnotherChainThan(named.get().chainFelt())) {
            throw ApiException.invalid(
                    "typedData.domain.chainId",
                    "differs from network " + named.get().id());
        }
        return named.or(() -> settings.starknetNetworks().stream()
                .filter(network -> network.chainFelt().equals(domain.chainId()))
                .findFirst());
    }

    private static ApiException cannotTell(boolean asked) {
        return asked
                ? new ApiException(
                        ErrorCode.SIGNER_NOT_FOUND,
                        Reason.WALLET_NOT_DEPLOYED,
                        "Account not deployed, so it cannot check a signature.")
                : ApiException.invalid(
                        "network", "must name a network with a node, to check an outside account's signature");
    }

    private static Uni<Snip12> parse(JsonNode document) {
        return Contexts.offload(() -> Inputs.parse("typedData", () -> Snip12.parse(document)));
    }
}
