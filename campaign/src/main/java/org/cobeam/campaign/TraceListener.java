package org.cobeam.campaign;

import java.util.Map;

/**
 * Receives the events of one trace. Within a drop they come in order, on one thread; drops run side by side, so a
 * listener must be thread-safe unless the campaign has one thread.
 *
 * @param <E> the trace's event type
 */
@FunctionalInterface
public interface TraceListener<E> {
    /** Takes one event. */
    void accept(Origin origin, E event);

    /**
     * Where an event happened.
     *
     * @param point the values of the swept keys
     * @param scheme the scheme's label
     * @param drop the drop's number, from 0
     */
    record Origin(Map<String, String> point, String scheme, long drop) {}
}
