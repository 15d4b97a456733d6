package org.cobeam.mac.internal;

import java.util.function.Consumer;
import org.cobeam.core.Host;
import org.cobeam.core.Packet;
import org.cobeam.core.RandomKey;
import org.cobeam.mac.internal.link.LinkLayer;
import org.cobeam.mac.internal.meter.NetworkMeter;

/** What the cells and users of one running network share. */
record MacContext(
        MacSettings settings,
        Radio radio,
        LinkLayer link,
        Host host,
        RandomKey key,
        NetworkMeter meter,
        Traces traces,
        Consumer<Packet> receiver) {}
