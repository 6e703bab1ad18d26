package dev.spandrel.gateway.access;

/** A sign-in or a renewal that did not succeed. The message is for the log; the dashboard words the reason. */
final class SignInFailure extends Exception {
    private static final long serialVersionUID = 1L;

    private final Reason reason;

    enum Reason {
        /** The provider does not answer. */
        UNAVAILABLE,
        /** The provider, or the user there, said no. */
        REFUSED,
        /** The access token is not for this platform, or gives no role. */
        UNAUTHORISED,
        /** This browser did not start the sign-in, or did so too long ago. */
        STALE,
        /** The provider's answer is not sound, or it does not accept the gateway's settings. */
        INVALID
    }

    SignInFailure(Reason reason, String message) {
        super(message, null, false, false);
        this.reason = reason;
    }

    Reason reason() {
        return reason;
    }
}
