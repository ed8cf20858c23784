package io.keystead.acceptance.dsl;

import io.keystead.testbed.Programs;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Assumptions;

/** Someone who reads one mailbox, and follows the links in it. */
public record Guardian(Keystead keystead, String email) {

    /** The link of the newest mail that holds these words. */
    public Link linkAbout(String words) {
        return new Link(keystead, keystead.dev().approvalLink(email, words));
    }

    public record Link(Keystead keystead, String url) {

        /** {@code action} is view, approve, reject or lock. */
        public Request request(String action) {
            return Request.post(
                    "/v1/approvals/" + action, Map.of("token", URI.create(url).getFragment()));
        }

        public Reply send(String action) {
            return request(action).sendTo(keystead.url());
        }

        /** Presses a button in a real browser, and returns what the page said. */
        public String press(String button) {
            String skipped = "SKIPPED: the approval page was not opened in a browser, as Chromium is not on PATH";
            if (Programs.chromium().isEmpty()) {
                System.err.println(skipped);
                Assumptions.abort(skipped);
            }
            return Command.run(
                    "approval-page",
                    Map.of("CHROMIUM", Programs.chromium().orElseThrow().toString(), "LINK", url, "BUTTON", button),
                    List.of("node", "--import", "tsx", "acceptance-tests/src/test/node/approval-page.ts"));
        }
    }
}
