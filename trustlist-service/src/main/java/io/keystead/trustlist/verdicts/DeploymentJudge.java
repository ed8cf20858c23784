package io.keystead.trustlist.verdicts;

import io.keystead.evm.transactions.Deployment;
import java.util.List;

/** Judges a deployment. Init code runs as the new contract and not as the wallet, so it reaches only the value sent. */
final class DeploymentJudge {
    private DeploymentJudge() {}

    static Verdict judge(Wording wording, Deployment deployment) {
        boolean safe = deployment.value().signum() == 0;
        return new Verdict(
                safe,
                false,
                safe
                        ? "This gives the new contract nothing."
                        : "This pays a new contract, whose code could pass the payment on to anyone.",
                wording.sentence(wording.deployment(deployment)),
                List.of());
    }
}
