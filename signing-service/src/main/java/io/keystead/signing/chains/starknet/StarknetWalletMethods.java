package io.keystead.signing.chains.starknet;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.config.Family;
import io.keystead.platform.config.StarknetNetwork;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.json.KnownFields;
import io.keystead.signing.model.StarknetCalls;
import io.keystead.signing.server.wallets.WalletCall;
import io.keystead.signing.server.wallets.WalletMethods;
import io.keystead.signing.server.wallets.WalletSends;
import io.keystead.signing.signatures.SignatureResource;
import io.keystead.starknet.StarknetCall;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** What a server key can do with a Starknet wallet. */
@Singleton
class StarknetWalletMethods implements WalletMethods {
    private final StarknetSignatures signatures;
    private final WalletSends sends;

    StarknetWalletMethods(StarknetSignatures signatures, WalletSends sends) {
        this.signatures = signatures;
        this.sends = sends;
    }

    public record CallsParams(
            @KnownFields({
                "contractAddress",
                "contract_address",
                "to",
                "entrypoint",
                "entry_point",
                "selector",
                "calldata"
            })
            JsonNode calls) {}

    @Override
    public Family family() {
        return Family.STARKNET;
    }

    @Override
    public Map<String, Function<WalletCall, Uni<?>>> byName() {
        return Map.of("starknet_signTypedData", this::signTypedData, "starknet_sendCalls", this::sendCalls);
    }

    private Uni<?> signTypedData(WalletCall call) {
        call.refuseSponsor();
        return signatures
                .sign(
                        call.acting().principal(),
                        call.walletId(),
                        call.requireNetwork(),
                        call.typedData(),
                        call.body().length())
                .map(SignatureResource.SignatureResponse::new);
    }

    private Uni<?> sendCalls(WalletCall call) {
        JsonNode written = call.params(CallsParams.class).calls();
        List<StarknetCall> calls = Inputs.parse("params.calls", () -> StarknetCall.parseAll(written));
        if (calls.isEmpty()) {
            throw ApiException.invalid("params.calls", "is empty");
        }
        return sends.send(call, StarknetCalls.read((StarknetNetwork) call.requireNetwork(), calls), null);
    }
}
