package io.keystead.platform.guardians;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An approval request in words for a guardian. All of it is plain text, and an attacker may have written parts of it.
 *
 * @param summary what would happen
 * @param reason why they are asked
 */
public record ApprovalDescription(String summary, String reason, List<Detail> details) {
    /** It is technical if only an expert can read it, as with call data. The summary says what that does. */
    public record Detail(
            String label, String value, @Nullable Boolean technical) {
        public Detail(String label, String value) {
            this(label, value, null);
        }

        public Detail asTechnical() {
            return new Detail(label, value, true);
        }
    }
}
