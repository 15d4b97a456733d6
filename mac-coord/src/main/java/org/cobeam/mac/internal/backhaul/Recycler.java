package org.cobeam.mac.internal.backhaul;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Objects that are handed out one by one and all taken back at once, so that the slot loop need not allocate. */
final class Recycler<T> {
    private final List<T> items = new ArrayList<>();
    private final Supplier<T> maker;
    private int used;

    Recycler(Supplier<T> maker) {
        this.maker = maker;
    }

    T take() {
        if (used == items.size()) {
            items.add(maker.get());
        }
        return items.get(used++);
    }

    int used() {
        return used;
    }

    T get(int index) {
        return items.get(index);
    }

    void takeBackAll() {
        used = 0;
    }
}
