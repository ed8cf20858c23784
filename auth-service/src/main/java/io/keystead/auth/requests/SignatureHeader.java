package io.keystead.auth.requests;

import io.keystead.evm.Bytes;
import io.keystead.evm.InvalidValueException;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The {@code OMS-Wallet-Signature} header, checked for form only.
 *
 * @param nonceDigits the nonce as it was written, which is what was signed
 */
record SignatureHeader(
        Algorithm algorithm, String scope, String credentialId, String nonceDigits, long nonce, Bytes signature) {
    static final String NAME = "OMS-Wallet-Signature";

    private static final int MAX_LENGTH = 1024;
    /** A name, and its value unless that is quoted. Finding the closing quote without the pattern is much quicker. */
    private static final Pattern NAME_AND_VALUE =
            Pattern.compile("\\s*+([A-Za-z][\\w-]*+)\\s*+=\\s*+(?:\"|([^\\s,\"]++))");

    private static final Pattern SEPARATOR = Pattern.compile("\\s*+(?:,\\s*+|\\z)");
    private static final Pattern DIGITS = Pattern.compile("[0-9]+");

    static SignatureHeader parse(String text) {
        Map<String, String> parameters = parameters(text);
        Algorithm algorithm = Algorithm.named(required(parameters, "alg"))
                .orElseThrow(() -> malformed("alg must be ecdsa-p256-sha256 or ecdsa-p256k-eip191"));
        String credentialId = CredentialIds.canonical(required(parameters, "cred"))
                .filter(id -> id.length() == "0x".length() + 2 * algorithm.credentialLength)
                .orElseThrow(() -> malformed(
                        algorithm == Algorithm.P256_SHA256
                                ? "cred must be 0x04 followed by x and y in hex"
                                : "cred must be an address"));
        String digits = required(parameters, "nonce");
        return new SignatureHeader(
                algorithm,
                required(parameters, "scope"),
                credentialId,
                digits,
                nonce(digits),
                signature(required(parameters, "sig"), algorithm));
    }

    private static Map<String, String> parameters(String text) {
        if (text.length() > MAX_LENGTH) {
            throw malformed("it is longer than " + MAX_LENGTH + " characters");
        }
        var parameters = new HashMap<String, String>();
        Matcher parameter = NAME_AND_VALUE.matcher(text);
        Matcher separator = SEPARATOR.matcher(text);
        for (int read = 0; read < text.length(); read = separator.end()) {
            if (!parameter.region(read, text.length()).lookingAt()) {
                throw notAParameter(read);
            }
            String bare = parameter.group(2);
            int end = bare == null ? text.indexOf('"', parameter.end()) + 1 : parameter.end();
            if (end == 0 || !separator.region(end, text.length()).lookingAt()) {
                throw notAParameter(read);
            }
            String name = parameter.group(1).toLowerCase(Locale.ROOT);
            if (parameters.put(name, bare == null ? text.substring(parameter.end(), end - 1) : bare) != null) {
                throw malformed(name + " is given twice");
            }
        }
        return parameters;
    }

    private static String required(Map<String, String> parameters, String name) {
        String value = parameters.get(name);
        if (value == null) {
            throw malformed(name + " is missing");
        }
        return value;
    }

    private static long nonce(String digits) {
        if (!DIGITS.matcher(digits).matches() || new BigInteger(digits).bitLength() >= Long.SIZE) {
            throw malformed("nonce must be a decimal number from 0 to " + Long.MAX_VALUE);
        }
        return Long.parseLong(digits);
    }

    private static Bytes signature(String hex, Algorithm algorithm) {
        Bytes signature;
        try {
            signature = Bytes.parse(hex);
        } catch (InvalidValueException e) {
            throw malformed("sig " + e.problem());
        }
        if (signature.length() != algorithm.signatureLength) {
            throw malformed("sig must be " + algorithm.signatureLength + " bytes");
        }
        return signature;
    }

    private static ApiException notAParameter(int index) {
        return malformed("expected name=\"value\" at character " + (index + 1));
    }

    private static ApiException malformed(String problem) {
        return new ApiException(ErrorCode.INVALID_SIGNATURE, Reason.AUTH_FAILED, NAME + " is malformed: " + problem)
                .with("field", NAME);
    }
}
