package org.cobeam.mac.internal.slot;

import java.util.function.Consumer;
import org.cobeam.core.Host;
import org.cobeam.core.Packet;
import org.cobeam.core.RandomKey;
import org.cobeam.mac.internal.harq.LinkLayer;
import org.cobeam.mac.internal.meter.NetworkMeter;
import org.cobeam.mac.spi.MacSeams;
import org.cobeam.mac.spi.Radio;
import org.cobeam.mac.spi.Traces;
import org.cobeam.mac.spi.settings.MacSettings;

/** What the cells and users of one running network share. */
record MacContext(
        MacSettings settings,
        MacSeams seams,
        Radio radio,
        LinkLayer link,
        Host host,
        RandomKey key,
        NetworkMeter meter,
        Traces traces,
        Consumer<Packet> receiver) {}
