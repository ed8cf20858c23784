package io.keystead.client.protection;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.keystead.client.Network;
import io.keystead.client.internal.WalletRpc;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The active wallet's contacts, lists, allowances and guardians. What loosens them returns the approval that it waits for. */
public final class ProtectionClient {
    private record OnNetwork(String walletId, String network) {}

    private record OfContact(
            String walletId,
            String network,
            String address,
            @Nullable String label) {}

    private record OfList(String walletId, String network, int list) {}

    private record OfAllowance(String walletId, String network, String token, BigInteger amount, String period) {}

    private record OfGuardians(String walletId, List<String> guardians) {}

    private record OfWallet(String walletId, @Nullable String publicKey) {}

    private record OfApproval(String approvalId) {}

    private record Asked(@JsonProperty(required = true) Approval approval) {}

    private record Refused(AccountStatus.@Nullable Change change) {}

    private record Exported(
            @JsonProperty(required = true) String encapsulatedKey,
            @JsonProperty(required = true) String ciphertext) {}

    private final WalletRpc rpc;
    private final Supplier<String> walletId;

    /** Use {@code WalletClient.protection()}. */
    public ProtectionClient(WalletRpc rpc, Supplier<String> walletId) {
        this.rpc = rpc;
        this.walletId = walletId;
    }

    public Protection get(Network network) {
        return rpc.signed("GetProtection", new OnNetwork(walletId.get(), id(network)), Protection.class);
    }

    public Approval addContact(Network network, String address, @Nullable String label) {
        return ask("AddContact", new OfContact(walletId.get(), id(network), address, label));
    }

    public Protection removeContact(Network network, String address) {
        return rpc.signed("RemoveContact", new OfContact(walletId.get(), id(network), address, null), Protection.class);
    }

    public Approval enableTrustlist(Network network, int list) {
        return ask("EnableTrustlist", new OfList(walletId.get(), id(network), list));
    }

    public Protection disableTrustlist(Network network, int list) {
        return rpc.signed("DisableTrustlist", new OfList(walletId.get(), id(network), list), Protection.class);
    }

    public List<Allowance> getAllowances(Network network) {
        return rpc.signed("GetAllowances", new OnNetwork(walletId.get(), id(network)), Allowance.Change.class)
                .allowances();
    }

    /**
     * Lowers an allowance at once, or asks to raise it.
     *
     * @param token {@code native}, or a configured token's symbol or address
     * @param amount in base units
     * @param period such as {@code 12h} or {@code 1d}
     */
    public Allowance.Change setAllowance(Network network, String token, BigInteger amount, String period) {
        var request = new OfAllowance(walletId.get(), id(network), token, amount, period);
        return rpc.signed("SetAllowance", request, Allowance.Change.class);
    }

    /** Replaces them all. With none, the guardian is the user's verified email. */
    public Approval setGuardians(List<String> emails) {
        return ask("SetGuardians", new OfGuardians(walletId.get(), emails));
    }

    public Approval unlockWallet() {
        return ask("UnlockWallet", new OfWallet(walletId.get(), null));
    }

    public Approval getApproval(String approvalId) {
        return ask("GetApproval", new OfApproval(approvalId));
    }

    public Approval cancelApproval(String approvalId) {
        return ask("CancelApproval", new OfApproval(approvalId));
    }

    public AccountStatus getAccountStatus() {
        return rpc.signed("GetAccountStatus", Map.of(), AccountStatus.class);
    }

    /** Refuses the change of email or the erasure that is pending, and answers it. Empty if there is none. */
    public Optional<AccountStatus.Change> refuseAccountChange() {
        return Optional.ofNullable(
                rpc.signed("RefuseAccountChange", Map.of(), Refused.class).change());
    }

    /** The private key, in hex. It fails with the reason {@code APPROVAL_REQUIRED} until the guardians approve. */
    public String exportWallet(ExportKey key) {
        Exported sealed = rpc.signed("ExportWallet", new OfWallet(walletId.get(), key.publicKey()), Exported.class);
        return key.open(sealed.encapsulatedKey(), sealed.ciphertext());
    }

    private Approval ask(String method, Object request) {
        return rpc.signed(method, request, Asked.class).approval();
    }

    private static String id(Network network) {
        return network.wireName();
    }
}
