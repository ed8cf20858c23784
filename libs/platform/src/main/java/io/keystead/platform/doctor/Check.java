package io.keystead.platform.doctor;

/**
 * A bean that checks one part of a deployment. Checks run side by side, each on a thread that may block. A check must change
 * nothing, must be constructible whatever the settings are, and must do all that can fail or hang in {@link Findings#run} or
 * {@link Findings#read}.
 */
public interface Check {
    /** The order in which findings are printed. */
    enum Area {
        SETTINGS,
        SECRETS,
        POSTGRES,
        KAFKA,
        SERVICES,
        MAIL,
        KEYS,
        NODES
    }

    Area area();

    void run(Findings findings);
}
