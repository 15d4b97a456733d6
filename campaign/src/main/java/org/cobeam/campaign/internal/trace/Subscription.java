package org.cobeam.campaign.internal.trace;

import org.cobeam.campaign.TraceListener;
import org.cobeam.mac.internal.Traces;
import org.cobeam.scenario.Network;

/** A listener of one trace; the name and the type are checked at once. */
public record Subscription<E>(String trace, Class<E> type, TraceListener<? super E> listener) {
    public Subscription {
        new Traces().named(trace).subscribe(type, event -> {});
    }

    void attach(Network network, TraceListener.Origin origin) {
        network.subscribe(trace, type, event -> listener.accept(origin, event));
    }
}
