package dev.spandrel.gateway;

import org.jboss.logging.Logger;

/** Background work that is tried again anyway, so that a failure earns one line and no stack trace. */
public final class Chores {
    private static final Logger LOG = Logger.getLogger(Chores.class);

    private Chores() {}

    /** Returns whether it succeeded. */
    public static boolean attempt(String what, Runnable work) {
        try {
            work.run();
            return true;
        } catch (RuntimeException e) {
            LOG.warnf("Postponed %s: %s", what, e.toString());
            LOG.debug("The cause", e);
            return false;
        }
    }
}
