package io.keystead.signing.signatures;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.config.Family;
import io.keystead.platform.config.Project;
import io.keystead.platform.config.Settings;
import io.keystead.platform.config.StarknetNetwork;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.guardians.ApprovalDescription;
import io.keystead.platform.internal.Caller;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.nodes.StarknetNodes;
import io.keystead.signing.gate.SigningGate;
import io.keystead.signing.gate.StarknetSignable;
import io.keystead.signing.keys.KeyIdentity;
import io.keystead.signing.keys.StarknetAccount;
import io.keystead.signing.sessions.Grants;
import io.keystead.signing.sessions.Preview;
import io.keystead.signing.wallets.WalletKeys;
import io.keystead.starknet.Felt;
import io.keystead.starknet.Felts;
import io.keystead.starknet.StarknetAddress;
import io.keystead.starknet.account.ArgentSession;
import io.keystead.starknet.node.AccountSignatures;
import io.keystead.starknet.node.StarknetNode;
import io.keystead.starknet.typeddata.SignedDomain;
import io.keystead.starknet.typeddata.SignedValues;
import io.keystead.starknet.typeddata.Snip12;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes and checks signatures of SNIP-12 typed data. Hashing takes milliseconds, so it is kept off the event loop. */
@Singleton
class StarknetSignatures {
    private static final int MAX_SIGNATURE_FELTS = 2048;

    private final Settings settings;
    private final WalletKeys wallets;
    private final SigningGate gate;
    private final StarknetNodes nodes;
    private final Pool database;
    private final Grants grants;

    StarknetSignatures(
            Settings settings,
            WalletKeys wallets,
            SigningGate gate,
            StarknetNodes nodes,
            Pool database,
            Grants grants) {
        this.grants = grants;
        this.settings = settings;
        this.wallets = wallets;
        this.gate = gate;
        this.nodes = nodes;
        this.database = database;
    }

    /** The account whose signature it should be, and its key if it is one of the project's wallets. */
    private record Signer(StarknetAddress address, Optional<KeyIdentity> key) {}

    private record Read(KeyIdentity key, Snip12 data, Optional<ArgentSession> token) {}

    /** What a signature would cover, and the session that it would start, if any. */
    public record Covered(SignedValues signed, @Nullable Preview session) {}

    static boolean isSnip12(JsonNode document) {
        return document.path("types").has("StarknetDomain")
                || document.path("types").has("StarkNetDomain");
    }

    Uni<List<Felt>> sign(Caller caller, String walletId, StarknetNetwork network, JsonNode document) {
        return read(caller, walletId, network, document).chain(read -> {
            StarknetAddress account = StarknetAddress.parse(read.key().address());
            List<ApprovalDescription.Detail> details = read.token()
                    .map(token -> Grants.preview(read.key(), network, token).details())
                    .orElse(List.of());
            var signable = new StarknetSignable.Snip12Data(caller, document, read.data(), account, details);
            return grants.keepingAnyToken(
                    caller,
                    read.key(),
                    network,
                    read.token(),
                    signable.hash(),
                    () -> gate.sign(read.key(), network, signable));
        });
    }

    Uni<Covered> preview(Caller caller, String walletId, StarknetNetwork network, JsonNode document) {
        return read(caller, walletId, network, document)
                .map(read -> new Covered(
                        SignedValues.of(document, read.data()),
                        read.token()
                                .map(token -> Grants.preview(read.key(), network, token))
                                .orElse(null)));
    }

    private Uni<Read> read(Caller caller, String walletId, StarknetNetwork network, JsonNode document) {
        caller.scope().requireFull();
        return wallets.owned(caller, walletId, network)
                .chain(key -> parse(document)
                        .chain(data -> Contexts.offload(
                                () -> new Read(key, data, ArgentSession.read(document, data, network.chainFelt())))));
    }

    /** A deployed account decides for itself, as its keys may have changed. Before that, a wallet's own keys do. */
    Uni<Boolean> isValid(Project project, SignatureCheckResource.TypedDataCheck request) {
        List<Felt> signature = Inputs.parse("signature", () -> Felts.parse(request.signature(), MAX_SIGNATURE_FELTS));
        return parse(request.typedData()).chain(data -> {
            Optional<StarknetNode> node =
                    network(request, SignedDomain.of(request.typedData(), data)).flatMap(nodes::find);
            return signer(project, request).chain(signer -> {
                Felt hash = data.hash(signer.address().felt());
                Uni<AccountSignatures.Answer> asked = node.map(it ->
                                new AccountSignatures(it).check(signer.address().felt(), hash, signature))
                        .orElse(Uni.createFrom().item(AccountSignatures.Answer.NOT_DEPLOYED));
                return asked.chain(answer -> answer != AccountSignatures.Answer.NOT_DEPLOYED
                        ? Uni.createFrom().item(answer == AccountSignatures.Answer.VALID)
                        : StarknetAccount.of(database, signer.key().orElseThrow(() -> cannotTell(node.isPresent())))
                                .map(account -> account.accepts(hash, signature)));
            });
        });
    }

    private Optional<StarknetNetwork> network(SignatureCheckResource.TypedDataCheck request, SignedDomain domain) {
        Optional<StarknetNetwork> named =
                SignatureCheckResource.given(request.network()).map(settings::starknetNetwork);
        if (named.isPresent() && domain.namesAnotherChainThan(named.get().chainFelt())) {
            throw ApiException.invalid(
                    "typedData.domain.chainId",
                    "differs from network " + named.get().id());
        }
        return named.or(() -> settings.starknetNetworks().stream()
                .filter(network -> network.chainFelt().equals(domain.chainId()))
                .findFirst());
    }

    private Uni<Signer> signer(Project project, SignatureCheckResource.TypedDataCheck request) {
        Optional<StarknetAddress> address = SignatureCheckResource.given(request.walletAddress())
                .map(text -> Inputs.parse("walletAddress", () -> StarknetAddress.parse(text)));
        Optional<String> walletId = SignatureCheckResource.given(request.walletId());
        if (walletId.isEmpty()) {
            StarknetAddress account =
                    address.orElseThrow(() -> ApiException.invalid("walletAddress", "or walletId is required"));
            return wallets.at(project.id(), account).map(key -> new Signer(account, key));
        }
        return wallets.inProject(project.id(), walletId.get()).map(key -> {
            StarknetAddress wallet = StarknetAddress.parse(
                    WalletKeys.requireFamily(key, Family.STARKNET).address());
            if (!address.orElse(wallet).equals(wallet)) {
                throw ApiException.invalid("walletAddress", "is not the address of walletId");
            }
            return new Signer(wallet, Optional.of(key));
        });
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
