package io.keystead.signing.passkeys;

import io.keystead.platform.config.Project;
import io.keystead.platform.passkeys.RelyingParty;
import io.keystead.signing.model.Principal;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.UUID;

/** What a page passes to {@code navigator.credentials}, in the JSON form of WebAuthn. */
public final class Options {
    private static final String TYPE = "public-key";
    private static final String REQUIRED = "required";

    private Options() {}

    public record Creation(
            String challenge,
            Site rp,
            Account user,
            List<Algorithm> pubKeyCredParams,
            List<Descriptor> excludeCredentials,
            Selection authenticatorSelection,
            String attestation,
            long timeout) {}

    public record Request(
            String challenge, String rpId, List<Descriptor> allowCredentials, String userVerification, long timeout) {}

    public record Site(String id, String name) {}

    public record Account(String id, String name, String displayName) {}

    public record Algorithm(String type, long alg) {}

    public record Descriptor(String type, String id) {}

    public record Selection(String residentKey, boolean requireResidentKey, String userVerification) {}

    /** All projects share one relying party, so the name by which a browser lists the passkey includes the project's. */
    static Creation toCreate(
            String challenge, RelyingParty party, Project project, Principal user, List<Passkey> existing) {
        String name = project.displayName() + (user.guardianEmail() == null ? "" : " (" + user.guardianEmail() + ")");
        return new Creation(
                challenge,
                new Site(party.id(), project.displayName()),
                new Account(handleOf(user.userId()), name, name),
                WebAuthn.ALGORITHMS.stream()
                        .map(algorithm -> new Algorithm(TYPE, algorithm.getValue()))
                        .toList(),
                descriptors(existing),
                new Selection(REQUIRED, true, REQUIRED),
                "none",
                Challenges.LIFETIME.toMillis());
    }

    static Request toApprove(String challenge, RelyingParty party, List<Passkey> active) {
        return new Request(challenge, party.id(), descriptors(active), REQUIRED, Challenges.LIFETIME.toMillis());
    }

    static String handleOf(UUID userId) {
        return WebAuthn.base64Url(ByteBuffer.allocate(2 * Long.BYTES)
                .putLong(userId.getMostSignificantBits())
                .putLong(userId.getLeastSignificantBits())
                .array());
    }

    private static List<Descriptor> descriptors(List<Passkey> passkeys) {
        return passkeys.stream()
                .map(passkey -> new Descriptor(TYPE, passkey.credentialId))
                .toList();
    }
}
