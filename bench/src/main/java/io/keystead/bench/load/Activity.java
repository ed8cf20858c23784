package io.keystead.bench.load;

import java.util.List;

/** One kind of work in a {@link Load}. It remembers all that was acknowledged. */
public interface Activity {
    /** Each is repeated on a thread of its own. */
    List<Runnable> steps();

    /** A count that grows while this work succeeds. */
    int progress();

    /** Once the steps have stopped, waits for the work that they began. */
    List<Check> settle();

    /** Once every activity has settled, holds what was acknowledged against the chain and the events. */
    List<Check> reconcile(Events events);
}
