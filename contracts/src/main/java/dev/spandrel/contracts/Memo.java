package dev.spandrel.contracts;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Policy;
import java.time.Duration;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the results of pure computations, up to a number of those used last. Two threads that miss at once both compute, so a
 * computation may itself use the memo or run in parallel. Values are held softly: a full heap empties the memo.
 */
public final class Memo<K, V> {
    private final Cache<K, V> cache;

    private final Policy.FixedExpiration<K, V> byUse;
    private final int size;

    private Memo(Caffeine<Object, Object> builder, int size) {
        // Caffeine's own limit favours what was used often, so a full memo would turn the newest revision's work away.
        // With a clock that stands still nothing expires, and it only keeps the order of use.
        cache = builder.expireAfterAccess(Duration.ofDays(1))
                .ticker(() -> 0)
                .softValues()
                .executor(Runnable::run)
                .build();
        byUse = cache.policy().expireAfterAccess().orElseThrow();
        this.size = size;
    }

    /** @deprecated Memos keep no clock. A memo goes with the object that holds it. */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public static long tick() {
        return System.nanoTime();
    }

    /** @deprecated It does nothing. A memo goes with the object that holds it. */
    @Deprecated
    public static void forgetLastUsedAt(LongPredicate readings) {}

    /** Keys are compared with equals. */
    public static <K, V> Memo<K, V> ofSize(int size) {
        return new Memo<>(Caffeine.newBuilder(), size);
    }

    /** Keys are compared by identity, and are not kept alive. */
    public static <K, V> Memo<K, V> byIdentity(int size) {
        return new Memo<>(Caffeine.newBuilder().weakKeys(), size);
    }

    public V get(K key, Supplier<V> compute) {
        V known = find(key);
        if (known != null) {
            return known;
        }
        V computed = compute.get();
        V first = cache.asMap().putIfAbsent(key, computed);
        trim();
        return first != null ? first : computed;
    }

    public @Nullable V find(K key) {
        return cache.getIfPresent(key);
    }

    public void put(K key, V value) {
        cache.put(key, value);
        trim();
    }

    private void trim() {
        if (cache.estimatedSize() > size) {
            synchronized (byUse) {
                // Values that the collector took still count until then.
                cache.cleanUp();
                cache.invalidateAll(byUse.oldest((int) Math.max(0, cache.estimatedSize() - size))
                        .keySet());
            }
        }
    }
}
