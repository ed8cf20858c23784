package io.keystead.signing.protection;

import io.keystead.evm.AccountAddress;
import io.keystead.evm.Bytes;
import io.keystead.evm.Text;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.guardians.ApprovalDescription;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.json.Json;
import io.keystead.platform.mail.EmailAddress;
import io.keystead.signing.approvals.ApprovalKind;
import io.keystead.signing.approvals.ApprovalRequest;
import io.keystead.signing.approvals.WalletGuard;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Principal;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks each way of loosening a wallet's protection, and builds the approval request that describes it to the guardians. */
record PendingChanges(Principal principal, KeyIdentity wallet) {
    private static final int MAX_GUARDIANS = 10;
    private static final int MAX_CONTACTS = 200;
    private static final int MAX_LABEL_LENGTH = 100;

    record NewGuardians(List<String> guardians) {}

    ApprovalRequest addContact(
            AnyNetwork network, AccountAddress contact, @Nullable String label, WalletRules.Current now) {
        if (contact.lowerHex().matches("0x0+") || wallet.hasAddress(contact)) {
            throw ApiException.invalid(
                    Reason.INVALID_ADDRESS, "address", "cannot be the wallet itself or the zero address");
        }
        if (now.contacts().stream().anyMatch(known -> known.address().equalsIgnoreCase(contact.lowerHex()))) {
            throw ApiException.invalid("address", "is a trusted contact already")
                    .withStatus(409);
        }
        if (now.contacts().size() >= MAX_CONTACTS) {
            throw ApiException.invalid("address", "would be one more than the limit of " + MAX_CONTACTS + " contacts");
        }
        String name = label == null || label.isBlank()
                ? null
                : Text.printable(Inputs.line("label", label.strip(), MAX_LABEL_LENGTH), MAX_LABEL_LENGTH);
        return change(
                new WalletRules.Change(network.id(), contact.toString(), name, null),
                new ApprovalDescription(
                        "Trust " + contact + " on " + network.name(),
                        "Anything in the wallet could then be sent to this address with no approval.",
                        name == null
                                ? List.of()
                                : List.of(new ApprovalDescription.Detail("Name given by the requester", name))));
    }

    ApprovalRequest enable(AnyNetwork network, WalletRules.Trustlist list) {
        if (list.enabled()) {
            throw ApiException.invalid("list", "is enabled already").withStatus(409);
        }
        return change(
                new WalletRules.Change(network.id(), null, null, list.id()),
                new ApprovalDescription(
                        "Follow trustlist " + list.id() + " on " + network.name(),
                        "Whatever the list's owner allows, now or later, could then be done with no approval.",
                        List.of(new ApprovalDescription.Detail("Name of the list", list.name()))));
    }

    ApprovalRequest setGuardians(List<String> written) {
        if (written.size() > MAX_GUARDIANS) {
            throw ApiException.invalid(Reason.BATCH_LIMIT_EXCEEDED, "guardians", "lists more than " + MAX_GUARDIANS);
        }
        if (written.isEmpty() && principal.guardianEmail() == null) {
            throw ApiException.invalid("guardians", "cannot be empty, as the user has no verified email");
        }
        List<String> guardians = IntStream.range(0, written.size())
                .mapToObj(i -> EmailAddress.parse(written.get(i))
                        .orElseThrow(() -> ApiException.invalid("guardians[" + i + "]", "is not an email address"))
                        .text())
                .distinct()
                .sorted()
                .toList();
        var description = new ApprovalDescription(
                "Replace the wallet's guardians with "
                        + (guardians.isEmpty() ? principal.guardianEmail() : String.join(", ", guardians)),
                "The new guardians could approve anything, and the present ones would no longer be asked."
                        + " Any other request that is still waiting then is cancelled.",
                List.of());
        String subject = Bytes.of(Json.bytes(guardians)).keccak().toString();
        return ApprovalRequest.of(principal, wallet, ApprovalKind.GUARDIANS, subject, description)
                .carrying(new NewGuardians(guardians));
    }

    ApprovalRequest unlock(WalletGuard guard) {
        if (guard.overridesGuardians()) {
            throw guard.refusal();
        }
        if (!guard.locked()) {
            throw ApiException.invalid("walletId", "names a wallet that is not locked")
                    .withStatus(409);
        }
        return ApprovalRequest.of(
                principal,
                wallet,
                ApprovalKind.UNLOCK,
                "",
                new ApprovalDescription(
                        "Unlock the wallet",
                        "A guardian locked it. Make sure that only its owner can sign in before you unlock it.",
                        List.of()));
    }

    private ApprovalRequest change(WalletRules.Change change, ApprovalDescription description) {
        return ApprovalRequest.of(principal, wallet, change.kind(), change.subject(), description)
                .carrying(change);
    }
}
