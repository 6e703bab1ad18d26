package dev.spandrel.contracts;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the results of pure computations, up to a number of them. Two threads that miss at once both compute, so a
 * computation may itself use the memo or run in parallel. Values are held softly: a full heap empties the memo.
 */
public final class Memo<K, V> {
    private static final Set<Memo<?, ?>> ALL =
            Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));
    private static final AtomicLong CLOCK = new AtomicLong();

    private final Cache<K, Entry<V>> cache;

    private static final class Entry<V> {
        private final V value;
        private long lastUsed = CLOCK.get();

        Entry(V value) {
            this.value = value;
        }

        V use() {
            lastUsed = CLOCK.get();
            return value;
        }
    }

    private Memo(Caffeine<Object, Object> builder, int size) {
        cache = builder.maximumSize(size).softValues().executor(Runnable::run).build();
        ALL.add(this);
    }

    /** Moves on the clock by which all memos note when an entry was last used, and returns its new reading. */
    public static long tick() {
        return CLOCK.incrementAndGet();
    }

    /** Drops from every memo what was last used at one of these readings of the clock. */
    public static void forgetLastUsedAt(LongPredicate readings) {
        for (Memo<?, ?> memo : ALL.toArray(new Memo<?, ?>[0])) {
            memo.cache.asMap().values().removeIf(entry -> readings.test(entry.lastUsed));
        }
    }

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
        Entry<V> first = cache.asMap().putIfAbsent(key, new Entry<>(computed));
        return first != null ? first.use() : computed;
    }

    public @Nullable V find(K key) {
        Entry<V> entry = cache.getIfPresent(key);
        return entry == null ? null : entry.use();
    }

    public void put(K key, V value) {
        cache.put(key, new Entry<>(value));
    }
}
