package io.keystead.platform.guardians;

import java.util.List;

/**
 * An approval request in words for a guardian. All of it is plain text, and an attacker may have written parts of it.
 *
 * @param summary what would happen
 * @param reason why they are asked
 */
public record ApprovalDescription(String summary, String reason, List<Detail> details) {
    public record Detail(String label, String value) {}
}
