package io.keystead.signing.signatures;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.AccountAddress;
import io.keystead.platform.config.Family;
import io.keystead.platform.config.Project;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.json.Inputs;
import io.keystead.signing.keys.WalletKeys;
import io.keystead.signing.model.KeyIdentity;
import io.smallrye.mutiny.Uni;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What every request to check a signature says. A blank field counts as absent. */
public record SignatureCheck(
        Optional<String> network, Optional<String> walletAddress, Optional<String> walletId, JsonNode signature) {
    public static SignatureCheck of(
            @Nullable String network, @Nullable String walletAddress, @Nullable String walletId, JsonNode signature) {
        return new SignatureCheck(given(network), given(walletAddress), given(walletId), signature);
    }

    /** The account whose signature it should be, and its key if {@code walletId} named it. */
    public record Signer(AccountAddress address, Optional<KeyIdentity> key) {}

    public Uni<Signer> signer(WalletKeys wallets, Project project, Family family) {
        Optional<AccountAddress> address =
                walletAddress.map(text -> Inputs.parse("walletAddress", () -> family.address(text)));
        if (walletId.isEmpty()) {
            return Uni.createFrom()
                    .item(new Signer(
                            address.orElseThrow(() -> ApiException.invalid("walletAddress", "or walletId is required")),
                            Optional.empty()));
        }
        return wallets.inProject(project.id(), walletId.get()).map(key -> {
            WalletKeys.requireFamily(key, family);
            if (address.isPresent() && !key.hasAddress(address.get())) {
                throw ApiException.invalid("walletAddress", "is not the address of walletId");
            }
            return new Signer(family.address(key.address()), Optional.of(key));
        });
    }

    private static Optional<String> given(@Nullable String field) {
        return Optional.ofNullable(field).filter(text -> !text.isBlank());
    }
}
