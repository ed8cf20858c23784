package io.keystead.acceptance.dsl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Locale;
import java.util.Map;

/** An email sign-in that waits for its answer. */
public record Challenge(Device device, String verifier, String challenge, String code) {
    public Request rightAnswer() {
        return answerWith(code);
    }

    /** Each {@code guess} from 0 up gives another wrong code. */
    public Request wrongAnswer(int guess) {
        return answerWith(String.format(Locale.ROOT, "%06d", (Integer.parseInt(code) + 1 + guess) % 1_000_000));
    }

    /** What the client sends in the code's place. */
    public byte[] hash(String attempt) {
        try {
            return MessageDigest.getInstance("SHA-256").digest((challenge + attempt).getBytes(UTF_8));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private Request answerWith(String attempt) {
        String answer = Base64.getUrlEncoder().withoutPadding().encodeToString(hash(attempt));
        return device.request(
                "CompleteAuth",
                Map.of("identityType", "email", "authMode", "otp", "verifier", verifier, "answer", answer));
    }
}
