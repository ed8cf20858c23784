package io.keystead.auth.email;

import io.keystead.auth.email.EmailBudgets.Budget;
import io.keystead.auth.mail.MailMessage;
import io.keystead.auth.mail.MailSender;
import io.keystead.auth.requests.Signer;
import io.keystead.auth.secrets.AuthSecret;
import io.keystead.auth.signin.CommitVerifier;
import io.keystead.auth.signin.Commitment;
import io.keystead.auth.signin.Commitments;
import io.keystead.auth.signin.SignInMethod;
import io.keystead.auth.users.Identity;
import io.keystead.auth.users.Profile;
import io.keystead.platform.config.Project;
import io.keystead.platform.config.Secret;
import io.keystead.platform.crypto.Sha256;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.limits.RequestLimits;
import io.keystead.platform.mail.EmailAddress;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.security.SecureRandom;
import java.util.List;
import java.util.Locale;
import java.util.UUID;

/** Sign-in by a six-digit code, which exists only in the mail. */
@Singleton
class EmailSignIn implements SignInMethod {
    private static final SecureRandom RANDOM = new SecureRandom();

    private final Commitments commitments;
    private final EmailBudgets budgets;
    private final RequestLimits limits;
    private final MailSender mail;
    private final AuthSecret secret;

    EmailSignIn(
            Commitments commitments, EmailBudgets budgets, RequestLimits limits, MailSender mail, AuthSecret secret) {
        this.commitments = commitments;
        this.budgets = budgets;
        this.limits = limits;
        this.mail = mail;
        this.secret = secret;
    }

    record Details(String address, String answerHash) {}

    @Override
    public String identityType() {
        return "email";
    }

    @Override
    public String authMode() {
        return "otp";
    }

    @Override
    public Uni<CommitVerifier.Response> begin(Signer signer, CommitVerifier.Request request) {
        if (request.handle() == null) {
            throw ApiException.invalid("handle", "is required");
        }
        EmailAddress address = EmailAddress.parse(request.handle())
                .orElseThrow(() -> ApiException.invalid("handle", "is not an email address such as name@example.com"));
        limits.countCode(signer.project(), signer.clientAddress());
        UUID id = UUID.randomUUID();
        String challenge = UUID.randomUUID().toString();
        var code = new Secret(String.format(Locale.ROOT, "%06d", RANDOM.nextInt(1_000_000)));
        String answer = Sha256.base64Url(challenge + code.reveal());
        var details = new Details(address.text(), hash(id, signer, address.text(), answer));
        Project project = signer.project();
        return budgets.charge(project, address.text(), Budget.codes(project))
                .chain(() -> commitments.open(id, signer, this, details))
                .chain(() -> mail.send(address, codeMail(project, code)))
                .chain(outcome -> requireSent(project, address, outcome))
                .replaceWith(new CommitVerifier.Response(id, challenge, address.text(), null));
    }

    /** Each guess is charged to the budget before it is compared, so parallel guesses cannot exceed it. */
    @Override
    public Uni<Profile> prove(Signer signer, Commitment commitment, Secret answer) {
        Details details = commitment.details(Details.class);
        String address = details.address();
        Budget guesses = Budget.wrongGuesses(signer.project());
        String unpadded = answer.reveal().replace("=", "").replace('+', '-').replace('/', '_');
        return budgets.charge(signer.project(), address, guesses)
                .invoke(() -> {
                    if (!new Secret(details.answerHash()).matches(hash(commitment.id(), signer, address, unpadded))) {
                        throw new ApiException(ErrorCode.ANSWER_INCORRECT, Reason.AUTH_FAILED, "The code is wrong.")
                                .with("attemptsLeft", commitment.attemptsLeft());
                    }
                })
                .chain(() -> budgets.refund(signer.project(), address, guesses))
                .replaceWith(new Profile(new Identity(identityType(), null, address), address, true));
    }

    private Uni<Void> requireSent(Project project, EmailAddress address, MailSender.Outcome outcome) {
        Uni<Void> unsent = Uni.createFrom()
                .failure(() -> ApiException.unavailable("The mail server did not take the code. Try again shortly."));
        return switch (outcome) {
            case ACCEPTED -> Uni.createFrom().voidItem();
            case RECIPIENT_REFUSED ->
                Uni.createFrom().failure(ApiException.invalid("handle", "is an address that the mail server refuses"));
            case NOT_SENT, ABANDONED ->
                budgets.refund(project, address.text(), Budget.codes(project)).chain(() -> unsent);
            case TIMED_OUT -> unsent;
        };
    }

    private String hash(UUID id, Signer signer, String address, String answer) {
        return secret.deriveText(
                "email answer", String.join("\n", id.toString(), signer.credentialId(), address, answer));
    }

    private static MailMessage codeMail(Project project, Secret code) {
        return new MailMessage(
                code.reveal() + " is your " + project.displayName() + " sign-in code",
                List.of(
                        new MailMessage.Paragraph("Enter this code to sign in to " + project.displayName() + ":"),
                        new MailMessage.Code(code.reveal()),
                        new MailMessage.Paragraph("It works once, for " + Commitments.LIFETIME.toMinutes()
                                + " minutes. Never share it: it gives access to your wallet."),
                        new MailMessage.Paragraph("If you did not ask for it, you can ignore this mail.")));
    }
}
