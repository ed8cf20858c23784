package io.keystead.signing.approvals;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VoteCountTest {

    @ParameterizedTest
    @CsvSource({"0, 1", "1, 1", "2, 1", "3, 2", "4, 2", "5, 3", "10, 5"})
    void halfRoundedUpMustApprove(int guardians, int needed) {
        assertThat(VoteCount.needed(guardians)).isEqualTo(needed);
    }

    @Property(tries = 300, seed = "1")
    void theResultIsKnownEarlyOnlyIfNoLaterVoteCouldChangeIt(@ForAll @Size(min = 1, max = 10) List<Boolean> votes) {
        int approvals = Collections.frequency(votes, true);
        ApprovalState end = 2 * approvals >= votes.size() ? ApprovalState.GRANTED : ApprovalState.REJECTED;

        assertThat(new VoteCount(votes.size(), approvals, votes.size() - approvals).result())
                .isEqualTo(end);
        for (int cast = 0; cast < votes.size(); cast++) {
            int sofar = Collections.frequency(votes.subList(0, cast), true);
            assertThat(new VoteCount(votes.size(), sofar, cast - sofar).result())
                    .isIn(ApprovalState.PENDING, end);
        }
    }
}
