package org.cobeam.campaign.internal.trace;

import java.util.Map;
import java.util.function.Consumer;
import org.cobeam.mac.spi.Traces;
import org.cobeam.scenario.spi.drop.DropRun;

/** A listener of one trace; the name and the type are checked at once. */
public record Subscription<E>(String trace, Class<E> type, Listener<E> listener) {
    /** Makes the receiver of one drop's events. */
    public interface Listener<E> {
        Consumer<E> forDrop(Map<String, String> point, String scheme, long drop);
    }

    public Subscription {
        new Traces().named(trace).subscribe(type, event -> {});
    }

    void attach(DropRun network, Map<String, String> point, String scheme, long drop) {
        network.subscribe(trace, type, listener.forDrop(point, scheme, drop));
    }
}
