package dev.spandrel.contracts.study;

import dev.spandrel.contracts.binding.Identified;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.RandomAccess;

/** An immutable list that is known to be in the order of its ids, so that closing a link sorts no network again. */
final class SortedById<T extends Identified> extends AbstractList<T> implements RandomAccess {
    private static final Comparator<Identified> BY_ID = Comparator.comparing(Identified::id);

    private final List<T> items;

    private SortedById(List<T> items) {
        this.items = items;
    }

    static <T extends Identified> SortedById<T> of(List<T> items) {
        return items instanceof SortedById<T> sorted
                ? sorted
                : new SortedById<>(items.stream().sorted(BY_ID).toList());
    }

    /** With these in place of the items that have their ids. */
    SortedById<T> with(List<T> changed) {
        List<T> copy = new ArrayList<>(items);
        changed.forEach(item -> copy.set(Collections.binarySearch(items, item, BY_ID), item));
        return new SortedById<>(copy);
    }

    @Override
    public T get(int index) {
        return items.get(index);
    }

    @Override
    public int size() {
        return items.size();
    }
}
