package dev.spandrel.gateway.access;

import org.jspecify.annotations.Nullable;

/**
 * What the identity provider has granted a browser's session. Times are in milliseconds since 1970.
 *
 * @param refreshToken null if the provider gave none, and the session then ends with the access token
 * @param signOutAddress where the browser ends its session at the provider, if that has such an address
 */
record Grant(
        Caller caller,
        long renewAt,
        long expiresAt,
        @Nullable String refreshToken,
        @Nullable String signOutAddress) {
    private static final long EARLY_MILLIS = 30_000;

    /** It is renewed a little early, so that no request waits for that. */
    static Grant of(Issuer.Holder holder, @Nullable String refreshToken, @Nullable String signOutAddress) {
        long expiry = holder.expiry().toEpochMilli();
        long early = Math.min(EARLY_MILLIS, Math.max(0, expiry - System.currentTimeMillis()) / 2);
        return new Grant(holder.caller(), expiry - early, expiry, refreshToken, signOutAddress);
    }

    boolean holds() {
        return System.currentTimeMillis() < expiresAt;
    }

    boolean needsRenewal() {
        return refreshToken != null && System.currentTimeMillis() >= renewAt;
    }
}
