package org.cobeam.scenario.internal.plugins;

import org.cobeam.mac.spi.standard.StandardMac;
import org.cobeam.phy.spi.channel.Fading;
import org.cobeam.scenario.Plugin;
import org.cobeam.scenario.internal.traffic.Cbr;
import org.cobeam.scenario.internal.traffic.Ftp1;
import org.cobeam.scenario.internal.traffic.Ftp2;
import org.cobeam.scenario.internal.traffic.Ftp3;
import org.cobeam.scenario.internal.traffic.FullBuffer;
import org.cobeam.scenario.internal.traffic.Mix;
import org.cobeam.scenario.internal.traffic.NoTraffic;
import org.cobeam.scenario.internal.traffic.Poisson;
import org.cobeam.scenario.internal.traffic.Replay;
import org.cobeam.scenario.internal.traffic.Voip;
import org.cobeam.scenario.internal.traffic.XrVideo;

/** Offers the built-in schemes, schedulers, links, fading and traffic. */
public final class BuiltIns extends Plugin {
    @Override
    protected void configure() {
        StandardMac.components().forEach(this::register);
        register(Fading.Jakes.class, Fading.Iid.class);
        register(FullBuffer.class, Cbr.class, Poisson.class, Ftp1.class, Ftp2.class, Ftp3.class);
        register(Voip.class, XrVideo.class, Replay.class, Mix.class, NoTraffic.class);
    }
}
