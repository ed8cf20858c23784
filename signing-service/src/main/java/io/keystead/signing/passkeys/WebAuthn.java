package io.keystead.signing.passkeys;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.webauthn4j.WebAuthnManager;
import com.webauthn4j.converter.AttestedCredentialDataConverter;
import com.webauthn4j.converter.util.ObjectConverter;
import com.webauthn4j.credential.CredentialRecordImpl;
import com.webauthn4j.data.AuthenticationData;
import com.webauthn4j.data.AuthenticationParameters;
import com.webauthn4j.data.PublicKeyCredentialParameters;
import com.webauthn4j.data.PublicKeyCredentialType;
import com.webauthn4j.data.RegistrationParameters;
import com.webauthn4j.data.attestation.authenticator.AttestedCredentialData;
import com.webauthn4j.data.attestation.statement.COSEAlgorithmIdentifier;
import com.webauthn4j.data.attestation.statement.NoneAttestationStatement;
import com.webauthn4j.data.client.Origin;
import com.webauthn4j.data.client.challenge.DefaultChallenge;
import com.webauthn4j.server.ServerProperty;
import com.webauthn4j.verifier.exception.BadChallengeException;
import com.webauthn4j.verifier.exception.BadOriginException;
import com.webauthn4j.verifier.exception.BadRpIdException;
import com.webauthn4j.verifier.exception.BadSignatureException;
import com.webauthn4j.verifier.exception.BadTopOriginException;
import com.webauthn4j.verifier.exception.MaliciousCounterValueException;
import com.webauthn4j.verifier.exception.NotAllowedAlgorithmException;
import com.webauthn4j.verifier.exception.UserNotPresentException;
import com.webauthn4j.verifier.exception.UserNotVerifiedException;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.json.Json;
import io.keystead.platform.passkeys.RelyingParty;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Verifies what a browser sends, by sections 7.1 and 7.2 of WebAuthn: the challenge, the origin, the relying party, the
 * signature and the counter. The user must always have been verified, by a PIN or a biometric. Attestation is not asked
 * for, since any make of authenticator will do.
 */
@Singleton
class WebAuthn {
    static final List<COSEAlgorithmIdentifier> ALGORITHMS =
            List.of(COSEAlgorithmIdentifier.ES256, COSEAlgorithmIdentifier.EdDSA, COSEAlgorithmIdentifier.RS256);
    static final String STALE_COUNTER = "has a counter that did not rise, so the passkey may have been copied";

    private static final int MAX_LENGTH = 8192;
    private static final int MAX_CREDENTIAL_ID_BYTES = 1023;
    private static final Map<Class<?>, String> PROBLEMS = Map.of(
            BadChallengeException.class, "answers another challenge",
            BadOriginException.class, "was not made on the wallet page's origin",
            BadTopOriginException.class, "was made inside another site's page",
            BadRpIdException.class, "belongs to another site",
            UserNotPresentException.class, "was made without the user",
            UserNotVerifiedException.class, "was made without a PIN, a fingerprint or a face",
            BadSignatureException.class, "is not signed by its passkey",
            MaliciousCounterValueException.class, STALE_COUNTER,
            NotAllowedAlgorithmException.class, "has a key that is not ES256, EdDSA or RS256");

    private final WebAuthnManager manager = WebAuthnManager.createNonStrictWebAuthnManager();
    private final AttestedCredentialDataConverter storage = new AttestedCredentialDataConverter(new ObjectConverter());
    private final RelyingParty party;

    WebAuthn(Settings settings) {
        party = RelyingParty.at(settings.publicUrl());
    }

    /** A credential's JSON, with the name of the request's field that held it, and the reason that a refusal gives. */
    record Answer(String field, Reason reason, String json) {
        Answer {
            if (json.length() > MAX_LENGTH) {
                throw ApiException.invalid(field, "is longer than " + MAX_LENGTH + " characters");
            }
        }

        /** A caller may send the credential as an object, or as the string of its JSON. */
        static Answer of(String field, JsonNode credential) {
            return new Answer(
                    field,
                    Reason.INVALID_REQUEST,
                    credential.isTextual() ? credential.asText() : Json.text(credential));
        }

