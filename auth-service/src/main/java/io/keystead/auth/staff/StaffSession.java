package io.keystead.auth.staff;

import io.keystead.platform.config.Project;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Optional;

/** One sign-in to the console. It holds no role, which is read from the settings for each request. */
@Entity
@Table(name = "staff_sessions")
public class StaffSession {
    @Id
    String tokenHash;

    String projectId;
    String email;
    String proof;
    String challenge;
    Instant createdAt;
    Instant expiresAt;
    boolean ended;

    /** Empty once the settings no longer have the member, or the passkey or account that signed in. */
    Optional<Member> memberIn(Project project) {
        return Member.all(project)
                .filter(member ->
                        project.id().equals(projectId) && member.email().equals(email) && member.signsInWith(proof))
                .findFirst();
    }
}
