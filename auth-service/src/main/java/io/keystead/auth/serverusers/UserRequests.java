package io.keystead.auth.serverusers;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import io.keystead.auth.users.CustomMetadata;
import io.keystead.auth.users.NewUser;
import io.keystead.platform.config.Family;
import io.keystead.platform.config.Project;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.serverapi.WalletFields;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The bodies of the requests about users, and the checks of their fields. */
final class UserRequests {
    private static final int MAX_WALLETS = 10;

    private UserRequests() {}

    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    record Create(
            List<AccountInput> linkedAccounts,
            @Nullable JsonNode customMetadata,
            @Nullable List<WalletInput> wallets) {
        NewUser user() {
            return new NewUser(
                    each("linked_accounts", linkedAccounts, AccountInput::checked),
                    CustomMetadata.of("custom_metadata", customMetadata));
        }
    }

    record AddWallets(List<WalletInput> wallets) {}

    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    record SetMetadata(JsonNode customMetadata) {}

    record ByAddress(String address) {}

    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    record ByCustomId(String customUserId) {}

    record Unlink(String type, String handle) {}

    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    record WalletInput(
            String chainType,
            @Nullable List<JsonNode> additionalSigners,
            @Nullable List<JsonNode> policyIds,
            @Nullable Boolean createSmartWallet) {
        Family checked(String field) {
            if (additionalSigners != null && !additionalSigners.isEmpty()) {
                throw unsupported(field + ".additional_signers", "Ask the user to grant a session.");
            }
            if (policyIds != null && !policyIds.isEmpty()) {
                throw unsupported(field + ".policy_ids", "Use the project's policy and allowances.");
            }
            if (Boolean.TRUE.equals(createSmartWallet)) {
                throw unsupported(field + ".create_smart_wallet", "Every wallet can batch calls and be sponsored.");
            }
            return WalletFields.family(field + ".chain_type", chainType);
        }
    }

    static List<Family> families(@Nullable List<WalletInput> wallets, Project project) {
        int most = Math.min(MAX_WALLETS, project.limits().walletsPerUser());
        if (wallets != null && wallets.size() > most) {
            throw ApiException.invalid("wallets", "lists more than " + most);
        }
        return wallets == null ? List.of() : each("wallets", wallets, WalletInput::checked);
    }

    private static <I, O> List<O> each(String field, List<I> items, BiFunction<I, String, O> check) {
        List<O> checked = new ArrayList<>();
        for (I item : items) {
            String place = field + "[" + checked.size() + "]";
            if (item == null) {
                throw ApiException.invalid(place, "must be an object");
            }
            checked.add(check.apply(item, place));
        }
        return checked;
    }

    private static ApiException unsupported(String field, String instead) {
        return ApiException.invalid(field, "is not supported. " + instead);
    }
}
