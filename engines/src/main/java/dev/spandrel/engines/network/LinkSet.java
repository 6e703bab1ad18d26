package dev.spandrel.engines.network;

import java.util.Arrays;

/** Links, rising, as a key. */
record LinkSet(int[] links) {
    @Override
    public boolean equals(Object other) {
        return other instanceof LinkSet set && Arrays.equals(links, set.links);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(links);
    }
}