        ApiException refused(String problem) {
            return new ApiException(ErrorCode.PROOF_VERIFICATION_FAILED, reason, field + " " + problem)
                    .with("field", field);
        }

        @Override
        public String toString() {
            return "Answer[withheld]";
        }
    }

    /** The id and the data are in base64url. */
    record NewCredential(String id, String data, long signCount) {}

    RelyingParty party() {
        return party;
    }

    Uni<NewCredential> register(Answer answer, String challenge) {
        var accepted = ALGORITHMS.stream()
                .map(algorithm -> new PublicKeyCredentialParameters(PublicKeyCredentialType.PUBLIC_KEY, algorithm))
                .toList();
        return check(answer, () -> {
            var made = requireNonNull(manager.verifyRegistrationResponseJSON(
                                    answer.json(),
                                    new RegistrationParameters(expecting(challenge), accepted, true, true))
                            .getAttestationObject())
                    .getAuthenticatorData();
            AttestedCredentialData credential = requireNonNull(made.getAttestedCredentialData());
            int idBytes = credential.getCredentialId().length;
            if (idBytes == 0 || idBytes > MAX_CREDENTIAL_ID_BYTES) {
                throw answer.refused("must have an id of 1 to " + MAX_CREDENTIAL_ID_BYTES + " bytes");
            }
            // A key that cannot be read would leave its user with a passkey that approves nothing.
            requireNonNull(credential.getCOSEKey().getPublicKey());
            return new NewCredential(
                    base64Url(credential.getCredentialId()),
                    base64Url(storage.convert(credential)),
                    made.getSignCount());
        });
    }

    /** Which passkey an answer claims to be from. Nothing is verified yet. */
    Uni<String> claimedCredentialId(Answer answer) {
        return check(answer, () -> base64Url(requireNonNull(parse(answer).getCredentialId())));
    }

    /** Answers the authenticator's new counter. */
    Uni<Long> verify(Answer answer, String challenge, Passkey passkey) {
        return verify(answer, challenge, passkey.credentialData, passkey.signCount, Options.handleOf(passkey.userId));
    }

    /** The same for a passkey that is not stored here. Without {@code userHandle}, the answer may name any. */
    Uni<Long> verify(
            Answer answer, String challenge, String credentialData, long signCount, @Nullable String userHandle) {
        return check(answer, () -> {
            AuthenticationData data = parse(answer);
            byte[] handle = data.getUserHandle();
            if (userHandle != null
                    && handle != null
                    && handle.length > 0
                    && !base64Url(handle).equals(userHandle)) {
                throw answer.refused("names another user than its passkey's");
            }
            // Whether a passkey is backed up is not compared, as some password managers change their answer.
            var known = new CredentialRecordImpl(
                    new NoneAttestationStatement(),
                    true,
                    null,
                    null,
                    signCount,
                    storage.convert(Base64.getUrlDecoder().decode(credentialData)),
                    null,
                    null,
                    null,
                    null);
            manager.verify(data, new AuthenticationParameters(expecting(challenge), known, null, true, true));
            return requireNonNull(data.getAuthenticatorData()).getSignCount();
        });
    }

    static String base64Url(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }

    private AuthenticationData parse(Answer answer) {
        return manager.parseAuthenticationResponseJSON(answer.json());
    }

    private ServerProperty expecting(String challenge) {
        return ServerProperty.builder()
                .origin(new Origin(party.origin()))
                .rpId(party.id())
                .challenge(new DefaultChallenge(challenge))
                .build();
    }

    /** The library's parsers throw many kinds of exception on malformed input, and their messages may quote it. */
    private static <T> Uni<T> check(Answer answer, Supplier<T> work) {
        return Contexts.compute(work)
                .onFailure(failure -> failure instanceof RuntimeException && !(failure instanceof ApiException))
                .transform(failure -> answer.refused(
                        PROBLEMS.getOrDefault(failure.getClass(), "is not what a browser gives for a passkey")));
    }
}
