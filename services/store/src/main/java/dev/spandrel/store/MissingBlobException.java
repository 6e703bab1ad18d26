package dev.spandrel.store;

/** The result store has lost or dropped something. All that it holds can be computed again. */
public final class MissingBlobException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public MissingBlobException(String hash) {
        super("the result store does not hold " + hash);
    }
}
