package io.keystead.auth.staff;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.keystead.auth.users.Profile;
import io.keystead.platform.config.ConsoleSettings;
import io.keystead.platform.config.ConsoleSettings.Role;
import io.keystead.platform.config.Project;
import io.keystead.platform.config.StaffPasskeys;
import io.keystead.platform.crypto.Sha256;
import io.keystead.platform.json.Json;
import java.util.Arrays;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** One of a project's staff, as the settings have them at this moment. */
public record Member(Project project, ConsoleSettings.Staff settings) {
    /** The one whom the provider has signed in. A member who has a subject is never found by email. */
    public static Optional<Member> signedInAs(Project project, Profile profile) {
        String subject = profile.identity().sub();
        return all(project)
                .filter(member -> subject.equals(member.settings.subject()))
                .findFirst()
                .or(() -> all(project)
                        .filter(member -> member.settings.subject() == null
                                && profile.emailVerified()
                                && member.email().equals(profile.email()))
                        .findFirst());
    }

    public static Stream<Member> all(Project project) {
        return project.console().staff().stream().map(staff -> new Member(project, staff));
    }

    /** Stands where a server key's id does, and stays the same for as long as the email does. */
    public UUID id() {
        return UUID.nameUUIDFromBytes(("staff " + project.id() + " " + email()).getBytes(UTF_8));
    }

    public String email() {
        return settings.email();
    }

    public Role role() {
        return settings.role();
    }

    public Optional<String> passkeyWithId(String credentialId) {
        return settings.passkeys().stream()
                .filter(passkey -> StaffPasskeys.credentialId(passkey).equals(credentialId))
                .findFirst();
    }

    public static String proofOf(String passkey) {
        return Sha256.base64Url("passkey " + passkey);
    }

    /** It changes with the provider and with the member's subject. */
    public Optional<String> providerProof() {
        return Optional.ofNullable(project.console().oidcProvider())
                .map(provider -> Sha256.base64Url(Json.text(
                        Arrays.asList(provider.preset(), provider.issuer(), provider.clientId(), settings.subject()))));
    }

    boolean signsInWith(String proof) {
        return Stream.concat(
                        providerProof().stream(), settings.passkeys().stream().map(Member::proofOf))
                .anyMatch(proof::equals);
    }
}
